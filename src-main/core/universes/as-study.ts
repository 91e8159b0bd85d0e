import { isoMonth, lastDayOf } from '../../contract/basics/calendar';
import type { Column, Dataset, Table } from '../../contract/data/dataset';
import { STUDY_FORMAT, type Study } from '../../contract/study/study';
import { lastMonthOf, valuesAt } from '../series/monthly';
import { sharedDates } from '../series/shared-dates';
import { range } from '../stats/range';
import { StudyData } from '../study/study-data';
import { StudyRun } from '../study/study-run';
import type { RankedUniverse, RankedUniverses } from './ranked-universes';

function returnsColumn(name: string, values: Float64Array): Column {
  return { name, kind: 'returns', basis: 'total', values };
}

function dailyTable({ funds }: RankedUniverse): Table {
  const own = funds.map(({ name, daily }): Table => {
    const { days = new Int32Array(), values = new Float64Array() } = daily() ?? {};
    return { frequency: 'daily', dates: days, columns: [returnsColumn(name, values)] };
  });
  const { dates, move } = sharedDates(own);
  return {
    frequency: 'daily',
    dates,
    columns: own.map((table) => ({ ...table.columns[0], values: move(table, table.columns[0].values) })),
  };
}

export interface UniverseStudy {
  run: StudyRun;
  /** The dataset that holds the funds. */
  key: string;
}

/** A universe as a study with no strategies yet, whose dataset has the universe's name. Closed and young funds are in it. */
export function asStudy(group: RankedUniverse, { months }: RankedUniverses, isDaily: boolean): UniverseStudy {
  const [first, last] = [
    Math.min(...group.funds.map(({ total }) => (total.values.length > 0 ? total.start : Infinity))),
    Math.max(...group.funds.map(({ total }) => lastMonthOf(total))),
  ];
  const all = range(first, last);
  const byMonth = (columns: Column[]): Table => ({
    frequency: 'monthly',
    dates: Int32Array.from(all, lastDayOf),
    columns,
  });
  const monthly = byMonth(group.funds.map(({ name, total }) => returnsColumn(name, valuesAt(total, all))));
  const key = group.name.replaceAll('/', '-');
  const cashKey = `${key} cash`;
  const datasets = new Map<string, Dataset>([
    [key, { table: isDaily ? dailyTable(group) : monthly, monthly: isDaily ? monthly : null, attributes: null }],
    [
      cashKey,
      { table: byMonth([returnsColumn('rate', Float64Array.from(all, group.cash))]), monthly: null, attributes: null },
    ],
  ]);
  const study: Study = {
    format: STUDY_FORMAT,
    data: { [key]: { file: key }, [cashKey]: { file: cashKey } },
    riskFree: `${cashKey}/rate`,
    from: isoMonth(months[0]),
    to: isoMonth(months[months.length - 1]),
    strategies: [],
  };
  return {
    key,
    run: new StudyRun(study, new StudyData(study, (id) => ({ id, dataset: datasets.get(id) as Dataset }))),
  };
}
