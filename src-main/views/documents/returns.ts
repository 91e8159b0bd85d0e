import { MONTHS_PER_YEAR } from '../../contract/basics/calendar';
import type { Item } from '../../contract/documents/client-document';
import type { TableExhibit, TableRow } from '../../contract/exhibits/exhibit';
import { costsTaken } from '../../core/series/origin';
import { currenciesConverted } from '../../core/study/result-currency';
import { row, table } from '../building/exhibits';
import { monthByYearTable } from '../building/track-record';
import type { ShownReturns } from '../strategies/comparison';
import { drawdownChart, sumGrowthChart } from '../strategies/comparison-charts';
import {
  YEARS_SHOWN,
  recordOf,
  seriesRows,
  trailingTable,
  yearsOf,
  yearsTable,
  type Horizon,
} from '../strategies/return-tables';
import { sentences, text, type Brief } from './drafting';
import { printedAs } from './exhibit-items';
import { asRole, type Performers } from './performers';

/** What has been taken off the subject's returns, at any layer. An actual record is as it was published. */
export function costWords({ words }: Brief, { own, isComposite }: Performers): string {
  const { origin } = own.entry.backtest.series;
  const { fees, trading, borrowing } = costsTaken(origin);
  const converted = currenciesConverted([own.entry]);
  if (origin.record === 'actual' && converted.length > 0 && !fees)
    return words.say('costs.converted', { currencies: words.list(converted) });
  if (isComposite) return words.say('costs.all');
  if (fees) return words.say(trading || borrowing ? 'costs.all' : 'costs.fees');
  return words.say(
    trading || borrowing ? 'costs.trading' : origin.record === 'actual' ? 'costs.published' : 'costs.none',
  );
}

/** The subject's line comes first, and each goes by its full name. */
function linesOf({ all, own, comparison }: Performers): ShownReturns {
  const entries = [own, ...all.filter((each) => each !== own)].map((each) => ({ ...asRole(each), label: each.name }));
  return { ...comparison, entries };
}

export function growthChart(brief: Brief, performers: Performers): Item {
  const subtitle = `${performers.comparison.period}, ${costWords(brief, performers)}`;
  return printedAs(brief.words, sumGrowthChart(linesOf(performers), brief.basis.currency), { subtitle });
}

export function fallsChart({ words }: Brief, performers: Performers): Item {
  return printedAs(words, drawdownChart(linesOf(performers)), { id: 'falls', subtitle: words.say('falls.subtitle') });
}

/** The subject's row is strong, and its lead over the benchmark follows. */
function withLead({ words }: Brief, { all, own, benchmark }: Performers, returns: TableExhibit): TableExhibit {
  const rows = returns.rows.map((each, place) => ({ ...each, isMarked: all[place] === own }));
  if (!benchmark || all.length > 2) return { ...returns, rows, isInPercent: true };
  const [ours, theirs] = rows.map(({ values }) => values);
  const leads = ours.map((value, place) => Number(value ?? NaN) - Number(theirs[place] ?? NaN));
  const lead: TableRow = { ...row(words.say('difference'), leads, 'percent'), look: 'quiet', isSigned: true };
  return { ...returns, rows: [...rows, lead], isInPercent: true };
}

export function returnsTable(brief: Brief, performers: Performers): Item {
  const { words } = brief;
  const { own, all, comparison } = performers;
  const isYearly = own.entry.months.length >= MONTHS_PER_YEAR;
  const cumulative: Horizon[] = isYearly ? ['1m', '3m', 'ytd', '1y'] : ['1m', '3m', 'ytd', '1y', 'start'];
  const yearly: Horizon[] = isYearly ? ['3y', '5y', '10y', 'start'] : ['3y', '5y', '10y'];
  const shown = { ...comparison, entries: all.map(asRole) };
  const returns = withLead(
    brief,
    performers,
    trailingTable(shown, [...cumulative, ...yearly], own.entry.months.at(-1)),
  );
  return printedAs(words, returns, {
    id: 'returns',
    title: words.say('returns.title'),
    subtitle: words.say('returns.subtitle', {
      date: words.day(own.entry.lastDay),
      costs: costWords(brief, performers),
    }),
    groups: [
      { label: words.say('returns.cumulative'), span: cumulative.length },
      { label: words.say('returns.yearly'), span: yearly.length },
    ],
    rows: returns.rows.map((each) => ({ ...each, colour: undefined })),
    footnotes: returns.rows[0].values.includes(null) ? [words.say('returns.blank')] : [],
  });
}

function calendarYearsOf({ words }: Brief, { own, all }: Performers): TableExhibit {
  const years = yearsOf(own.entry);
  // The year in progress is already in the table of returns, so it is dropped to make room for a whole year.
  const givesWay = years.length > YEARS_SHOWN && years[years.length - 1].isPartial && !own.entry.isRuined;
  const shown = (givesWay ? years.slice(0, -1) : years).slice(-YEARS_SHOWN);
  return { ...yearsTable(all.map(asRole), shown), title: words.say('calendar.title'), subtitle: '' };
}

/** For a history too short to have calendar years. */
function monthsOf({ words }: Brief, { own, all }: Performers): TableExhibit {
  const { months } = own.entry;
  const rows = seriesRows(all.map(asRole), (entry) =>
    months.map((month) => (entry.backtest.series.stale.has(month) ? null : entry.total[entry.months.indexOf(month)])),
  );
  return table(['calendar', words.say('months.title'), words.period(months)], months.map(words.monthName), rows);
}

export function yearsOrMonths(brief: Brief, performers: Performers): Item {
  const returns = (performers.own.entry.months.length < MONTHS_PER_YEAR ? monthsOf : calendarYearsOf)(
    brief,
    performers,
  );
  return printedAs(brief.words, withLead(brief, performers, returns), { look: 'columns' });
}

export function monthlyGrids({ words }: Brief, { own }: Performers, mostYears: number): Item[] {
  if (own.entry.months.length < MONTHS_PER_YEAR) return [];
  const grid = monthByYearTable(recordOf(own.entry), 'months', mostYears);
  const rows = grid.rows.map((each) => ({ ...each, values: each.values.map((value) => value ?? '') }));
  return [
    printedAs(words, grid, {
      title: words.say('months.title'),
      subtitle: '',
      rows,
      isInPercent: true,
      shading: undefined,
    }),
  ];
}

/** What the returns above it are. It follows the record, whatever the template. */
export function caveat({ words, basis }: Brief, id = 'caveat', more = ''): Item[] {
  const has = (wanted: string): boolean => basis.subjects.some(({ record }) => record === wanted);
  const hypothetical = has('backtest') ? words.say('caveat.backtest') : has('model') ? words.say('caveat.model') : '';
  const [item] = text(id, '', 'caveat', [sentences(words.say('caveat.risk'), hypothetical, more)]);
  return [
    {
      ...item,
      paragraphs: [{ runs: [{ text: `${words.say('caveat.past')} `, isBold: true }, ...item.paragraphs[0].runs] }],
    },
  ];
}
