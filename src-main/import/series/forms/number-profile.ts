import code from 'virtual:kernel/profile';
import { seriesKernelOf } from '../../../core/series-kernel';
import { SAMPLE_SIZE } from '../../cells/grid';

/** What a column's numbers look like, for telling prices from returns. */
export interface NumberProfile {
  count: number;
  negativeShare: number;
  lowest: number;
  /** The median size of the values that are not zero. */
  level: number;
  /** The mean size, with outliers capped. */
  size: number;
  mean: number;
  /** The median move from one value to the next, as a share of the two. Prices move by little; returns by their whole size. */
  movement: number;
  /** The median size of a move, in the values' own unit. */
  step: number;
  /**
   * Near 1 if each value is independent of the one before, as returns are. Near 0 if each stays close to it, as yields
   * and running totals do.
   */
  roughness: number;
  first: number;
  second: number;
  isFlag: boolean;
}

type Measure = (count: number, sampleSize: number, room: number, figures: number) => void;

/** See kernels/profile.ts. */
interface ProfileFunctions {
  tally: (length: number, figures: number) => void;
  measureSizes: Measure;
  measureSteps: Measure;
}

const MOST_FIGURES = 5;
const ROOM_FOR_SAMPLES = 6 * SAMPLE_SIZE;

const load = seriesKernelOf<ProfileFunctions>(code);

export function profileOf(all: Float64Array): NumberProfile {
  const kernel = load(all, ROOM_FOR_SAMPLES + MOST_FIGURES);

  const [room, at] = [kernel.room(ROOM_FOR_SAMPLES), kernel.room(MOST_FIGURES)];
  const figures = kernel.numbersAt(at, MOST_FIGURES);
  kernel.functions.tally(all.length, at);
  const [count, negatives, lowest, total, others] = figures;
  kernel.functions.measureSizes(count, SAMPLE_SIZE, room, at);
  const [level, size] = figures;
  kernel.functions.measureSteps(count, SAMPLE_SIZE, room, at);
  const [movement, step, roughness] = figures;
  const [first, second] = kernel.numbersAt(0, count);
  return {
    count,
    negativeShare: negatives / count,
    lowest,
    level,
    size: size || 0,
    mean: total / count,
    movement,
    step,
    roughness: roughness || 0,
    first,
    second,
    isFlag: others === 0 && level === 1,
  };
}
