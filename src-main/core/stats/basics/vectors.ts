import code from 'virtual:kernel/vectors';
import { kernelOf } from '../../kernel';

/** See kernels/vectors.ts. Each run of numbers is named by the index at which it starts in `numbers`. */
interface VectorFunctions {
  dot: (first: number, second: number, length: number) => number;
  addScaled: (target: number, source: number, factor: number, length: number) => void;
  addProductsOfFour: (triangle: number, runs: number, stride: number, sign: number, from: number, to: number) => void;
  centre: (first: number, length: number) => number;
}

export interface Vectors<Part extends string> extends VectorFunctions {
  numbers: Float64Array;
  /** Where each part starts. */
  at: Record<Part, number>;
}

const startKernel = kernelOf<VectorFunctions>(code);

/** Zeroed room for parts of the given lengths, with arithmetic on it that is several times as fast as a plain loop. */
export function vectorsFor<Part extends string>(lengths: Record<Part, number>): Vectors<Part> {
  const at = { ...lengths };
  let total = 0;
  for (const part in lengths) [at[part], total] = [total, total + lengths[part]];
  const { functions, memory } = startKernel(total * Float64Array.BYTES_PER_ELEMENT);
  return { ...functions, at, numbers: new Float64Array(memory) };
}
