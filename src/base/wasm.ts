const CURE_IN_NODE =
  ' If ulimit -v limits this process, raise the limit or start Node with --disable-wasm-trap-handler.';

/** Returns a maker of instances of a kernel. The kernel is compiled once, on first use. */
export function kernelFactory<Exports>(base64: string): () => Exports {
  let module: WebAssembly.Module | undefined;
  return () => {
    module ??= new WebAssembly.Module(Uint8Array.from(atob(base64), (character) => character.charCodeAt(0)));
    try {
      return new WebAssembly.Instance(module).exports as Exports;
    } catch (cause) {
      if (!(cause instanceof RangeError)) throw cause;
      const cure = 'process' in globalThis ? CURE_IN_NODE : '';
      throw new RangeError(`WebAssembly is out of memory.${cure}`, { cause });
    }
  };
}
