// Exits with 1 unless node_modules holds what the lockfile names. The shell then installs, once this process has ended:
// it may be running on the Node in node_modules, and Windows cannot delete a program that is running.
import { lockedPackages } from './lockfile.js';

// npm writes this list last, so an install that was cut short has none.
const installed = new Map(lockedPackages('node_modules/.package-lock.json'));
const isInstalled = lockedPackages().every(([folder, { version, optional }]) =>
  installed.has(folder) ? installed.get(folder)?.version === version : optional,
);
if (!isInstalled) {
  console.log('Installing what Ballast needs. This takes a minute or two, once.');
  process.exitCode = 1;
}
