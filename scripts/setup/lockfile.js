import { existsSync, readFileSync } from 'node:fs';

/**
 * @typedef {object} LockedPackage
 * @property {string} [version]
 * @property {boolean} [optional]
 * @property {string[]} [os]
 * @property {string[]} [cpu]
 * @property {string[]} [libc]
 */

/**
 * @param {string} [lockfile]
 * @returns {[string, LockedPackage][]} Each package's folder and entry.
 */
export function lockedPackages(lockfile = 'package-lock.json') {
  if (!existsSync(lockfile)) return [];
  return Object.entries(JSON.parse(readFileSync(lockfile, 'utf8')).packages).filter(([folder]) => folder !== '');
}
