/** Stands for cadical-wasm in the library's thread and the playground, which have no file to load the WebAssembly from. */
import { createModule } from 'cadical-wasm';
import binary from 'cadical-wasm/cadical.wasm';

export { Cadical } from 'cadical-wasm';

export async function loadCadical() {
  const compiled = await WebAssembly.compile(binary);
  return createModule({ instantiateWasm: (imports, receive) => receive(new WebAssembly.Instance(compiled, imports)) });
}
