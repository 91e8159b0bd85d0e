// Prints the table of docs/development/performance.md, which gives the options. Name rows after `--` to run only those.
import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { cpus, totalmem } from 'node:os';
import { delimiter } from 'node:path';
import { parseArgs } from 'node:util';
import { bookedLibrary, importBooks, lockAccounts, reviewAccounts, scaleUpBooks } from './accounts';
import { amongManyClients, onTheClients } from './clients-screen';
import { CONTESTS } from './contests';
import { REAL_PANEL } from './data';
import { APP_SESSIONS, measureInTheApp } from './in-the-app';
import { simulateTheModels } from './models';
import { pythonsAt } from './peers';
import { openStored, race, scaleUp } from './race';
import { printHeader } from './table';

const { values: options, positionals: named } = parseArgs({
  allowPositionals: true,
  options: {
    python: { type: 'string', multiple: true, default: process.env.PYTHON?.split(delimiter) ?? ['python3'] },
    'old-node': { type: 'string' },
    alone: { type: 'boolean' },
    cpu: { type: 'boolean' },
  },
});
const OTHER_ROWS = {
  'accounts-import': importBooks,
  'accounts-reviews': reviewAccounts,
  'accounts-locked': lockAccounts,
  'accounts-scale': scaleUpBooks,
  'accounts-screen': () => measureInTheApp(onTheClients, bookedLibrary('books')),
  'accounts-many': () => measureInTheApp(amongManyClients, bookedLibrary('books-many')),
  scale: scaleUp,
  stored: openStored,
  models: simulateTheModels,
};
/** Stands for all the rows whose names start with it. */
const GROUP = 'accounts';
const known = [...CONTESTS.map(({ name }) => name), ...Object.keys({ ...OTHER_ROWS, ...APP_SESSIONS }), GROUP];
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

console.log(
  `${cpus().length} cores of ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GB, ${process.platform},`,
  `Node ${process.versions.node}. Times are ${options.cpu ? 'processor time' : 'by the clock'}.\nThe 512-stock panel and`,
  `the 100 years of days are ${existsSync(REAL_PANEL) ? 'real' : 'simulated'}; all other data is simulated.\n`,
);
printHeader();
for (const contest of CONTESTS.filter(({ name }) => isWanted(name))) {
  const node = contest.name === 'old-node' ? oldNode : process.execPath;
  if (node) race(contest, pythons, node);
}
for (const [name, measure] of Object.entries(OTHER_ROWS)) if (isWanted(name)) await measure();
for (const [name, session] of Object.entries(APP_SESSIONS)) if (isWanted(name)) await measureInTheApp(session);
