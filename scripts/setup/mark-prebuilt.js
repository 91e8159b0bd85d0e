// better-sqlite3 comes built, and says so with `gypfile: false`. npm leaves that out of the lockfile, and then compiles
// the package, which needs Python. npm does obey the mark there, so this puts it back whenever npm has written the file.
import { readFileSync, writeFileSync } from 'node:fs';

const LOCKFILE = 'package-lock.json';

const lock = JSON.parse(readFileSync(LOCKFILE, 'utf8'));
const drivers = ['better-sqlite3', 'better-sqlite3-multiple-ciphers'].map(
  (name) => lock.packages[`node_modules/${name}`],
);
if (drivers.some(({ gypfile }) => gypfile !== false)) {
  for (const driver of drivers) driver.gypfile = false;
  writeFileSync(LOCKFILE, `${JSON.stringify(lock, null, 2)}\n`);
}
