import { MONTHS_PER_YEAR, spanLabel, type Month } from '../../contract/basics/calendar';
import { SWEPT_SETTINGS, type SweptSetting } from '../../contract/study/analyses';
import { measurePerformance, sharpeRatio } from '../../core/stats/performance';
import { median } from '../../core/stats/quantile';
import type { Track } from '../../core/study/strategy-result';
import { formatValue } from '../../display/format';
import { row, table } from '../building/exhibits';
import { ifPossible, needs, type Analysis } from './subject';
import { notchesOf } from './sweep-settings';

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

export const sweep: Analysis = ({ run, result, options, progress }) => {
  const { strategy } = result;
  const usual = ORDER.filter((setting) => notchesOf(strategy, setting).length > 0);
  const down = options.rows ?? usual.find((setting) => setting !== options.columns);
  const across = options.columns ?? usual.find((setting) => setting !== down);
  const [rows, columns] = [down, across].map((setting) => (setting ? notchesOf(strategy, setting) : []));
  if (!down || !across || down === across || rows.length === 0 || columns.length === 0)
    throw needs(
      'two different settings that this strategy has',
      'Choose other settings, or a strategy that manages risk or ranks a universe.',
    );

  const cells = rows.flatMap(([rowLabel, first], place) =>
    columns.map(([columnLabel, second]) => {
      progress(place / rows.length);
      return {
        label: `${rowLabel}, ${columnLabel.toLowerCase()}`,
        tried: ifPossible(() => run.track({ ...strategy, ...first, ...second })),
      };
    }),
  );
  const working = cells.flatMap(({ label, tried }) => (tried ? { label, tried } : []));
  const sets = working.map(({ tried }) => new Set(tried.availableMonths));
  const months = result.availableMonths.filter((month) => sets.every((set) => set.has(month)));
  const start = Math.max(FEWEST_MONTHS_TO_CHOOSE, Math.floor(months.length / 4));
  if (working.length === 0 || months.length < start + MONTHS_PER_YEAR)
    throw needs('four years that all the variants share', 'Widen the period, or use a longer history.');

  // A variant that lost everything earns nothing afterwards.
  const over = ({ months: own, excess }: Track): Float64Array => {
    const byMonth = new Map<Month, number>(own.map((month, place) => [month, excess[place]]));
    return Float64Array.from(months, (month) => byMonth.get(month) ?? 0);
  };
  const candidates = working.map(({ tried }) => over(tried));
  const ratios = cells.map(({ tried }) => (tried ? sharpeRatio(over(tried)) : NaN));
  const known = ratios.filter(Number.isFinite);
  const [best, later] = [bestOf(candidates, start), months.slice(start)];
  const choices = [walkForward(candidates, start), candidates[best].subarray(start), over(result).subarray(start)].map(
    (excess) =>
      measurePerformance(
        later,
        excess.map((value, place) => value + run.cash(later[place])),
        excess,
      ),
  );
  const [lowest, highest] = [Math.min(...known), Math.max(...known)];
  return {
    answer: `Across ${known.length} settings the Sharpe ratio runs from ${formatValue(lowest)} to ${formatValue(highest)}; choosing each year from the past gave ${formatValue(choices[0].sharpe)}, against ${formatValue(choices[1].sharpe)} for the best in hindsight.`,
    exhibits: [
      {
        ...table(
          [
            'sweep',
            'Sharpe ratio by setting',
            `${SWEPT_SETTINGS[down]} down, ${SWEPT_SETTINGS[across].toLowerCase()} across, after costs, ${spanLabel(months)}`,
          ],
          columns.map(([label]) => label),
          rows.map(([label], place) => row(label, ratios.slice(place * columns.length, (place + 1) * columns.length))),
          known.length < cells.length ? 'A blank is a setting that this data does not allow.' : '',
        ),
        shading: { centre: median(known), reach: Math.max(0.1, (highest - lowest) / 2) },
      },
      table(
        ['walk-forward', 'Choosing a setting', spanLabel(later)],
        [['Return a year', 'percent'], ['Volatility', 'percent'], 'Sharpe ratio', ['Maximum drawdown', 'percent']],
        ['Chosen each year from the past', 'Best in hindsight (looks ahead)', 'As set'].map((name, place) =>
          row(name, [
            choices[place].cagr,
            choices[place].volatility,
            choices[place].sharpe,
            choices[place].maxDrawdown,
          ]),
        ),
        `The best in hindsight is: ${working[best].label}. The trade from one setting to another is not charged.`,
      ),
    ],
  };
};
