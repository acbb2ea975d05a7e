/** What a search makes true where it has the choice: all that it can, or only what no countermodel has to justify. */
export const PHASES = ['all', 'outputs'] as const;
export type Phase = (typeof PHASES)[number];
