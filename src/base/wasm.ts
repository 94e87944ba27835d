const CURE_IN_NODE =
  ' If ulimit -v limits this process, raise the limit or start Node with --disable-wasm-trap-handler.';

export function decodeKernel(base64: string): Uint8Array<ArrayBuffer> {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let n = 0; n < bytes.length; n++) bytes[n] = text.charCodeAt(n);
  return bytes;
}

/** Runs something that makes a WebAssembly memory, and names the cause if there is no room for one. */
export function reservingMemory<Made>(make: () => Made): Made {
  try {
    return make();
  } catch (cause) {
    if (!(cause instanceof RangeError)) throw cause;
    const cure = 'process' in globalThis ? CURE_IN_NODE : '';
    throw new RangeError(`WebAssembly is out of memory.${cure}`, { cause });
  }
}

/** Returns a maker of instances of a kernel. The kernel is compiled once, on first use. */
export function kernelFactory<Exports>(base64: string): () => Exports {
  let module: WebAssembly.Module | undefined;
  return () => {
    const compiled = (module ??= new WebAssembly.Module(decodeKernel(base64)));
    return reservingMemory(() => new WebAssembly.Instance(compiled).exports as Exports);
  };
}
