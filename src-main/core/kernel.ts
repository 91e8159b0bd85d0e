import { lazy } from './caching';

const PAGE_BYTES = 65_536;
const WIDEST_LOAD = 16;

export interface Kernel<Functions> {
  functions: Functions;
  memory: ArrayBuffer;
}

type ArrayKind<View> = (new (memory: ArrayBuffer, start: number, length: number) => View) & {
  BYTES_PER_ELEMENT: number;
};

/** Lays arrays out one after another, for a memory that is made once their size is known. */
export class Layout {
  constructor(public byteLength = 0) {}

  add<View>(Kind: ArrayKind<View>, length: number): (memory: ArrayBuffer) => View {
    const start = this.byteLength;
    this.byteLength += Math.ceil((length * Kind.BYTES_PER_ELEMENT) / WIDEST_LOAD) * WIDEST_LOAD;
    return (memory) => new Kind(memory, start, length);
  }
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
