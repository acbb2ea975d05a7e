/** Stands for cadical-wasm in the library's thread, which has no file beside itself to load the WebAssembly from. */
import { createModule } from 'cadical-wasm';
import binary from 'cadical-wasm/cadical.wasm';

export { Cadical } from 'cadical-wasm';

export async function loadCadical() {
  const compiled = await WebAssembly.compile(binary);
  return createModule({ instantiateWasm: (imports, receive) => receive(new WebAssembly.Instance(compiled, imports)) });
}
