import { mapMonths, valueAt, valuesAt } from '../../core/series/monthly';
import { orZero } from '../../core/stats/missing';
import { mean } from '../../core/stats/moments';
import { sharpeRatio } from '../../core/stats/performance';
import { BASIS_POINT } from '../../core/strategies/accounting/backtest';
import { formatValue, percent } from '../../display/format';
import { row, table } from '../building/exhibits';
import { alphaOf } from './alpha';
import { recessionsFor } from './recessions';
import { baseOf, excessOf, lineUp, needs, type Analysis } from './subject';

// Moreira and Muir's levels: a cheap trade, a usual one, and a usual one in stress.
const LEVELS_IN_BPS = [0, 1, 10, 14];
const KEPT_AFTER_HAIRCUT = 1 / 3;

export const costs: Analysis = (subject) => {
  const { strategy, backtest, months: all } = subject.result;
  if (strategy.type === 'hold') throw needs('a strategy that trades', 'Choose one that manages risk, or a portfolio.');
  const base = baseOf(subject);
  const { months, own, others } = lineUp(subject, [excessOf(subject, base)]);
  const volume = valuesAt(
    mapMonths(backtest.traded, (traded, month) =>
      month === all[0] ? 0 : traded * (backtest.managed?.base.grossAt(month) ?? 1),
    ),
    months,
  );
  const gross = own.map((value, place) => value + valueAt(backtest.tradingCosts, months[place]));
  const { flags, source } = recessionsFor(subject);
  const cases: [string, Float64Array][] = [
    ...LEVELS_IN_BPS.map((bps): [string, Float64Array] => [
      `${bps} bps`,
      gross.map((value, place) => value - volume[place] * bps * BASIS_POINT),
    ]),
    [`Your cost, ${strategy.costBps ?? 0} bps`, own],
    [
      'Yours, with the liquidity haircut',
      own.map((value, place) =>
        value > 0 && orZero(valueAt(flags, months[place])) ? value * KEPT_AFTER_HAIRCUT : value,
      ),
    ],
  ];
  const fits = cases.map(([, excess]) => alphaOf(excess, others));
  const turnover = mean(volume.subarray(1));
  const breakEven = fits[0].alpha > 0 ? fits[0].alpha / (12 * turnover) : NaN;
  return {
    answer: Number.isFinite(breakEven)
      ? `Its alpha of ${percent(fits[0].alpha, 2)} a year before trading costs is used up at ${formatValue(breakEven, 'bps')} a trade.`
      : `Before any trading cost its alpha is ${percent(fits[0].alpha, 2)} a year, so there is no break-even cost.`,
    exhibits: [
      table(
        ['costs', 'Alpha at each trading cost', `Against ${base.name}, ${subject.period}`],
        [['Alpha a year', 'percent'], 't', 'Sharpe ratio'],
        cases.map(([name, excess], place) => row(name, [fits[place].alpha, fits[place].t, sharpeRatio(excess)])),
        `The haircut of Bakken and Horvei takes two thirds off each gain made in a recession, and nothing off the base. ${source}`,
      ),
      table(
        ['break-even', 'Break-even', subject.period],
        [''],
        [
          row('Traded a month', [turnover], 'percent', 'Buys plus sells, as a share of capital.'),
          row('Break-even cost', [breakEven], 'bps', 'Alpha before trading costs ÷ (12 × traded).'),
        ],
      ),
    ],
  };
};
