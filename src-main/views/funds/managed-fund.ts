import type { Exhibit } from '../../contract/exhibits/exhibit';
import { NO_CASH } from '../../core/series/cash';
import { valuesAt } from '../../core/series/monthly';
import { mean } from '../../core/stats/basics/moments';
import { asShown } from '../../core/stats/returns/performance';
import { range } from '../../core/stats/basics/range';
import { sharedSpan, type ChosenFund, type RankedUniverses } from '../../core/funds/ranked-universes';
import { managing, type RunStudy } from '../../core/funds/strategies-for-all';
import { describeStrategy } from '../../display/describe/strategy';
import { spanLabel } from '../../display/languages/reader';
import { row, rowOf, table } from '../building/exhibits';
import { hypotheticalGrowth, managedStrategyFor, orReason, strategyLabel } from './hypothetical';

const COMPARED = [
  ['Return a year', 'cagr', 'percent'],
  ['Volatility', 'volatility', 'percent'],
  ['Sharpe ratio', 'sharpe', 'ratio'],
  ['Maximum drawdown', 'maxDrawdown', 'percent'],
] as const;

/** What managing one fund's volatility would have done, over all of its sound history up to the common period's end. */
export function managedFundExhibits(
  universes: RankedUniverses,
  { fund, group, colour }: ChosenFund,
  runStudy: RunStudy,
): Exhibit[] {
  const title = 'With its volatility managed';
  return orReason('fund-managed-refused', title, () => {
    const strategy = managedStrategyFor(universes.settings, [fund]);
    const { span } = universes;
    const whole = sharedSpan([fund], range(fund.firstPriced, span.last)) ?? span;
    const { result, before, after } = managing(universes.study, [fund], whole, runStudy)(fund, strategy);
    const { months } = result;
    const label = `${strategyLabel(strategy)}, hypothetical`;
    const rows = COMPARED.filter(([, key]) => key !== 'sharpe' || group.cash !== NO_CASH).map(([name, key, unit]) =>
      rowOf(name, [before, after].map(asShown), key, unit),
    );
    return [
      hypotheticalGrowth('fund-managed-growth', title, [
        { name: fund.name, colour, months, total: valuesAt(fund.total, months) },
        { name: label, colour: colour + 1, months, total: result.total },
      ]),
      table(
        ['fund-managed', `${title}: return and risk`, `Hypothetical, after costs, ${spanLabel(months)}`],
        [
          { label: 'The fund', colour },
          { label, colour: colour + 1 },
        ],
        [...rows, row('Mean exposure', [1, mean(result.exposure)], 'percent')],

        describeStrategy(strategy, universes.study).replace('"each fund"', 'the fund'),
        group.cash === NO_CASH
          ? 'With no cash rate, what it holds back earns nothing, which understates its return.'
          : '',
      ),
    ];
  });
}
