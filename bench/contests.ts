// The rows that are timed in a process of their own. To add one, write its case in cases.ts and list it here.
import { OBJECTIVES, type Objective } from '../src-main/contract/strategies/optimised';
import type { DataName } from './data';
import type { STUDIES } from './cases';
import type { Peer } from './peers';
import type { Limits } from './table';

export interface Contest extends Limits {
  /** Picks the row on the command line. */
  name: string;
  label: string;
  /** Its name in cases.ts, if that differs. */
  work?: string;
  /** For a row that is `ballast run` as a whole process, against the peers' whole scripts. */
  study?: keyof typeof STUDIES;
  data: DataName;
  peers?: Peer[];
  /** How far a peer's results may lie from Ballast's. */
  tolerance?: number;
  /** The lead wanted over every version of a peer. */
  leads?: [times: number, over: Peer][];
}

const pandas = (...call: string[]): Peer => ({ name: 'pandas {}', needs: ['pandas'], call });
const polars = (...call: string[]): Peer => ({ name: 'polars {}', needs: ['polars'], call });
// polars reads its file, before the clock starts.
const numpy = (...call: string[]): Peer => ({ name: 'NumPy {}', needs: ['numpy', 'polars'], call });

const BACKTEST = pandas('sorts_in_pandas.in_memory');
const SCRIPT = pandas('sorts_in_pandas.script');
const POLARS_SCRIPT = { ...polars('sorts_in_numpy.script'), name: 'polars {} with NumPy' };
const FUNDS = pandas('funds.in_pandas');
const SWEEP: Peer = { name: 'NumPy {}', needs: ['numpy', 'pandas'], call: ['sweeps.in_numpy'] };
const ACCOUNTS = [{ ...pandas('accounts.in_pandas'), name: 'pandas {} with NumPy' }, polars('accounts.in_polars')];

function afterChangeOf(setting: string): Contest {
  const again = pandas('sorts_in_pandas.change', setting);
  return {
    name: setting,
    label: `After a change of ${setting}`,
    data: 'panel',
    peers: [again, { ...pandas('sorts_in_pandas.change_kept', setting), name: 'tuned pandas {}' }],
    leads: [[10, again]],
  };
}

function leastVariance(name: string, assets: string, data: DataName, mostSeconds: number): Contest {
  const label = `Shrunk minimum variance, ${assets} assets, monthly for 20 years`;
  return { name, label, work: 'shrunk', data, peers: [numpy('least_variance.in_numpy')], tolerance: 1e-8, mostSeconds };
}

function optimised(objective: Objective): Contest {
  const peer: Peer = {
    name: 'cvxpy {} with Clarabel',
    needs: ['cvxpy', 'pandas'],
    call: ['mixes.in_cvxpy', objective],
  };
  return {
    name: `mix-${objective}`,
    label: `An optimised mix of 20 assets, monthly for 20 years: \`${objective}\``,
    work: objective,
    data: 'mixes',
    peers: [peer],
    tolerance: 1e-4,
    leads: [[1, peer]],
    mostSeconds: objective === 'least-variance' ? 1 : undefined,
  };
}

export const CONTESTS: Contest[] = [
  {
    name: 'parse',
    label: 'Read the 512-stock panel from CSV',
    data: 'panel',
    peers: [pandas('reading.csv_in_pandas'), polars('reading.csv_in_polars')],
  },
  {
    name: 'workbook',
    label: 'Read a workbook of 2,000 assets × 2,500 days',
    work: 'parseOnce',
    data: 'workbook',
    peers: [
      { name: 'pandas {} with calamine', needs: ['pandas', 'python-calamine'], call: ['reading.workbook_in_pandas'] },
      { name: 'polars {}', needs: ['polars', 'fastexcel'], call: ['reading.workbook_in_polars'] },
    ],
    mostSeconds: 2.6,
    mostBytes: 400e6,
  },
  {
    name: 'backtest',
    label: 'The panel’s low-volatility quintile, data in memory',
    data: 'panel',
    peers: [BACKTEST, numpy('sorts_in_numpy.in_memory')],
    leads: [[3, BACKTEST]],
  },
  ...['groups', 'cost', 'window'].map(afterChangeOf),
  {
    name: 'script',
    label: '`ballast run` on the panel, as a whole process',
    study: 'quintile',
    data: 'panel',
    peers: [SCRIPT, POLARS_SCRIPT],
    leads: [
      [2, SCRIPT],
      [1, POLARS_SCRIPT],
    ],
  },
  {
    name: 'old-node',
    label: 'The same, started by Node 20',
    study: 'quintile',
    data: 'panel',
    peers: [SCRIPT, POLARS_SCRIPT],
    leads: [[1.5, SCRIPT]],
  },
  { name: 'funds', label: 'Fund table, 5,000 funds over 20 years', data: 'funds', peers: [FUNDS], leads: [[3, FUNDS]] },
  {
    name: 'sweep',
    label: '1,000 managed variants, 100 years of days',
    data: 'market',
    peers: [pandas('sweeps.in_pandas'), SWEEP],
    leads: [[1, SWEEP]],
  },
  ...OBJECTIVES.map(optimised),
  leastVariance('shrunk', '512', 'panel', 1.8),
  {
    name: 'shrunk-run',
    label: 'The same as a whole `ballast run`, with two more backtests on repaired prices',
    study: 'shrunk',
    data: 'panel',
    peers: [{ ...polars('least_variance.script'), name: 'polars {} with NumPy, once' }],
    tolerance: 1e-8,
    mostSeconds: 1.5,
  },
  leastVariance('shrunk-wide', '2,000', 'broad', 4.1),
  {
    name: 'garch',
    label: 'Weekly GARCH, refitted monthly for 100 years',
    data: 'market',
    peers: [{ name: 'arch {}', needs: ['arch'], call: ['fitted.garch'] }],
    mostSeconds: 2.2,
  },
  { name: 'figarch', label: 'FIGARCH, refitted monthly for 100 years', data: 'market', mostSeconds: 3.1 },
  {
    name: 'accounts-returns',
    label: 'Daily returns of 400 accounts over 10 years, data in memory',
    work: 'accountReturns',
    data: 'books',
    peers: ACCOUNTS,
    leads: ACCOUNTS.map((peer) => [1, peer]),
  },
  {
    name: 'accounts-stored',
    label: 'The same from the library, once',
    work: 'storedAccountReturns',
    data: 'books',
    mostSeconds: 2,
  },
  {
    name: 'accounts-page',
    label: 'One account’s page (median)',
    work: 'accountPage',
    data: 'books',
    mostSeconds: 0.15,
  },
  {
    name: 'accounts-orders',
    label: 'All orders of 400 accounts, checked, in one process that has read nothing',
    work: 'firstOrders',
    data: 'books',
    mostSeconds: 2,
  },
  {
    name: 'accounts-orders-again',
    label: 'The same orders again, as after a change of the terms',
    work: 'ordersAgain',
    data: 'books',
    mostSeconds: 1,
  },
];
