import { monthOfDay, type Month } from '../../contract/basics/calendar';
import { InputError, within } from '../../contract/basics/errors';
import { quoted, suggestion } from '../../contract/basics/wording';
import type { Members } from '../../contract/strategies/members';
import { strategiesBeneath } from '../../contract/strategies/linked';
import { mapReferences } from '../../contract/strategies/settings';
import type { Study } from '../../contract/strategies/study';
import { stating, type JoinedComparison } from '../../compose/funds/universe-study';
import { NO_CASH, cashFrom, totalReturns, type Cash } from '../series/cash';
import { findColumn } from '../series/columns';
import { graveMoves } from '../series/grave-moves';
import { monthlySource } from '../series/imported-series';
import { factFieldsOf, type Member } from '../series/members';
import { lastMonthOf, mapMonths } from '../series/monthly';
import type { ImportedSeries, ReturnSeries } from '../series/return-series';
import { presentSpan } from '../stats/basics/missing';
import type { StudyData } from '../study/study-data';
import { StudyRun } from '../study/study-run';
import { lifeOf, type Benchmark, type Fund, type PeerGroup, type TrackRecord, type Unclassified } from './fund';

type Indexed = JoinedComparison['universes'][number];

/** The cash rate, or the reason why there is none. */
export type CashChoice =
  | { kind: 'one'; series: ImportedSeries; currency: string | undefined }
  | { kind: 'none' }
  | { kind: 'several'; names: string[] }
  | { kind: 'other-currency'; name: string; currency: string };

/** A comparison with its data in hand. */
export interface LoadedUniverses {
  /** With the cash rate, the saved benchmarks, and the universes as a selection can name them. */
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
  // A currency conversion may have cut off its first months.
  return Math.max(monthOfDay(table.dates[Math.max(0, presentSpan(source.values)[0])]), monthly.start - 1);
}

function wholeMonths(series: ReturnSeries, cash: Cash): TrackRecord['total'] {
  const [total, { partial }] = [totalReturns(series, cash), series];
  return partial.size > 0 ? mapMonths(total, (value, month) => (partial.has(month) ? NaN : value)) : total;
}

function fundOf({ name, currency, fact }: Member, series: ImportedSeries, cash: Cash): Fund {
  const { stale, monthly, dataset, column } = series;
  const isEmpty = monthly.values.length === 0;
  return {
    name,
    currency,
    fact,
    series,
    total: wholeMonths(series, cash),
    firstPriced: isEmpty ? Infinity : firstPricedMonth(series),
    lastPriced: isEmpty ? -Infinity : lastMonthOf(monthly),
    stale,
    graveMonths: graveMoves(...monthlySource(dataset, column)).map(({ day }) => monthOfDay(day)),
  };
}

/** A strategy of the study. A grave move in one of its parts counts in the months that it holds that part. */
function savedBenchmark(name: string, run: StudyRun, indexAt: (reference: string) => Fund): Benchmark {
  const { series } = run.backtest(name);
  const parts = series.origin.sources().map(({ reference }) => indexAt(reference));
  const total = wholeMonths(series, run.cash);
  const [firstPriced, lastPriced] = [total.start - 1, lastMonthOf(total)];
  const holds = (part: Fund, month: Month): boolean =>
    month > firstPriced &&
    month <= lastPriced &&
    series.positionsAt(month).some((position) => position.series.column === part.series.column);
  const graveMonths = parts.flatMap((part) => part.graveMonths.filter((month) => holds(part, month)));
  return { name, reference: name, series, parts, total, firstPriced, lastPriced, stale: series.stale, graveMonths };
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
  return {
    ...member,
    name: column.name,
    currency: column.currency ?? stated ?? member.currency ?? data.currencyOf(dataset),
  };
}

/** A reference by which a study has the fund in its own currency, even where only its facts state that. */
export function referenceInCurrency(study: Study, { series, currency }: Fund): string {
  const isStated = series.column.currency ?? study.data[series.datasetKey].currency === currency;
  return isStated ? series.reference : stating(study, series.reference, currency);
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

  // The parts of a saved benchmark are converted in the same way as the funds, whose currency may be stated in their
  // facts.
  const strategies = mapReferences(study.strategies, (reference, kind) =>
    kind === 'dataset' || study.strategies.some(({ name }) => name === reference)
      ? reference
      : referenceInCurrency(study, indexAt(reference)),
  );
  const riskFree = choice.kind === 'one' ? choice.series.reference : undefined;
  const benchmarkAt = (reference: string, currency?: string): Benchmark => {
    const own = strategiesBeneath(strategies, [reference]);
    if (own.length > 0)
      return savedBenchmark(reference, new StudyRun({ ...study, riskFree, strategies: own }, data), indexAt);
    const index = indexAt(reference, currency);
    return { ...index, reference: referenceInCurrency(study, index), parts: [index] };
  };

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
        benchmark: benchmark === undefined ? null : benchmarkAt(benchmark, benchmarkCurrency),
        factFields: factFieldsOf(members, data),
        cash,
        hasRatiosOverCash: choice.kind === 'one' || (choice.kind === 'none' && !needsCash),
      };
    }),
  );
  return {
    study: { ...study, riskFree, strategies },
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
