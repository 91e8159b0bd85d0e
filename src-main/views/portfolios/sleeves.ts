import { MONTHS_PER_YEAR } from '../../contract/basics/calendar';
import { InputError } from '../../contract/basics/errors';
import { quoted } from '../../contract/basics/wording';
import type { Exhibit, TableRow, Unit } from '../../contract/exhibits/exhibit';
import { verdictOn } from '../../core/evidence/verdict/verdict';
import { sleevesOf, type Sleeve } from '../../core/portfolios/sleeves';
import { isPresent } from '../../core/stats/basics/missing';
import { mean } from '../../core/stats/basics/moments';
import type { StrategyResult } from '../../core/study/strategy-result';
import { monthLabel, say, spanLabel } from '../../display/languages/reader';
import { notes, row, table } from '../building/exhibits';
import { monthlyChart } from '../building/monthly-chart';
import { sleeveRule, verdictText } from '../building/verdict-words';
import { holdingLessTables } from '../strategies/holding-less';
import { keyFigureRows } from './performance';
import { onValue, type ShownPortfolios } from './shown-portfolios';

function sleeveExhibits(shown: ShownPortfolios, sleeve: Sleeve, place: number): Exhibit[] {
  const { strategy, managed, unmanaged, weight, tradedYearly, tradesYearly, costYearly, alone } = sleeve;
  const [id, { colour }] = [`sleeve-${place + 1}`, shown.own.entry];
  const baseName = managed.backtest.managed?.base.name ?? strategy.of;
  const own = (label: string, value: number, unit: Unit, hint?: string): TableRow =>
    row(label, ['', value], unit, hint);
  const inMoney = isPresent(weight)
    ? [
        own(say('inMoney', { label: say('sleeve.traded') }), tradedYearly * weight * shown.value, 'count'),
        own(say('inMoney', { label: say('sleeve.cost') }), costYearly * weight * shown.value, 'count'),
      ]
    : [];
  return [
    ...notes(id, say('sleeve.title', { name: strategy.name }), 'plain', [
      sleeveRule(sleeve),
      verdictText(verdictOn(alone, strategy.name)),
      ...(managed.months[0] < shown.comparison.months[0] - MONTHS_PER_YEAR
        ? [say('sleeve.whole', { month: monthLabel(shown.comparison.months[0]) })]
        : []),
    ]),
    table(
      [`${id}-figures`, say('sleeve.figures'), `${spanLabel(managed.months)}. ${onValue(shown)}`],
      [baseName, { label: strategy.name, colour }],
      [
        ...keyFigureRows(alone, [unmanaged, managed]),
        own(say('sleeve.invested'), mean(managed.months.map(managed.backtest.series.grossAt)), 'percent'),
        own(say('sleeve.months'), tradesYearly, 'count', 'Those in which over 1% of it is traded.'),
        own(say('sleeve.traded'), tradedYearly, 'percent', 'Purchases plus sales, as a share of the managed part.'),
        ...inMoney,
      ],
      say('sleeve.tax'),
    ),
    ...holdingLessTables([alone.result(strategy.name)], `${id}-holding-less`),
    monthlyChart(managed, {
      id: `${id}-exposure`,
      title: say('sleeve.share'),
      measure: strategy.name,
      unit: 'percent',
      lines: [{ name: strategy.name, colour, style: 'step', at: managed.backtest.series.grossAt }],
    }),
  ];
}

/** Each layer with a volatility target, over its own history. */
export function managedResults({ own, comparison }: ShownPortfolios): StrategyResult[] {
  const { layers } = own.result.backtest.series.origin;
  return layers.flatMap(({ type, name }) => (type === 'managed' ? comparison.whole.result(name) : []));
}

export function managedExhibits(shown: ShownPortfolios): Exhibit[] {
  const sleeves = sleevesOf(shown.comparison.whole, shown.own);
  if (sleeves.length === 0)
    throw new InputError(
      `No part of ${quoted(shown.own.entry.label)} has a volatility target.`,
      'Choose "Manage its risk", for the whole or for one holding.',
    );
  return sleeves.flatMap((sleeve, place) => sleeveExhibits(shown, sleeve, place));
}
