import { dirname, join, resolve } from 'node:path';
import { run } from './run.js';

const LONGEST_FAILED_START_MS = 10_000;

/**
 * @param {string} binary
 * @param {string} errors What Electron wrote before it ended.
 * @returns {string}
 */
function causeAndRemedy(binary, errors) {
  if (/Running as root/.test(errors)) return 'Its sandbox does not run as root. Start Ballast as an ordinary user.';
  if (/SUID sandbox helper|No usable sandbox/.test(errors)) {
    const helper = `'${join(resolve(dirname(binary)), 'chrome-sandbox').replaceAll("'", "'\\''")}'`;
    return [
      'The system does not let it set up its sandbox, as is the rule from Ubuntu 24.04.',
      "Install Ballast's .deb, or have an administrator run this once:",
      `  sudo chown root ${helper} && sudo chmod 4755 ${helper}`,
    ].join('\n');
  }
  const library = /error while loading shared libraries: ([^:]+)/.exec(errors)?.[1];
  if (library) return `The system lacks ${library}. Install the package that holds it.`;
  if (/Missing X server|platform failed to initialize/.test(errors))
    return 'It cannot reach the display. Start Ballast from a terminal on the desktop.';
  const refusal = /^spawn .*\b(E[A-Z]+|UNKNOWN)$/m.exec(errors)?.[1];
  if (refusal) return `The system refused to run it (${refusal}). Ask your administrator to allow ${resolve(binary)}.`;
  return 'Any reason that it gave is above. Delete node_modules/electron/dist to have it unpacked afresh.';
}

/**
 * @param {string} binary
 * @returns {Promise<string>} Why it did not start, and the remedy. If it did, the process ends with it.
 */
export async function runElectron(binary) {
  const startedAt = Date.now();
  // An editor built on Electron can leave this set in its terminal, and the app would then start as plain Node.
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined };
  // Windows throws at once where a policy forbids the program.
  const { code, errors } = await Promise.resolve()
    .then(() => run(binary, ['.'], { env, errors: 'both' }))
    .catch((error) => ({ code: 1, errors: String(error.message) }));
  if (code === 0 || Date.now() - startedAt > LONGEST_FAILED_START_MS) process.exit(code);
  return `Electron could not start. ${causeAndRemedy(binary, errors)}`;
}
