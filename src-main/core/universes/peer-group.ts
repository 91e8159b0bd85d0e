import { InputError, within } from '../../contract/basics/errors';
import { quoted, unusedName } from '../../contract/basics/wording';
import type { Universe, UniverseComparison } from '../../contract/study/universe';
import { memoised } from '../caching';
import { NO_CASH, cashFrom, totalReturns, type Cash } from '../series/cash';
import { converted, rateBetween } from '../series/currency';
import type { DailySeries } from '../series/daily';
import { mapMonths, valueAt, type MonthlySeries } from '../series/monthly';
import { returnSeriesOf, type ReturnSeries } from '../series/return-series';
import { isPresent } from '../stats/missing';
import type { StudyData } from '../study/study-data';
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

function converter(
  settings: UniverseComparison,
  sharedData: StudyData,
): (series: ReturnSeries, from: string | undefined) => ReturnSeries {
  const { currency, rates } = settings;
  const rateFrom = memoised((from: string) => {
    if (rates && currency) return rateBetween(sharedData.dataset(rates.dataset).table, rates.base, from, currency);
    throw new InputError(
      `There is no exchange rate from ${from} to ${currency}.`,
      'Import exchange rates, and choose them beside the reporting currency.',
    );
  });
  return (series, from) => {
    if (!currency || !from || from === currency) return series;
    const rate = rateFrom(from);
    return rates ? converted(series, rate, sharedData.dataset(rates.dataset).table) : series;
  };
}

export function peerGroup(
  universe: Universe,
  colour: number,
  data: StudyData,
  settings: UniverseComparison,
  sharedData: StudyData,
): PeerGroup {
  const { name, benchmark, benchmarkCurrency, riskFree } = universe;
  const convert = converter(settings, sharedData);
  const cashSeries = riskFree === undefined ? null : data.series(riskFree);
  const cash = cashSeries ? cashFrom(cashSeries) : NO_CASH;
  const lacksRates: string[] = [];

  function fundOf(own: ReturnSeries, currency: string | undefined, label = own.name): Fund {
    // A return over cash is held beside cash in the reporting currency, and has no principal to convert.
    const series = own.basis === 'excess' ? own : convert(own, currency);
    const returns = totalReturns(series, cash);
    if (
      series !== own &&
      own.monthly.values.some(
        (value, index) => isPresent(value) && !isPresent(valueAt(returns, own.monthly.start + index)),
      )
    )
      lacksRates.push(label);
    const total =
      own.partial.size > 0 ? mapMonths(returns, (value, month) => (own.partial.has(month) ? NaN : value)) : returns;
    return { name: label, currency, total, daily: own.basis === 'excess' && cashSeries ? () => null : series.daily };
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
        return fundOf(returnSeriesOf(data.dataset(members.dataset), column), currency, label);
      }),
    );
    if (!funds.some(({ total }) => total.values.some(isPresent)))
      throw new InputError(
        funds.length === 0 ? 'It is empty.' : 'None of its funds has a whole month of returns.',
        'Add funds to it, or check its attribute and exchange rates.',
      );
    const reference = benchmark === undefined ? null : fundOf(data.series(benchmark), benchmarkCurrency);
    return { name, colour, funds, benchmark: reference, cash, cashSeries, lacksRates };
  });
}
