import type { AccountPart } from '../../contract/accounts/subject';
import { isoDay } from '../../contract/basics/calendar';
import { warningOf, type DocumentProblem } from '../../contract/documents/document-check';
import type { Exhibit, NoteExhibit } from '../../contract/exhibits/exhibit';
import { latestOpenStretch } from '../../core/accounts/performance';
import { dayLabel, reader, say } from '../../display/languages/reader';
import { advised, notes, translated } from '../building/exhibits';
import { accountProblems } from './account-problems';
import { accountAttribution } from './attribution';
import { bridgeChart, bridgeSentence, chargesTable } from './bridge';
import { mandateTables } from './mandate-table';
import { accountsTable, contributionTable, positionsTable } from './position-tables';
import { replayExhibits } from './replay';
import { keyFigures, monthsTable, returnsTable, yearsTable } from './return-tables';
import type { ShownAccount } from './shown-account';
import { transactionsTable } from './transactions-table';
import { growthChart, valueChart } from './value-charts';

/** The problems of its books, its prices and its benchmark. Those that hold a document back come first. */
export function problemsOf(shown: ShownAccount): DocumentProblem[] {
  return [...accountProblems(shown, shown.period), ...shown.benchmarkProblems].sort(
    (a, b) => Number(b.holds) - Number(a.holds),
  );
}

/** What changes the meaning of all its figures: that they are made up, or that it was closed. */
export function accountWarnings(shown: ShownAccount): NoteExhibit[] {
  const { accounts, simulated, daily, returns, period, opened, isReopened } = shown;
  const madeUp = accounts.flatMap(({ name, isMadeUp }) => (isMadeUp ? name : []));
  const lastOpen = latestOpenStretch(daily, returns, period.to)?.to ?? opened - 1;
  return [
    ...notes('simulated', say('label.simulated'), 'warning', [
      madeUp.length > 0 ? say('books.madeUp', { names: reader().names(madeUp) }) : '',
      simulated.length > 0 ? say('warning.simulated', { names: reader().names(simulated) }) : '',
    ]),
    ...notes('account-closed', say('warning.title'), 'warning', [
      isReopened ? say('books.reopened', { date: dayLabel(opened) }) : '',
      lastOpen < period.to ? say('books.closed', { date: dayLabel(lastOpen + 1) }) : '',
    ]),
  ];
}

function basis({ name, daily, period, benchmark }: ShownAccount, replayed?: string): NoteExhibit[] {
  const { currency } = daily;
  const record = benchmark?.run.backtest(benchmark.name).series.origin.record;
  const said = [
    [`${say('asOf', { date: dayLabel(period.to) })}.`, say('method.currency', { currency }), say('caveat.past')].join(
      ' ',
    ),
    benchmark && record === 'backtest'
      ? say('labelled', { label: reader().quoted(benchmark.label), text: `${say('record.backtest')}.` })
      : '',
  ];
  return notes('basis', say('section.notes'), 'small-print', said).map((note) => ({
    ...note,
    basis: {
      subjects: [{ name, record: 'actual' }, ...(replayed ? [{ name: replayed, record: 'backtest' as const }] : [])],
      currency,
      lastDate: isoDay(period.to),
    },
  }));
}

function overview(shown: ShownAccount): Exhibit[] {
  return [
    keyFigures(shown),
    ...notes('account-story', say('summary'), 'plain', [bridgeSentence(shown)]),
    returnsTable(shown),
    ...(shown.accounts.length > 1 ? [accountsTable(shown)] : []),
    bridgeChart(shown),
    { ...valueChart(shown), width: 'half' },
    { ...growthChart(shown), width: 'half' },
    positionsTable(shown),
    chargesTable(shown),
    contributionTable(shown),
    yearsTable(shown),
    monthsTable(shown),
  ];
}

/** The note that is shown in place of the problems, wherever the exhibits appear without them. */
export const UNSETTLED = 'account-unsettled';

/** What its page says of all its figures, without working them out. */
export function accountNotes(shown: ShownAccount): Exhibit[] {
  return translated([...accountWarnings(shown), ...basis(shown)]);
}

const PARTS: Record<AccountPart, (shown: ShownAccount) => Exhibit[]> = {
  overview,
  transactions: (shown) => [transactionsTable(shown)],
  attribution: accountAttribution,
  mandate: mandateTables,
  replay: replayExhibits,
};

export function accountExhibits(shown: ShownAccount, part: AccountPart, problems = problemsOf(shown)): Exhibit[] {
  const grave = problems.filter(({ holds }) => holds).map(warningOf);
  const own = PARTS[part](shown);
  return translated([
    ...accountWarnings(shown),
    ...advised(
      notes(UNSETTLED, say('warning.title'), 'warning', grave.length > 0 ? [say('books.unsettled')] : []),
      grave,
    ),
    ...own.filter((each) => each.type !== 'table' || each.rows.length > 0),
    ...basis(shown, part === 'replay' ? shown.through().name : undefined),
  ]);
}
