import { InputError, within } from '../../contract/basics/errors';
import { counted, listed, quoted, unusedName } from '../../contract/basics/wording';
import type { Board, Universe } from '../../contract/study/universe';
import { memoised } from '../../core/caching';
import { NO_CASH, cashFrom, cashWarnings, totalReturns, type Cash } from '../../core/series/cash';
import { converted, rateBetween } from '../../core/series/currency';
import type { DailySeries } from '../../core/series/daily';
import { mapMonths, valueAt, type MonthlySeries } from '../../core/series/monthly';
import { returnSeriesOf, type ReturnSeries } from '../../core/series/return-series';
import { isPresent } from '../../core/stats/missing';
import type { StudyData } from '../../core/study/study-data';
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
  notes: string[];
}

function converter(
  board: Board,
  boardData: StudyData,
): (series: ReturnSeries, from: string | undefined) => ReturnSeries {
  const { currency, rates } = board;
  const rateFrom = memoised((from: string) => {
    if (rates && currency) return rateBetween(boardData.dataset(rates.dataset).table, rates.base, from, currency);
    throw new InputError(
      `There is no exchange rate from ${from} to ${currency}.`,
      'Import exchange rates, and choose them beside the reporting currency.',
    );
  });
  return (series, from) => {
    if (!currency || !from || from === currency) return series;
    const rate = rateFrom(from);
    return rates ? converted(series, rate, boardData.dataset(rates.dataset).table) : series;
  };
}

export function peerGroup(
  universe: Universe,
  colour: number,
  data: StudyData,
  board: Board,
  boardData: StudyData,
): PeerGroup {
  const { name, benchmark, benchmarkCurrency, riskFree } = universe;
  const convert = converter(board, boardData);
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
    const gaps =
      lacksRates.length > 0
        ? [
            `Months with no exchange rate are left out for ${counted(lacksRates.length, 'series', 'series')}: ${listed(lacksRates, 3)}.`,
          ]
        : [];
    return {
      name,
      colour,
      funds,
      benchmark: reference,
      cash,
      notes: [...gaps, ...(cashSeries ? cashWarnings(cashSeries, false) : [])],
    };
  });
}
