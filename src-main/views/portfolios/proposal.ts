import { InputError } from '../../contract/basics/errors';
import { capitalised, quoted } from '../../contract/basics/wording';
import type { Exhibit, NoteExhibit, TableExhibit } from '../../contract/exhibits/exhibit';
import { feeOf } from '../../core/portfolios/costs';
import { switchBetween, type Switch } from '../../core/portfolios/switch';
import { monthLabel, reader, say } from '../../display/languages/reader';
import { advised, notes, row, table } from '../building/exhibits';
import { drawdownChart, sumGrowthChart } from '../strategies/comparison-charts';
import { calendarTable } from '../strategies/comparison-tables';
import { costWords } from '../strategies/result-notes';
import { overdraftNotes, tradeTable, untradableNotes } from '../strategies/trades';
import { allocationTable, costTable, groupTables, knownCosts, unstatedCharges } from './allocation';
import { keyFigureRows } from './performance';
import { riskClassesOf } from './risk';
import { columnsFor, hindsightNotes, onValue, type ShownPortfolio, type ShownPortfolios } from './shown-portfolios';

export function switchOf({ subject, comparison, current, own, value }: ShownPortfolios): Switch {
  return switchBetween(comparison.whole, current ?? own, own, value, subject.minimumTrade);
}

export function summaryTable(shown: ShownPortfolios): TableExhibit {
  const { entries, run, period } = shown.comparison;
  // The benchmark has no class, fee or trades.
  const padded = (values: (number | string | null)[]): (number | string | null)[] =>
    entries.map((_, place) => (place < values.length ? values[place] : ''));
  return table(
    ['side-by-side', say('compared.title'), `${capitalised(costWords(entries))}, ${period}. ${onValue(shown)}`],
    columnsFor(entries),
    [
      ...keyFigureRows(run, entries),
      row(
        say('class.row'),
        padded(riskClassesOf(shown).map(({ srri }) => srri)),
        'count',
        'The indicative UCITS class, on the last five years.',
      ),
      row(say('fact.fee'), padded(shown.all.map(({ result }) => feeOf(result) * shown.value)), 'count'),
      row(
        say('costs.switch'),
        padded(['', switchOf(shown).cost]),
        'count',
        'Trading costs, paid once. Tax is not counted.',
      ),
      row(
        say('costs.title'),
        padded(knownCosts(shown).map(({ total }) => total * shown.value)),
        'count',
        'The fee and the funds’ own charges.',
      ),
    ],
    unstatedCharges(shown),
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
    allocationTable(shown, 'positions', say('holdings.changes'), shown.nameOf),
    ...groupTables(shown),
    sumGrowthChart(comparison, comparison.entries[0].currency),
    drawdownChart(comparison),
    calendarTable(comparison),

    costTable(shown),
  ];
}

/** Weights typed for today do not say what was held inside a strategy. */
function followedRules({ hasDrifted, result, entry }: ShownPortfolio): string[] {
  const names = result.backtest.series.origin.layers
    .filter((layer) => layer.type === 'managed' || 'universe' in layer)
    .map(({ name }) => name);
  return hasDrifted || names.length === 0
    ? []
    : [say('trades.followed', { name: reader().quoted(entry.label), names: reader().names(names) })];
}

/** From the current portfolio to a proposal; for any other portfolio, from its drifted weights back to its targets. */
export function tradesOf(shown: ShownPortfolios): Switch & { trades: TableExhibit; untradable: NoteExhibit[] } {
  const { own, current } = shown;
  const made = switchOf(shown);
  const { lines, terms } = made;
  const title = current
    ? say('trades.between', { from: current.entry.label, to: own.entry.label })
    : own.planned
      ? say('trades.planned', { name: own.entry.label, month: monthLabel(own.planned.from) })
      : say('trades.rebalance', { name: own.entry.label });
  const factors = lines.filter(
    ({ series, trade }) => trade !== 0 && (series?.basis === 'excess' || series?.column.kind === 'yield'),
  );
  const untradable = untradableNotes(factors.map(({ name }) => name));
  return { ...made, trades: tradeTable(title, lines, terms, own.result.currency), untradable };
}

export function switchExhibits(shown: ShownPortfolios): Exhibit[] {
  const { own, current, subject, money, value } = shown;
  const { lines, terms, trades, untradable } = tradesOf(shown);
  const isThere = lines.every(({ now, ideal }) => Math.abs(ideal - now) < 1);
  const atTarget = say(current ? 'trades.same' : 'trades.atTarget');
  return [
    ...advised(
      notes(
        'no-value',
        say('trades.noValue'),
        'warning',
        subject.value ? [] : [say('trades.nominal', { sum: money(value) })],
      ),
      ['Enter what the portfolio is worth.'],
    ),
    ...untradable,
    ...notes(
      'no-trades',
      say('trades.none'),
      'plain',
      lines.some(({ trade }) => trade !== 0) ? [] : [isThere ? atTarget : say('trades.tooSmall')],
    ),
    ...advised(notes('rules-followed', say('trades.assumed'), 'plain', followedRules(current ?? own)), [
      'To list the trades of those rules too, enter the month under "Held since".',
    ]),
    ...overdraftNotes(lines, terms),
    trades,
  ];
}
