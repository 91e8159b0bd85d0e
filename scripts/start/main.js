// Opens the desktop app, or the same app in a browser where Electron cannot be had or cannot run.
import { join } from 'node:path';
import { downloadElectron, electronBinary } from './download.js';
import { runElectron } from './electron.js';
import { run } from './run.js';

/** @returns {Promise<string>} Why the desktop app did not run, and the remedy. If it did, the process ends with it. */
async function runDesktopApp() {
  if (process.env.BALLAST_HOST === 'browser') return 'BALLAST_HOST is "browser".';
  if (process.platform === 'linux' && !process.env.DISPLAY && !process.env.WAYLAND_DISPLAY)
    return 'There is no display for Electron.';
  const failure = electronBinary() ? undefined : await downloadElectron();
  const binary = electronBinary();
  return binary ? runElectron(binary) : `Electron could not be downloaded. ${failure}`;
}

console.log(`${await runDesktopApp()}\nOpening Ballast in your browser instead.`);
const { code } = await run(process.execPath, [
  join('bin', 'ballast.js'),
  'serve',
  '--window',
  ...process.argv.slice(2),
]);
process.exit(code);
