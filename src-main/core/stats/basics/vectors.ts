import code from 'virtual:kernel/vectors';
import { kernelOf } from '../../kernel';

/** See kernels/vectors.ts. Each run of numbers is named by the index at which it starts in `numbers`. */
interface VectorFunctions {
  dot: (first: number, second: number, length: number) => number;
  addScaled: (target: number, source: number, factor: number, length: number) => void;
  dots: (target: number, run: number, list: number, count: number, length: number) => void;
  addMix: (target: number, list: number, factors: number, count: number, length: number) => void;
  addProducts: (
    triangle: number,
    stride: number,
    list: number,
    count: number,
    sign: number,
    fromRow: number,
    toRow: number,
  ) => void;
  squaresOfShifted: (a: number, b: number, shifts: number, shift: number, length: number) => number;
  centre: (target: number, run: number, length: number, meanAt: number) => number;
}

export interface Vectors<Part extends string> extends VectorFunctions {
  numbers: Float64Array;
  /** Names a run in a list of runs. */
  setRun: (list: number, place: number, run: number) => void;
  /** Where each part starts. */
  at: Record<Part, number>;
}

const startKernel = kernelOf<VectorFunctions>(code);

/** Zeroed room for parts of the given lengths, with arithmetic on it that is several times as fast as a plain loop. */
export function vectorsFor<Part extends string>(lengths: Record<Part, number>): Vectors<Part> {
  const at = { ...lengths };
  let total = 0;
  for (const part in lengths) [at[part], total] = [total, total + lengths[part]];
  // The kernel fetches numbers in pairs, and so may fetch one past the end.
  const { functions, memory } = startKernel((total + 1) * Float64Array.BYTES_PER_ELEMENT);
  const wholes = new Uint32Array(memory);
  const setRun = (list: number, place: number, run: number): void => void (wholes[2 * (list + place)] = run);
  return { ...functions, at, setRun, numbers: new Float64Array(memory) };
}
