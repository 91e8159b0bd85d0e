import { lazy } from './caching';

const PAGE_BYTES = 65_536;

export interface Kernel<Functions> {
  functions: Functions;
  memory: ArrayBuffer;
}

/** Gives a way to start copies of a kernel, each with a memory of its own that is freed like any other object. */
export function kernelOf<Functions>(code: Uint8Array<ArrayBuffer>): (memoryBytes: number) => Kernel<Functions> {
  const compiled = lazy(() => new WebAssembly.Module(code));
  return (memoryBytes) => {
    const memory = new WebAssembly.Memory({ initial: Math.ceil(memoryBytes / PAGE_BYTES) });
    const { exports } = new WebAssembly.Instance(compiled(), { env: { memory } });
    return { functions: exports as Functions, memory: memory.buffer };
  };
}
