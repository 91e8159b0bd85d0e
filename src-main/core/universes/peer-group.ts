import { monthOfDay, type Month } from '../../contract/basics/calendar';
import { InputError, within } from '../../contract/basics/errors';
import { quoted, suggestion } from '../../contract/basics/wording';
import type { Members } from '../../contract/study/members';
import type { Study } from '../../contract/study/study';
import type { JoinedComparison } from '../../contract/study/universe-study';
import { NO_CASH, cashFrom, totalReturns, type Cash } from '../series/cash';
import { findColumn } from '../series/columns';
import { graveMoves } from '../series/grave-moves';
import { monthlySource } from '../series/imported-series';
import { factFieldsOf, type Member } from '../series/members';
import { lastMonthOf, mapMonths } from '../series/monthly';
import type { ImportedSeries } from '../series/return-series';
import { presentSpan } from '../stats/missing';
import type { StudyData } from '../study/study-data';
import { lifeOf, type Fund, type PeerGroup, type Unclassified } from './fund';

type Indexed = JoinedComparison['universes'][number];

/** Why there is no cash rate, or the one that there is. */
export type CashChoice =
  | { kind: 'one'; series: ImportedSeries; currency: string | undefined }
  | { kind: 'none' }
  | { kind: 'several'; names: string[] }
  | { kind: 'other-currency'; name: string; currency: string };

/** A comparison with its data in hand. */
export interface LoadedUniverses {
  /** With the cash rate, and the universes as a selection can name them. */
  study: Study;
  groups: PeerGroup[];
  cash: CashChoice;
  factors: Fund[];
  styles: Fund[];
}

/** The month of its first price. A series of returns is taken to have had one just before its first. */
function firstPricedMonth({ dataset, column, monthly, partial }: ImportedSeries): Month {
  const fromReturns = monthly.start - Number(!partial.has(monthly.start));
  if (column.kind !== 'prices') return fromReturns;
  const [table, source] = monthlySource(dataset, column);
  // A conversion may have cut its start.
  return Math.max(monthOfDay(table.dates[Math.max(0, presentSpan(source.values)[0])]), monthly.start - 1);
}

function fundOf({ name, currency, fact }: Member, series: ImportedSeries, cash: Cash): Fund {
  const { partial, stale, monthly, dataset, column } = series;
  const total = totalReturns(series, cash);
  const isEmpty = monthly.values.length === 0;
  return {
    name,
    currency,
    fact,
    series,
    total: partial.size > 0 ? mapMonths(total, (value, month) => (partial.has(month) ? NaN : value)) : total,
    firstPriced: isEmpty ? Infinity : firstPricedMonth(series),
    lastPriced: isEmpty ? -Infinity : lastMonthOf(monthly),
    stale,
    graveMonths: graveMoves(...monthlySource(dataset, column)).map(({ day }) => monthOfDay(day)),
  };
}

/** A benchmark, an index or a cash rate. It has the currency that it would have as one of the funds. */
function memberAt(data: StudyData, universes: readonly Indexed[], reference: string, stated?: string): Member {
  const { dataset, column: name } = data.split(reference);
  const column = within(`Dataset ${quoted(dataset)}`, () => findColumn(data.dataset(dataset).table, name));
  const sibling = universes.flatMap(({ members }) => members).find((part) => part.dataset === dataset);
  const facts = sibling?.facts ?? (sibling?.where && { dataset: sibling.where.dataset });
  const member =
    universes.flatMap(({ members }) => data.members(members)).find((each) => each.column === column) ??
    data.members([{ dataset, names: [column.name], facts }])[0];
  return { ...member, name: column.name, currency: column.currency ?? stated ?? member.currency };
}

function chooseCash({ cashRates, universes, study }: JoinedComparison, data: StudyData): CashChoice {
  const all = cashRates.map((reference) => within('The cash rate', () => memberAt(data, universes, reference)));
  if (all.length === 0) return { kind: 'none' };
  if (all.length > 1) return { kind: 'several', names: all.map(({ name }) => name) };
  const [{ name, currency }] = all;
  const wanted = study.currency
    ? [study.currency]
    : universes.flatMap(({ members }) => data.members(members).map((each) => each.currency));
  if (currency && wanted.some((other) => other && other !== currency))
    return { kind: 'other-currency', name, currency };
  return { kind: 'one', series: within('The cash rate', () => data.unconverted(cashRates[0])), currency };
}

function remedyForEmpty(data: StudyData, [{ where, ...part } = { dataset: '' }]: readonly Members[]): string {
  if (!where) return 'Add funds to it.';
  const values = data
    .members([{ ...part, facts: { dataset: where.dataset } }])
    .flatMap(({ fact }) => fact(where.field) ?? []);
  return suggestion(where.values.at(0) ?? '', [...new Set(values)].sort());
}

export function loadUniverses(joined: JoinedComparison, data: StudyData, needsCash = false): LoadedUniverses {
  const { study, universes } = joined;
  const choice = chooseCash(joined, data);
  const cash = choice.kind === 'one' ? cashFrom(choice.series) : NO_CASH;
  const load = (member: Member): Fund =>
    fundOf(member, data.seriesOf(member.datasetKey, member.column, member.currency), cash);
  const indexAt = (reference: string, currency?: string): Fund => load(memberAt(data, universes, reference, currency));
  const cashId = choice.kind === 'one' ? [data.idOf(choice.series.datasetKey), choice.series.name] : null;
  // Reading a market's daily prices is the slow part, and no period or rule changes it.
  const fundsOf = (parts: Members[]): Fund[] =>
    data.cache.keep(JSON.stringify(['funds', data.idOfMembers(parts), cashId]), () => data.members(parts).map(load));

  const groups = universes.map(({ name, key, members, benchmark, benchmarkCurrency }, colour) =>
    within(`Universe ${quoted(name)}`, (): PeerGroup => {
      const funds = fundsOf(members);
      if (funds.length === 0) throw new InputError('It is empty.', remedyForEmpty(data, members));
      if (!funds.some(lifeOf))
        throw new InputError(
          'None of its funds has a whole month of returns.',
          'Add funds with a longer history, or check its exchange rates.',
        );
      const lacking = members.flatMap(({ where, ...part }) =>
        where && !where.values.includes('') ? { ...part, where: { ...where, values: [''] } } : [],
      );
      return {
        name,
        key,
        members,
        colour,
        funds,
        unclassified: () => unclassifiedIn(data, lacking),
        benchmark: benchmark === undefined ? null : indexAt(benchmark, benchmarkCurrency),
        factFields: factFieldsOf(members, data),
        cash,
        hasRatiosOverCash: choice.kind === 'one' || (choice.kind === 'none' && !needsCash),
      };
    }),
  );
  return {
    study: { ...study, riskFree: choice.kind === 'one' ? choice.series.reference : undefined },
    groups,
    cash: choice,
    factors: joined.factors.map((reference) => indexAt(reference)),
    styles: joined.styles.map((reference) => indexAt(reference)),
  };
}

function unclassifiedIn(data: StudyData, parts: Members[]): Unclassified[] {
  return data.members(parts).map(({ datasetKey, column }) => {
    const last = presentSpan(column.values)[1];
    return { column, lastPriced: last < 0 ? -Infinity : monthOfDay(data.dataset(datasetKey).table.dates[last]) };
  });
}
