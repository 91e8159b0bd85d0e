import { InputError, within } from '../../contract/basics/errors';
import { quoted, unusedName } from '../../contract/basics/wording';
import type { Column } from '../../contract/data/dataset';
import type { Universe, UniverseComparison } from '../../contract/study/universe';
import { NO_CASH, cashFrom, totalReturns, type Cash } from '../series/cash';
import type { DailySeries } from '../series/daily';
import { mapMonths, type MonthlySeries } from '../series/monthly';
import type { ReturnSeries } from '../series/return-series';
import { isPresent } from '../stats/missing';
import { StudyData } from '../study/study-data';
import { membersOf } from './members';

export interface Fund {
  name: string;
  currency: string | undefined;
  /** In the reporting currency, for whole months only. */
  total: MonthlySeries;
  /** Total returns, where the data is daily. */
  daily: () => DailySeries | null;
}

/** A universe with its data in hand. */
export interface PeerGroup {
  name: string;
  colour: number;
  funds: Fund[];
  benchmark: Fund | null;
  cash: Cash;
  cashSeries: ReturnSeries | null;
  /** The series that have months for which there is no exchange rate. */
  lacksRates: string[];
}

export function peerGroup(
  universe: Universe,
  colour: number,
  data: StudyData,
  settings: UniverseComparison,
  sharedData: StudyData,
): PeerGroup {
  const { name, benchmark, benchmarkCurrency, riskFree } = universe;
  const { currency: to, rates } = settings;
  const ratesKey = '/rates';
  const converting = new StudyData(
    { data: { ...universe.data, [ratesKey]: {} }, currency: to, rates: rates && { ...rates, dataset: ratesKey } },
    (key) => {
      const [owner, own] = key === ratesKey && rates ? [sharedData, rates.dataset] : [data, key];
      return { id: owner.idOf(own), dataset: owner.dataset(own) };
    },
  );
  const cashSeries = riskFree === undefined ? null : data.series(riskFree);
  const cash = cashSeries ? cashFrom(cashSeries) : NO_CASH;
  const lacksRates: string[] = [];

  function fundOf(key: string, column: Column, currency: string | undefined, label = column.name): Fund {
    const own = converting.seriesOf(key, { ...column, currency: currency ?? column.currency });
    const returns = totalReturns(own, cash);
    if (own.monthsWithoutRate.length > 0) lacksRates.push(label);
    const total =
      own.partial.size > 0 ? mapMonths(returns, (value, month) => (own.partial.has(month) ? NaN : value)) : returns;
    return { name: label, currency, total, daily: own.basis === 'excess' && cashSeries ? () => null : own.dailyPath };
  }

  return within(`Universe ${quoted(name)}`, () => {
    const [seen, names] = [new Set<object>(), new Set<string>()];
    const funds = universe.members.flatMap((members) =>
      membersOf(members, data.dataset).flatMap(({ column, currency }) => {
        if (seen.has(column)) return [];
        const label = unusedName(names.has(column.name) ? `${column.name} (${members.dataset})` : column.name, (each) =>
          names.has(each),
        );
        seen.add(column);
        names.add(label);
        return fundOf(members.dataset, column, currency, label);
      }),
    );
    if (!funds.some(({ total }) => total.values.some(isPresent)))
      throw new InputError(
        funds.length === 0 ? 'It is empty.' : 'None of its funds has a whole month of returns.',
        'Add funds to it, or check its attribute and exchange rates.',
      );
    const index = benchmark === undefined ? null : data.series(benchmark);
    const reference = index && fundOf(index.datasetKey, index.column, benchmarkCurrency);
    return { name, colour, funds, benchmark: reference, cash, cashSeries, lacksRates };
  });
}
