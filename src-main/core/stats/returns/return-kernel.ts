import code from 'virtual:kernel/returns';
import { seriesKernelOf } from '../../series-kernel';

/** See kernels/returns.ts. */
interface ReturnFunctions {
  followWealth: (count: number, room: number, figures: number) => void;
  meanOf: (run: number, count: number) => number;
  sumPowers: (count: number, centre: number, figures: number) => void;
  orderTail: (count: number, wanted: number, centre: number, spread: number, room: number) => number;
  sumOverCash: (count: number, cash: number, figures: number) => void;
  squaresOfGaps: (count: number, others: number, centre: number) => number;
  productsOverCash: (count: number, cash: number, others: number) => number;
  growthWhen: (count: number, benchmark: number, direction: number) => number;
  fallsWithinAYear: (count: number, room: number, falls: number) => void;
  meanOfLowest: (run: number, count: number, wanted: number) => number;
}

/** Takes a fund's monthly returns, of which none is missing. */
export const loadReturns = seriesKernelOf<ReturnFunctions>(code);
