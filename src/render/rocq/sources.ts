/** The files of rocq/ that an exported file may hold. They are text in the code, so that a bundler carries them along. */

/** scripts/build/bundle-rocq.js puts it in. */
declare const BUNDLED_ROCQ: string;

/** By the name of the module. */
export const SOURCES: ReadonlyMap<string, string> = new Map(JSON.parse(BUNDLED_ROCQ));
