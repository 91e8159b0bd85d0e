// Ballast's side of each case, through the functions that the app calls. The settings match those in peers/.
import type { Dataset } from '../src-main/contract/data/dataset';
import { OBJECTIVES, type Objective } from '../src-main/contract/strategies/optimised';
import type { Strategy } from '../src-main/contract/strategies/strategy';
import { parseStudy, type Study } from '../src-main/contract/strategies/study';
import type { UniverseComparison } from '../src-main/contract/funds/universe';
import { joinComparison } from '../src-main/compose/funds/universe-study';
import { orZero } from '../src-main/core/stats/basics/missing';
import { sharpeRatio } from '../src-main/core/stats/returns/performance';
import { range } from '../src-main/core/stats/basics/range';
import { StudyData, newCache } from '../src-main/core/study/study-data';
import { StudyRun } from '../src-main/core/study/study-run';
import { loadUniverses } from '../src-main/core/funds/peer-group';
import { rankUniverses } from '../src-main/core/funds/ranked-universes';
import { readDataset } from '../src-main/import/read-dataset';
import { filesAt, loadSources } from '../src-main/import/read-paths';
import { openForReading } from '../src-main/store/database/database';
import { Library } from '../src-main/store/library/library';
import { fundTable } from '../src-main/views/funds/fund-table';
import { ACCOUNT_CASES } from './account-cases';
import { ORDER_CASES } from './order-cases';
import { clock, timed, type Case } from './timing';

type Sort = [days: number, groups: number, costBps: number];

const USUAL: Sort = [252, 5, 10];
const SHRUNK = { type: 'minimum-variance', universe: 'd', days: 252, model: { type: 'shrunk' } };
const NAME = 'Tested';

function read(path: string): Dataset {
  return readDataset(loadSources(filesAt(path)), {}).dataset;
}

function sumsOf({ columns }: Dataset['table']): number[] {
  return columns.map(({ values }) => {
    let total = 0;
    for (let row = 0; row < values.length; row++) total += orZero(values[row]);
    return total;
  });
}

function studyOf(strategy: object, file = 'data.csv'): Study {
  return parseStudy({ format: 1, data: { d: { file } }, strategies: [{ name: NAME, ...strategy }] });
}

function lowVolatilityStudy([days, groups, costBps] = USUAL, file?: string): Study {
  return studyOf({ type: 'sort', universe: 'd', signal: { type: 'volatility', days }, groups, long: 1, costBps }, file);
}

/** Those that the command line runs, given the name of their file of data. */
export const STUDIES = {
  quintile: (file: string) => lowVolatilityStudy(USUAL, file),
  shrunk: (file: string) => studyOf(SHRUNK, file),
};

function dataOf(owner: Pick<Study, 'data'>, dataset: Dataset, cache = newCache()): StudyData {
  return new StudyData(owner, () => ({ id: 'd', dataset }), cache);
}

function backtest(dataset: Dataset, sort: Sort, cache = newCache()): Float64Array {
  const study = lowVolatilityStudy(sort);
  return new StudyRun(study, dataOf(study, dataset, cache)).result(NAME).total;
}

function change(sorts: Sort[]): Case {
  return (path) => {
    const dataset = read(path);
    return timed((turn) => {
      const cache = newCache();
      backtest(dataset, USUAL, cache);
      return () => backtest(dataset, sorts[turn % sorts.length], cache);
    });
  };
}

function managed(days: number, volatility: number, maxExposure: number): Strategy {
  const [forecast, scale] = [{ type: 'rolling', days } as const, { type: 'target', volatility } as const];
  return { name: NAME, type: 'managed', of: 'd/Market', forecast, power: 1, scale, maxExposure, costBps: 10 };
}

/** A strategy's backtest, with the data in memory. */
function running(strategy: object): Case {
  return (path) => {
    const [dataset, study] = [read(path), studyOf(strategy)];
    return timed(() => () => new StudyRun(study, dataOf(study, dataset)).result(NAME).total);
  };
}

/** Every fifth simulated asset lists late, so it is left out. */
function optimised(objective: Objective): [string, Case] {
  const of = range(1, 24).flatMap((number) => (number % 5 === 0 ? [] : `d/S${number}`));
  const limits = objective === 'equal-risk' ? {} : { maxWeight: 0.2, volatility: 0.25 };
  return [objective, running({ type: 'optimised', of, objective, ...limits })];
}

export const CASES: Record<string, Case> = {
  idle: () => [0, []],
  ...ACCOUNT_CASES,
  ...ORDER_CASES,
  ...Object.fromEntries(OBJECTIVES.map(optimised)),

  shrunk: running(SHRUNK),
  garch: running({ ...managed(21, 0.12, 1.5), forecast: { type: 'garch', refitMonths: 1 }, rebalanceWeeks: 1 }),
  figarch: running({ ...managed(21, 0.12, 1.5), forecast: { type: 'figarch', refitMonths: 1 } }),

  parse(path) {
    const [seconds, { table }] = timed(() => () => read(path));
    return [seconds, sumsOf(table)];
  },

  /** Once, so that the peak memory is that of one reading. */
  parseOnce(path) {
    const start = clock();
    const { table } = read(path);
    return [clock() - start, sumsOf(table)];
  },

  /** Once, from a library that holds the file. */
  stored(path) {
    const start = clock();
    const { datasets } = new Library(openForReading(`${path}.sqlite`));
    const { table } = datasets.read(1, 1).dataset;
    return [clock() - start, sumsOf(table)];
  },

  backtest(path) {
    const dataset = read(path);
    return timed(() => () => backtest(dataset, USUAL));
  },

  groups: change([3, 4, 6, 8, 10].map((groups) => [252, groups, 10])),
  cost: change([5, 15, 20, 25, 30].map((cost) => [252, 5, cost])),
  window: change([63, 126, 189, 315, 378].map((days) => [days, 5, 10])),

  /** From the file, once, so that the peak memory is that of one run. */
  once(path) {
    const start = clock();
    const returns = backtest(read(path), USUAL);
    return [clock() - start, returns];
  },

  funds(path) {
    const dataset = read(path);
    const universe = { name: 'Funds', data: { d: { file: path } }, members: [{ dataset: 'd' }] };
    const board: UniverseComparison = { data: {}, universes: [universe] };
    const joined = joinComparison(board);
    const [seconds, { rows }] = timed(
      () => () => fundTable(rankUniverses(board, loadUniverses(joined, dataOf(joined.study, dataset)))),
    );
    return [seconds, rows.flatMap(({ values }) => values.filter((value) => typeof value === 'number'))];
  },

  sweep(path) {
    const dataset = read(path);
    const variants = range(1, 10).flatMap((months) =>
      range(6, 15).flatMap((target) => range(10, 19).map((cap) => managed(21 * months, target / 100, cap / 10))),
    );
    const study = studyOf(variants[0]);
    return timed(() => () => {
      const run = new StudyRun(study, dataOf(study, dataset));
      return variants.map((variant) => sharpeRatio(run.track(variant).excess));
    });
  },
};
