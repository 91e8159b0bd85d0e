import { kernelOf, type Kernel } from './kernel';

// Each array that is put beside a series takes up one number more than its length.
const MOST_RUNS = 8;

/** A kernel with one series at the start of its memory. What is put or read there holds until the next series. */
class LoadedSeries<Functions> {
  readonly functions: Functions;
  readonly memory: ArrayBuffer;
  private readonly numbers: Float64Array;
  private readonly wholes: Int32Array;
  private used = 0;

  constructor({ functions, memory }: Kernel<Functions>) {
    this.functions = functions;
    this.memory = memory;
    this.numbers = new Float64Array(memory);
    this.wholes = new Int32Array(memory);
  }

  startWith(series: Float64Array): this {
    this.used = 0;
    this.put(series);
    return this;
  }

  /** Makes room for `count` doubles, and gives the byte at which they start. */
  room(count: number): number {
    const start = this.used;
    this.used += count * Float64Array.BYTES_PER_ELEMENT;
    return start;
  }

  /** A 0 follows the values, for kernels that take them in pairs. */
  put(values: Float64Array): number {
    const start = this.used;
    const end = start / Float64Array.BYTES_PER_ELEMENT + values.length;
    this.numbers.set(values, start / Float64Array.BYTES_PER_ELEMENT);
    this.numbers[end] = 0;
    this.used = (end + 1) * Float64Array.BYTES_PER_ELEMENT;
    return start;
  }

  putWholes(values: Int32Array): number {
    const start = this.room(values.length);
    this.wholes.set(values, start / Int32Array.BYTES_PER_ELEMENT);
    return start;
  }

  numberAt(start: number, index: number): number {
    return this.numbers[start / Float64Array.BYTES_PER_ELEMENT + index];
  }

  wholesAt(start: number, count: number): Int32Array {
    return new Int32Array(this.memory, start, count);
  }

  bytesAt(start: number, count: number): Uint8Array {
    return new Uint8Array(this.memory, start, count);
  }

  numbersAt(start: number, count: number): Float64Array {
    return new Float64Array(this.memory, start, count);
  }
}

/** For a kernel that passes over one series after another. Its memory is used again, so it stays in the processor's cache. */
export function seriesKernelOf<Functions>(
  code: Uint8Array<ArrayBuffer>,
): (series: Float64Array, spareNumbers?: number) => LoadedSeries<Functions> {
  const start = kernelOf<Functions>(code);
  let kernel: LoadedSeries<Functions> | undefined;
  return (series, spareNumbers = 0) => {
    const bytes = (series.length + spareNumbers + MOST_RUNS) * Float64Array.BYTES_PER_ELEMENT;
    if (!kernel || kernel.memory.byteLength < bytes) kernel = new LoadedSeries(start(2 * bytes));
    return kernel.startWith(series);
  };
}
