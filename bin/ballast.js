#!/usr/bin/env node
// Starts on Node 20, and runs itself again on the newer Node that the package brings, which SQLite's binding needs.
import module from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const require = module.createRequire(import.meta.url);
// To import it would load its promises and streams too.
const { existsSync } = /** @type {typeof import('node:fs')} */ (require('node:fs'));

const NEEDED_NODE = 24;
const CLI = new URL('../out/main/cli.js', import.meta.url);
// Node keeps its compiled code here, and goes without where it cannot. Its default folder is one that other users can write to.
const COMPILE_CACHE = fileURLToPath(new URL('../node_modules/.cache/compiled', import.meta.url));

/**
 * @param {string} message
 * @returns {never}
 */
function fail(message) {
  console.error(message);
  process.exit(1);
}

/** @returns {string | undefined} */
function packagedNode() {
  try {
    const folder = dirname(require.resolve('node/package.json'));
    return ['node', 'node.exe'].map((name) => join(folder, 'bin', name)).findLast((path) => existsSync(path));
  } catch {
    return undefined;
  }
}

/** @returns {Promise<void>} */
async function runOnPackagedNode() {
  const { spawn } = await import('node:child_process');
  const missing = `Ballast needs Node ${NEEDED_NODE}, and the copy that comes with it is missing. Run "npm install" again with install scripts allowed, or install Node ${NEEDED_NODE}.`;
  const child = spawn(packagedNode() ?? fail(missing), [fileURLToPath(import.meta.url), ...process.argv.slice(2)], {
    stdio: 'inherit',
  });
  for (const signal of /** @type {const} */ (['SIGINT', 'SIGTERM', 'SIGHUP']))
    process.on(signal, () => child.kill(signal));
  child.on('error', () => fail(missing)).on('exit', (code) => process.exit(code ?? 1));
}

if (!existsSync(CLI)) fail('Ballast is not built yet. Run "npm install" in its folder.');
if (parseInt(process.versions.node) >= NEEDED_NODE) {
  // The compute processes inherit it.
  process.env.NODE_COMPILE_CACHE ??= COMPILE_CACHE;
  module.enableCompileCache();
  await import(CLI.href);
} else await runOnPackagedNode();
