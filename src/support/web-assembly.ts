export const NO_WEBASSEMBLY = 'WebAssembly cannot reserve its memory, most likely because `ulimit -v` is set';

/** Loads a WebAssembly module, or gives nothing where that cannot be done. V8 wants 10 GB of address space for one. */
export async function unlessNoWebAssembly<T>(load: () => Promise<T>): Promise<T | undefined> {
  try {
    // Tried first because a module that fails in its own loader prints lines of its own.
    const { Memory } = Reflect.get(globalThis, 'WebAssembly');
    new Memory({ initial: 1 });
    return await load();
  } catch (error) {
    if (/could not allocate memory|out of memory/i.test(String(error))) return undefined;
    throw error;
  }
}
