// `npm run bench` runs everything. Name cases after `--` to run only those: parse, backtest, … scale, app.
import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { cpus, totalmem } from 'node:os';
import { REAL_PANEL } from './data';
import { measureTheApp } from './in-the-app';
import { python } from './processes';
import { raceAgainstPandas, scaleUp } from './versus-pandas';

const named = process.argv.slice(2);
const isWanted = (name: string): boolean => named.length === 0 || named.includes(name);
const versions = execFileSync(python(), [
  '-c',
  'import numpy, pandas; print(f"pandas {pandas.__version__}, NumPy {numpy.__version__}", end="")',
]).toString();

console.log(
  `${cpus().length} cores of ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GB, ${process.platform}.`,
  `Node ${process.versions.node}, ${versions}.`,
  `The panel and the market are ${existsSync(REAL_PANEL) ? 'real' : 'simulated'}; all other data is simulated.`,
);
raceAgainstPandas(isWanted);
if (isWanted('scale')) scaleUp();
if (isWanted('app')) await measureTheApp();
