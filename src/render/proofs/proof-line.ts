/** One line of a proof as people read it. */
export interface ProofLine {
  readonly number: number;
  readonly content: string;
  readonly rule: string;
  /** The lines that it uses. */
  readonly from: readonly number[];
}
