import { MONTHS_PER_YEAR, parseIsoMonth, yearOf, type Month } from '../../../contract/basics/calendar';
import { fitLine } from '../../stats/basics/line-fit';
import { sharpeRatio } from '../../stats/returns/performance';
import { baseOf } from '../groundwork/base';
import { analysisNeeds, excessOf, lineUp, type Examined } from '../groundwork/examined';

export const FEWEST_MONTHS_FOR_AN_ALPHA = 24;

/** Yearly, and NaN where the months are too few. */
interface PeriodFit {
  alpha: number;
  error: number;
  beta: number;
}

export interface Subsample extends PeriodFit {
  /** For a period, the number of splits before it; for a decade, its first year ÷ 10. */
  key: number;
  months: Month[];
  sharpe: number;
  baseSharpe: number;
}

export interface Subsamples {
  baseName: string;
  periods: Subsample[];
  decades: Subsample[];
  windowMonths: number;
  /** By the last month of each window. */
  rolling: Map<Month, PeriodFit>;
}

/** Thirty calendar years each where there are over sixty; else thirds. */
export function usualSplits(months: readonly Month[]): Month[] {
  const thirty = 30 * MONTHS_PER_YEAR;
  if (months.length <= 2 * thirty) return [1, 2].map((third) => months[Math.round((third * months.length) / 3)]);
  return Array.from(
    { length: Math.round(months.length / thirty) - 1 },
    (_, place) => yearOf(months[0]) * MONTHS_PER_YEAR + (place + 1) * thirty,
  );
}

export function splitIntoPeriods(examined: Examined): Subsamples {
  const base = baseOf(examined);
  const { months, own, others } = lineUp(examined, [excessOf(examined, base)]);
  if (months.length < 3 * FEWEST_MONTHS_FOR_AN_ALPHA)
    throw analysisNeeds(
      `at least ${3 * FEWEST_MONTHS_FOR_AN_ALPHA} months`,
      'Widen the period, or use a longer history.',
    );
  const fitOver = (start: number, end: number): PeriodFit => {
    const fit =
      end - start < FEWEST_MONTHS_FOR_AN_ALPHA
        ? null
        : fitLine(others[0].subarray(start, end), own.subarray(start, end));
    return {
      alpha: (fit?.intercept ?? NaN) * MONTHS_PER_YEAR,
      error: (fit?.interceptStdError ?? NaN) * MONTHS_PER_YEAR,
      beta: fit?.slope ?? NaN,
    };
  };

  const splitBy = (keyOf: (month: Month) => number): Subsample[] =>
    Array.from(
      Map.groupBy(months.keys(), (place) => keyOf(months[place])),
      ([key, places]) => {
        const [start, end] = [places[0], places[places.length - 1] + 1];
        const [sharpe, baseSharpe] = [own, others[0]].map((excess) =>
          end - start < MONTHS_PER_YEAR ? NaN : sharpeRatio(excess.subarray(start, end)),
        );
        return { ...fitOver(start, end), key, months: months.slice(start, end), sharpe, baseSharpe };
      },
    );
  const splits = examined.options.splits?.map(parseIsoMonth) ?? usualSplits(months);

  const windowMonths = [360, 120, 60, 36].find((count) => months.length >= 2 * count) ?? FEWEST_MONTHS_FOR_AN_ALPHA;
  return {
    baseName: base.name,
    periods: splitBy((month) => splits.filter((start) => month >= start).length),
    decades: splitBy((month) => Math.floor(yearOf(month) / 10)),
    windowMonths,
    rolling: new Map(
      months.slice(windowMonths - 1).map((month, start) => [month, fitOver(start, start + windowMonths)]),
    ),
  };
}
