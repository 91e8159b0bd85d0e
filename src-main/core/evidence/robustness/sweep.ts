import { ifPossible } from '../../../contract/basics/errors';
import { MONTHS_PER_YEAR, type Month } from '../../../contract/basics/calendar';
import type { SweptSetting } from '../../../contract/evidence/analyses';
import { isPresent } from '../../stats/basics/missing';
import { measurePerformance, sharpeRatio, type Performance } from '../../stats/returns/performance';
import type { Track } from '../../study/strategy-result';
import { analysisNeeds, type Examined } from '../groundwork/examined';
import { valuesToSweep, type SettingValue } from './sweep-settings';

const FEWEST_MONTHS_TO_CHOOSE = 36;
const ORDER: SweptSetting[] = ['window', 'cap', 'groups', 'rebalance'];

function bestOf(candidates: readonly Float64Array[], start: number, end?: number): number {
  const ratios = candidates.map((excess) => sharpeRatio(excess.subarray(start, end)) || -Infinity);
  return ratios.indexOf(Math.max(...ratios));
}

/** From `start`, each twelve months are those of the candidate with the best Sharpe ratio until then. */
export function walkForward(candidates: readonly Float64Array[], start: number): Float64Array {
  let chosen = 0;
  return candidates[0].subarray(start).map((_, step) => {
    if (step % MONTHS_PER_YEAR === 0) chosen = bestOf(candidates, 0, start + step);
    return candidates[chosen][start + step];
  });
}

export interface Sweep {
  down: SweptSetting;
  across: SweptSetting;
  rows: SettingValue[];
  columns: SettingValue[];
  /** The months that all the variants share. */
  months: Month[];
  /** By row and column; NaN for a setting that the data does not allow. */
  sharpeRatios: number[][];
  /** The months after the first choice, which the three below cover. */
  laterMonths: Month[];
  chosenFromThePast: Performance;
  bestInHindsight: Performance & { row: SettingValue; column: SettingValue };
  asSet: Performance;
}

export function axesOf({
  result: { strategy },
  options,
}: Examined): Pick<Sweep, 'down' | 'across' | 'rows' | 'columns'> {
  const usual = ORDER.filter((setting) => valuesToSweep(strategy, setting).length > 0);
  const down = options.rows ?? usual.find((setting) => setting !== options.columns);
  const across = options.columns ?? usual.find((setting) => setting !== down);
  const [rows, columns] = [down, across].map((setting) => (setting ? valuesToSweep(strategy, setting) : []));
  if (!down || !across || down === across || rows.length === 0 || columns.length === 0)
    throw analysisNeeds(
      'two different settings that this strategy has',
      'Choose other settings, or a strategy that manages risk or ranks a universe.',
    );
  return { down, across, rows, columns };
}

export function sweepSettings(examined: Examined): Sweep {
  const { run, result, progress } = examined;
  const { strategy } = result;
  const { down, across, rows, columns } = axesOf(examined);

  const cells = rows.flatMap((row, place) =>
    columns.map((column) => {
      progress(place / rows.length);
      return { row, column, tried: ifPossible(() => run.track({ ...strategy, ...row.change, ...column.change })) };
    }),
  );
  const working = cells.flatMap(({ tried, ...cell }) => (tried ? { ...cell, tried } : []));
  const sets = working.map(({ tried }) => new Set(tried.availableMonths));
  const months = result.availableMonths.filter(
    (month) => isPresent(run.cash(month)) && sets.every((set) => set.has(month)),
  );
  const start = Math.max(FEWEST_MONTHS_TO_CHOOSE, Math.floor(months.length / 4));
  if (working.length === 0 || months.length < start + MONTHS_PER_YEAR)
    throw analysisNeeds('four years that all the variants share', 'Widen the period, or use a longer history.');

  // A variant that lost everything earns nothing afterwards.
  const over = ({ months: own, excess }: Track): Float64Array => {
    const byMonth = new Map<Month, number>(own.map((month, place) => [month, excess[place]]));
    return Float64Array.from(months, (month) => byMonth.get(month) ?? 0);
  };
  const candidates = working.map(({ tried }) => over(tried));
  const ratios = cells.map(({ tried }) => (tried ? sharpeRatio(over(tried)) : NaN));
  const [best, later] = [bestOf(candidates, start), months.slice(start)];
  const choices = [walkForward(candidates, start), candidates[best].subarray(start), over(result).subarray(start)].map(
    (excess) =>
      measurePerformance(
        later,
        excess.map((value, place) => value + run.cash(later[place])),
        excess,
      ),
  );

  return {
    down,
    across,
    rows,
    columns,
    months,
    sharpeRatios: rows.map((_, place) => ratios.slice(place * columns.length, (place + 1) * columns.length)),
    laterMonths: later,
    chosenFromThePast: choices[0],
    bestInHindsight: { ...choices[1], row: working[best].row, column: working[best].column },
    asSet: choices[2],
  };
}
