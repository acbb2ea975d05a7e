export const EXIT = {
  ok: 0,
  /** A finding, a regression, a verdict against `expected`, a rejected certificate, or a fault of ours. */
  finding: 1,
  badInput: 2,
  unknown: 3,
  interrupted: 130,
} as const;

type ExitStatus = (typeof EXIT)[keyof typeof EXIT];

const RISING_GRAVITY: readonly number[] = [EXIT.ok, EXIT.unknown, EXIT.finding, EXIT.badInput, EXIT.interrupted];

/** Of several statuses in one run, the gravest stands. */
export function raiseExitStatus(status: ExitStatus): void {
  if (RISING_GRAVITY.indexOf(status) > RISING_GRAVITY.indexOf(Number(process.exitCode ?? EXIT.ok))) {
    process.exitCode = status;
  }
}
