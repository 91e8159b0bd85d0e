#!/usr/bin/env node
// Starts on Node 20, and runs itself again on the newer Node that the package brings, which SQLite's binding needs.
import { existsSync } from 'node:fs';
import module from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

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
    const folder = dirname(module.createRequire(import.meta.url).resolve('node/package.json'));
    return ['node', 'node.exe'].map((name) => join(folder, 'bin', name)).findLast((path) => existsSync(path));
  } catch {
    return undefined;
  }
}

/** @returns {Promise<void>} */
async function runOnPackagedNode() {
  const { spawn } = await import('node:child_process');
  const missing = `Ballast needs Node ${NEEDED_NODE}, and the copy that comes with it is missing. Run "npm install" again with install scripts allowed, or install Node ${NEEDED_NODE}.`;
  const child = spawn(packagedNode() ?? fail(missing), [fileURLToPath(CLI), ...process.argv.slice(2)], {
    stdio: 'inherit',
    env: { NODE_COMPILE_CACHE: COMPILE_CACHE, ...process.env },
  });
  for (const signal of /** @type {const} */ (['SIGINT', 'SIGTERM', 'SIGHUP']))
    process.on(signal, () => child.kill(signal));
  child.on('error', () => fail(missing)).on('exit', (code) => process.exit(code ?? 1));
}

if (!existsSync(CLI)) fail('Ballast is not built yet. Run "npm install" in its folder.');
if (parseInt(process.versions.node) >= NEEDED_NODE) {
  module.enableCompileCache(COMPILE_CACHE);
  await import(CLI.href);
} else await runOnPackagedNode();
