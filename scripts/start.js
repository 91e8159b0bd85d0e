// Opens the desktop app, or the same app in a browser where Electron cannot be had or cannot run.
import { spawn } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const ELECTRON_PACKAGE = join('node_modules', 'electron');
const LONGEST_DOWNLOAD_MS = 180_000;
const LONGEST_FAILED_START_MS = 10_000;

/**
 * @param {string} command
 * @param {string[]} args
 * @param {import('node:child_process').SpawnOptions} [options]
 * @returns {Promise<number>} The exit code.
 */
function run(command, args, options = {}) {
  const child = spawn(command, args, { stdio: 'inherit', ...options });
  const stop = () => void child.kill();
  process.on('SIGTERM', stop);
  return new Promise((resolve) => child.on('error', () => resolve(1)).on('exit', (code) => resolve(code ?? 1)));
}

/**
 * Importing the `electron` package would start a download, so its files are looked at instead.
 * @returns {string | undefined}
 */
function electronBinary() {
  const pointer = join(ELECTRON_PACKAGE, 'path.txt');
  const binary = existsSync(pointer) ? join(ELECTRON_PACKAGE, 'dist', readFileSync(pointer, 'utf8').trim()) : undefined;
  return binary && existsSync(binary) ? binary : undefined;
}

/** @returns {Promise<string>} Why the desktop app did not run. If it did, the process ends with it. */
async function runDesktopApp() {
  if (process.env.BALLAST_HOST === 'browser') return 'BALLAST_HOST is "browser".';
  if (process.platform === 'linux' && !process.env.DISPLAY && !process.env.WAYLAND_DISPLAY)
    return 'There is no display for Electron.';
  if (!electronBinary()) {
    console.log('Fetching Electron, once. Set BALLAST_HOST=browser to do without it.');
    await run(process.execPath, [join(ELECTRON_PACKAGE, 'install.js')], {
      stdio: 'ignore',
      timeout: LONGEST_DOWNLOAD_MS,
    });
  }
  const binary = electronBinary();
  if (!binary) return "Electron's binary could not be downloaded.";
  const startedAt = Date.now();
  const code = await run(binary, ['.']);
  if (code === 0 || Date.now() - startedAt > LONGEST_FAILED_START_MS) process.exit(code);
  return 'Electron could not start on this machine.';
}

console.log(`${await runDesktopApp()} Opening Ballast in your browser instead.`);
process.exit(await run(process.execPath, [join('bin', 'ballast.js'), 'serve', '--open', ...process.argv.slice(2)]));
