// Packages the built app for the tests in Electron. Run as a program, it prints the folder that holds the app.
import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { createHash } from 'node:crypto';
import { downloadElectron, electronBinary } from '../../scripts/start/download.js';
import { ROOT, shared } from './places.ts';

// Not in dist, since the runtime may be one that is for tests alone, and another user must be able to reach it.
const OUTPUT = join(tmpdir(), `ballast-packaged-${createHash('sha256').update(ROOT).digest('hex').slice(0, 8)}`);
const TO_STANDARD_ERROR = { cwd: ROOT, encoding: 'utf8', stdio: ['ignore', 2, 2] };

/** Electron's own download where it can be had, and else the runtime beside the reference data. */
async function electronFolder() {
  const failure = electronBinary() ? '' : await downloadElectron();
  if (electronBinary()) return dirname(electronBinary());
  if (existsSync(shared('electron-runtime')))
    return execFileSync('bash', [shared('electron-runtime')], {
      encoding: 'utf8',
      stdio: ['ignore', 'pipe', 2],
    }).trim();
  if (process.env.CI) throw new Error(`There is no Electron to test on, and none in ../shared. ${failure}`);
}

async function packageApp() {
  const electron = await electronFolder();
  if (!electron) return undefined;
  const version = readFileSync(join(electron, 'version'), 'utf8').trim().replace(/^v/, '');
  const settings = [`electronDist=${electron}`, `electronVersion=${version}`, `directories.output=${OUTPUT}`];
  const builder = ['node_modules/electron-builder/cli.js', '--linux', 'dir', '--publish', 'never'];
  execFileSync(process.execPath, [...builder, ...settings.map((each) => `-c.${each}`)], TO_STANDARD_ERROR);
  execFileSync('chmod', ['-R', 'a+rX', OUTPUT]);
  return join(OUTPUT, process.arch === 'x64' ? 'linux-unpacked' : `linux-${process.arch}-unpacked`);
}

/** @public Vitest runs this once before the tests. BALLAST_PACKAGED may name an app that is installed already. */
export async function setup() {
  if (process.env.BALLAST_PACKAGED || process.platform !== 'linux') return;
  const folder = await packageApp();
  if (folder) process.env.BALLAST_PACKAGED = join(folder, 'ballast');
}

if (import.meta.main) {
  // The download says what it is doing, and only the folder may go to standard output.
  const print = console.log;
  console.log = console.error;
  print((await packageApp()) ?? '');
}
