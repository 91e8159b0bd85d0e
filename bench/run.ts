// Prints the tables of docs/development/performance.md, which gives the options. Name rows after `--` to run only those.
import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { cpus, totalmem, type } from 'node:os';
import { delimiter, dirname } from 'node:path';
import { parseArgs } from 'node:util';
import { bookedLibrary, importBooks, issueReviews, lockAccounts, scaleUpBooks } from './accounts';
import { inTheApp } from './app-session';
import { atMonthEnd, onALargePortfolio, onIndia } from './client-work';
import { amongManyClients, onTheClients, onTheOrders } from './clients-screen';
import { CONTESTS } from './contests';
import { REAL_PANEL } from './data';
import { onTheLargeUniverse, onTheMarket } from './in-the-app';
import { idleWithTheSample, launchWithAccounts } from './launching';
import { simulateTheModels } from './models';
import { libraryWithADraft } from './order-cases';
import { pythonsAt } from './peers';
import { openStored, race, scaleUp } from './race';
import { printHeadOfRows, printHeadOfSteps } from './table';

type Rows = Record<string, () => unknown>;

const { values: options, positionals: named } = parseArgs({
  allowPositionals: true,
  options: {
    python: { type: 'string', multiple: true, default: process.env.PYTHON?.split(delimiter) ?? ['python3'] },
    'old-node': { type: 'string' },
    alone: { type: 'boolean' },
    cpu: { type: 'boolean' },
  },
});
const ROWS: Rows = {
  ...Object.fromEntries(
    CONTESTS.map((contest) => [
      contest.name,
      () => {
        const node = contest.name === 'old-node' ? oldNode : process.execPath;
        if (node) race(contest, pythons, node);
      },
    ]),
  ),
  'accounts-import': importBooks,
  'accounts-locked': lockAccounts,
  'accounts-scale': scaleUpBooks,
  scale: scaleUp,
  stored: openStored,
  models: simulateTheModels,
};
const APP_ROWS: Rows = {
  launch: () => inTheApp(launchWithAccounts, bookedLibrary('books')),
  idle: () => inTheApp(idleWithTheSample),
  'accounts-screen': () => inTheApp(onTheClients, bookedLibrary('books')),
  'accounts-draft': () => inTheApp(onTheOrders, libraryWithADraft(dirname(bookedLibrary('books')))),
  'accounts-many': () => inTheApp(amongManyClients, bookedLibrary('books-many')),
  'accounts-reviews': () => inTheApp(issueReviews, bookedLibrary('books')),
  portfolio: () => inTheApp(onALargePortfolio),
  india: () => inTheApp(onIndia),
  'month-end': () => inTheApp(atMonthEnd),
  app: () => inTheApp(onTheMarket),
  'app-large': () => inTheApp(onTheLargeUniverse),
};
/** Stands for all the rows whose names start with it. */
const GROUP = 'accounts';
const known = [...Object.keys({ ...ROWS, ...APP_ROWS }), GROUP];
const unknown = named.find((name) => !known.includes(name));
if (unknown) {
  console.error(`There is no row "${unknown}". Choose from ${known.join(', ')}.`);
  process.exit(2);
}
const isWanted = (name: string): boolean =>
  named.length === 0 || named.includes(name) || (named.includes(GROUP) && name.startsWith(GROUP));
if (options.cpu) process.env.BENCH_CLOCK = 'cpu';
// Where this is set, Node 20 reads every certificate as it starts, which more than doubles its start.
delete process.env.NODE_EXTRA_CA_CERTS;
const pythons = options.alone ? [] : pythonsAt(options.python);
const oldNode = options['old-node'];
if (oldNode && !execFileSync(oldNode, ['--version'], { encoding: 'utf8' }).startsWith('v20.')) {
  console.error(`"${oldNode}" is not Node 20.`);
  process.exit(2);
}

/** A row that fails says so on standard error, and the others still run. */
async function printTable(printHead: () => void, rows: Rows): Promise<void> {
  const wanted = Object.entries(rows).filter(([name]) => isWanted(name));
  if (wanted.length > 0) printHead();
  for (const [name, measure] of wanted) {
    try {
      await measure();
    } catch (error) {
      console.error(`The row "${name}" failed.`, error);
      process.exitCode = 1;
    }
  }
}

console.log(
  `Measured on ${cpus().length} cores of ${cpus()[0].model} with ${Math.round(totalmem() / 2 ** 30)} GB, under`,
  `${type()} and Node ${process.versions.node}. Times are ${options.cpu ? 'processor time' : 'by the clock'}.\nThe 512-stock`,
  `panel and the 100 years of days are ${existsSync(REAL_PANEL) ? 'real' : 'simulated'}.`,
);
await printTable(printHeadOfRows, ROWS);
await printTable(printHeadOfSteps, APP_ROWS);
