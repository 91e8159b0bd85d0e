// Node's own compile cache holds only what runs as a file loads. This one is made after the work, and holds all of it.
import { createRequire } from 'node:module';
import { Script } from 'node:vm';

// To import it would load its promises and streams too.
const { readFileSync, renameSync, statSync, writeFileSync } = process.getBuiltinModule('node:fs');

/**
 * @param {string} path
 * @returns {Buffer | undefined}
 */
function ifReadable(path) {
  try {
    return readFileSync(path);
  } catch {
    return undefined;
  }
}

/**
 * Loads a CommonJS file. Its compiled code is kept beside it, where each build clears it away.
 * @param {string} path
 * @returns {{ exports: unknown, keepCompiledCode: () => void }}
 */
export function loadKeptScript(path) {
  // The engine checks only the length of the source that the code was made from.
  const kept = `${path}.${statSync(path).mtimeMs}.compiled`;
  const cachedData = ifReadable(kept);
  const source = `(function (exports, require, __filename) {${readFileSync(path, 'utf8')}\n})`;
  const script = new Script(source, { filename: path, cachedData });
  const exports = {};
  /** @type {(...given: unknown[]) => void} */ (script.runInThisContext())(exports, createRequire(path), path);
  function keepCompiledCode() {
    if (cachedData && !script.cachedDataRejected) return;
    try {
      writeFileSync(`${kept}.${process.pid}`, script.createCachedData(), { flush: true });
      renameSync(`${kept}.${process.pid}`, kept);
    } catch {
      // Where the folder is read-only, each run compiles its own code.
    }
  }
  return { exports, keepCompiledCode };
}
