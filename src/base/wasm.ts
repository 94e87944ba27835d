/** Returns a maker of instances of a kernel. The kernel is compiled once, on first use. */
export function kernelFactory<Exports>(base64: string): () => Exports {
  let module: WebAssembly.Module | undefined;
  return () => {
    module ??= new WebAssembly.Module(Uint8Array.from(atob(base64), (character) => character.charCodeAt(0)));
    return new WebAssembly.Instance(module).exports as Exports;
  };
}
