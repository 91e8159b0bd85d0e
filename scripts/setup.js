// Makes a fresh clone ready, so that `npm start`, `npm test` and `npm run demo` need no step before them.
import { spawnSync } from 'node:child_process';
import { statSync } from 'node:fs';

/**
 * @param {string} path
 * @returns {number}
 */
function changedAt(path) {
  return statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
}

const isInstalled = changedAt('node_modules/.package-lock.json') >= changedAt('package-lock.json');
// Installing also builds, through the `prepare` script.
const command = isInstalled ? 'npm run --silent build' : 'npm ci --include=dev --no-audit --no-fund';
process.exit(spawnSync(command, { stdio: 'inherit', shell: true }).status ?? 1);
