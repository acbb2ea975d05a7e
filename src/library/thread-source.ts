/**
 * thread.ts with all that it imports, as the text of one script. A bundler carries text along, and would leave a file
 * behind. It is large, so it is imported only when a thread is needed.
 */

/** scripts/build/bundle.js puts it in. */
declare const BUNDLED_THREAD: string;

export const THREAD_SOURCE: string = BUNDLED_THREAD;
