import { MONTHS_PER_YEAR } from '../../contract/basics/calendar';
import { InputError } from '../../contract/basics/errors';
import { quoted } from '../../contract/basics/wording';
import type { Exhibit, TableRow, Unit } from '../../contract/exhibits/exhibit';
import { verdictOn } from '../../core/evidence/verdict/verdict';
import { sleevesOf, type Sleeve } from '../../core/portfolios/sleeves';
import { isPresent } from '../../core/stats/basics/missing';
import { mean } from '../../core/stats/basics/moments';
import type { StrategyResult } from '../../core/study/strategy-result';
import { formatBrief, percent } from '../../display/format';
import { monthLabel, spanLabel } from '../../display/languages/reader';
import { notes, row, table } from '../building/exhibits';
import { monthlyChart } from '../building/monthly-chart';
import { verdictText } from '../building/verdict-words';
import { keyFigureRows } from './performance';
import { onValue, type ShownPortfolios } from './shown-portfolios';

function ruleWords({ strategy: { scale, maxExposure = Infinity }, invested }: Sleeve, baseName: string): string {
  const aim =
    scale.type === 'target' ? `, aiming at a volatility of ${formatBrief(scale.volatility, 'percent')} a year` : '';
  return (
    `It holds less of ${baseName}, and more cash, when prices have been swinging widely${aim}. ` +
    `It buys back as they calm down, ${maxExposure <= 1 ? 'never borrows' : 'may borrow'}, and its target is now to be ${percent(invested, 0)} invested.`
  );
}

function sleeveExhibits(shown: ShownPortfolios, sleeve: Sleeve, place: number): Exhibit[] {
  const { strategy, managed, unmanaged, weight, tradedYearly, tradesYearly, costYearly, alone } = sleeve;
  const [id, { colour }] = [`sleeve-${place + 1}`, shown.own.entry];
  const baseName = managed.backtest.managed?.base.name ?? strategy.of;
  const own = (label: string, value: number, unit: Unit, hint?: string): TableRow =>
    row(label, ['', value], unit, hint);
  const inMoney = isPresent(weight)
    ? [
        own('Traded in a year, in money', tradedYearly * weight * shown.value, 'count'),
        own('Its cost in a year, in money', costYearly * weight * shown.value, 'count'),
      ]
    : [];
  return [
    ...notes(id, `Managing the risk: ${strategy.name}`, 'plain', [
      ruleWords(sleeve, baseName),
      verdictText(verdictOn(alone, strategy.name)),
      ...(managed.months[0] < shown.comparison.months[0] - MONTHS_PER_YEAR
        ? [
            `That is on its whole history. The portfolio’s figures start in ${monthLabel(shown.comparison.months[0])}, and have none of what it gained or lost before.`,
          ]
        : []),
    ]),
    table(
      [
        `${id}-figures`,
        'What managing it did, and the trading that it took',
        `${spanLabel(managed.months)}; money ${onValue(shown)}`,
      ],
      [baseName, { label: strategy.name, colour }],
      [
        ...keyFigureRows(alone, [unmanaged, managed]),
        own('Invested, on average', mean(managed.months.map(managed.backtest.series.grossAt)), 'percent'),
        own('Months with a trade, in a year', tradesYearly, 'count', 'Those in which over 1% of it is traded.'),
        own('Traded in a year', tradedYearly, 'percent', 'Purchases plus sales, as a share of the managed part.'),
        ...inMoney,
      ],
      'Tax on the sales is not counted. The verdict adds the reality check’s frictions, so its Sharpe ratio can be lower.',
    ),
    monthlyChart(managed, {
      id: `${id}-exposure`,
      title: 'Share invested',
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
