export interface BoundedOptions {
  /** The largest size to try. */
  readonly maxWorlds?: number;
  /** Enumerate small sizes where that is cheap, and keep CaDiCaL for the rest. Default: true. */
  readonly enumerate?: boolean;
}

export const DEFAULT_MOST_WORLDS = 6;
