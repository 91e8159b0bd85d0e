import { InputError } from '../../contract/basics/errors';
import { capitalised, listed, quoted } from '../../contract/basics/wording';
import type { Exhibit, TableExhibit } from '../../contract/exhibits/exhibit';
import { feeOf } from '../../core/portfolios/costs';
import { switchBetween, type Switch } from '../../core/portfolios/switch';
import { monthLabel } from '../../display/languages/reader';
import { advised, notes, row, table } from '../building/exhibits';
import { drawdownChart } from '../strategies/comparison-charts';
import { calendarTable } from '../strategies/comparison-tables';
import { costWords } from '../strategies/result-notes';
import { overdraftNotes, tradeTable } from '../strategies/trades';
import { allocationTable, costTable, groupTables } from './allocation';
import { keyFigureRows, sumGrowthChart } from './performance';
import { riskClassesOf } from './risk';
import { columnsFor, hindsightNotes, onValue, type ShownPortfolio, type ShownPortfolios } from './shown-portfolios';

export function switchOf({ subject, comparison, current, own, value }: ShownPortfolios): Switch {
  return switchBetween(comparison.whole, current ?? own, own, value, subject.minimumTrade);
}

function summaryTable(shown: ShownPortfolios): TableExhibit {
  const { entries, run, period } = shown.comparison;
  // The benchmark has no class, fee or trades.
  const padded = (values: (number | string | null)[]): (number | string | null)[] =>
    entries.map((_, place) => (place < values.length ? values[place] : ''));
  return table(
    ['side-by-side', 'Side by side', `${capitalised(costWords(entries))}, ${period}; money ${onValue(shown)}`],
    columnsFor(entries),
    [
      ...keyFigureRows(run, entries),
      row(
        'Risk class, 1 to 7',
        padded(riskClassesOf(shown).map(({ srri }) => srri)),
        'count',
        'The indicative UCITS class, on the last five years.',
      ),
      row('Fee a year', padded(shown.all.map(({ result }) => feeOf(result) * shown.value)), 'count'),
      row(
        'Cost of switching',
        padded(['', switchOf(shown).cost]),
        'count',
        'Trading costs, paid once. Tax is not counted.',
      ),
    ],
  );
}

export function proposalExhibits(shown: ShownPortfolios): Exhibit[] {
  if (!shown.current)
    throw new InputError(
      `${quoted(shown.own.entry.label)} is not a proposal.`,
      'Make one from it with "Propose a change".',
    );
  const { comparison } = shown;
  return [
    summaryTable(shown),
    ...hindsightNotes(shown),
    allocationTable(shown, 'positions', 'What changes', shown.nameOf),
    ...groupTables(shown),
    sumGrowthChart(shown, comparison.entries),
    drawdownChart(comparison),
    calendarTable(comparison),

    costTable(shown),
  ];
}

/** Weights typed for today do not say what was held inside a strategy. */
function followedRules({ hasDrifted, result, entry }: ShownPortfolio): string[] {
  const names = result.backtest.series.origin.layers
    .filter((layer) => layer.type === 'managed' || 'universe' in layer)
    .map(({ name }) => quoted(name));
  return hasDrifted || names.length === 0
    ? []
    : [`${quoted(entry.label)} is taken to hold already what the rules of ${listed(names)} ask for now.`];
}

/** From the current portfolio to a proposal; for any other portfolio, from its drifted weights back to its targets. */
export function switchExhibits(shown: ShownPortfolios): Exhibit[] {
  const { own, current, subject, money, value } = shown;
  const { lines, terms } = switchOf(shown);
  const title = current
    ? `Trades from ${current.entry.label} to ${own.entry.label}`
    : own.planned
      ? `Trades to the weights of ${own.entry.label} from ${monthLabel(own.planned.from)}`
      : `Trades to rebalance ${own.entry.label}`;
  const isThere = lines.every(({ now, ideal }) => Math.abs(ideal - now) < 1);
  const atTarget = current ? 'The proposal holds what is held today.' : 'Every holding is at its target.';
  const factors = lines.filter(
    ({ series, trade }) => trade !== 0 && (series?.basis === 'excess' || series?.column.kind === 'yield'),
  );
  return [
    ...advised(
      notes(
        'no-value',
        'No value is set',
        'warning',
        subject.value ? [] : [`The amounts are for each ${money(value)} of the portfolio.`],
      ),
      ['Enter what the portfolio is worth.'],
    ),
    ...notes(
      'untradable',
      'Not a fund',
      'warning',
      factors.map(
        ({ name }) =>
          `${quoted(name)} is a factor or a rate, and cannot be bought as it is. The amount is the exposure to it.`,
      ),
    ),
    ...notes(
      'no-trades',
      'Nothing to trade',
      'plain',
      lines.some(({ trade }) => trade !== 0)
        ? []
        : [isThere ? atTarget : 'No trade can be made in whole units, above the smallest trade and within the cash.'],
    ),
    ...advised(notes('rules-followed', 'What is taken to be held', 'plain', followedRules(current ?? own)), [
      'To list the trades of those rules too, enter the month under "Held since".',
    ]),
    ...overdraftNotes(lines, terms),
    tradeTable(title, lines, terms, own.result.currency),
  ];
}
