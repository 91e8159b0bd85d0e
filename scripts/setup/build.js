// Completes an install, whether or not install scripts ran, and builds. It runs on any Node from 20.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { lockedPackages } from './lockfile.js';

const PACKAGED_NODE = join('node_modules', 'node', 'bin', process.platform === 'win32' ? 'node.exe' : 'node');
const QUIETLY = ['--no-audit', '--no-fund', '--loglevel=error'];
const CHECK_CONNECTION = 'Check the connection, and any proxy in "npm config list". Then run the command again.';

/**
 * @param {string} message
 * @returns {never}
 */
function fail(message) {
  console.error(message);
  process.exit(1);
}

/**
 * @param {string} node The Node to run npm on.
 * @param {string[]} args
 * @param {string} failure What to say, after npm's own words, if it fails.
 * @returns {void}
 */
function runNpm(node, args, failure) {
  const npm = process.env.npm_execpath ?? fail('Run this as "npm run setup".');
  const { status, stdout, stderr, error } = spawnSync(node, [npm, ...args], { encoding: 'utf8' });
  if (status !== 0) fail([stdout, stderr, error?.message, failure].filter(Boolean).join('\n'));
  process.stderr.write(stderr);
}

/**
 * npm silently leaves out a tool's binary that asks for a newer Node than npm runs on, as on Node 20.18 or 22.11.
 * @returns {boolean}
 */
function lacksBinaries() {
  return lockedPackages().some(
    ([folder, { os, cpu, libc }]) =>
      os?.includes(process.platform) && cpu?.includes(process.arch) && !libc?.includes('musl') && !existsSync(folder),
  );
}

if (!existsSync(PACKAGED_NODE))
  runNpm(
    process.execPath,
    ['rebuild', 'node', '--ignore-scripts=false', ...QUIETLY],
    `The Node that Ballast runs on could not be fetched. ${CHECK_CONNECTION}`,
  );
if (lacksBinaries())
  runNpm(
    PACKAGED_NODE,
    ['install', '--no-save', '--ignore-scripts', '--include=dev', '--include=optional', ...QUIETLY],
    `The build's tools could not be fetched. ${CHECK_CONNECTION}`,
  );
runNpm(
  process.execPath,
  ['run', '--silent', 'build'],
  'Ballast could not be built. If you changed none of its files, delete node_modules and run the command again.',
);
