import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import type { Environment } from '../compute/workspace';

// Every bundle and chunk of the main build lies directly in out/main.
const BUILD = join(import.meta.dirname, '..');

export const RENDERER_FOLDER = join(BUILD, 'renderer');
export const COMPUTE_ENTRY = join(BUILD, 'main', 'compute.js');
export const PRELOAD_SCRIPT = join(BUILD, 'preload', 'index.cjs');

function applicationData(): string {
  if (process.platform === 'win32') return process.env.APPDATA ?? join(homedir(), 'AppData', 'Roaming');
  if (process.platform === 'darwin') return join(homedir(), 'Library', 'Application Support');
  return process.env.XDG_CONFIG_HOME || join(homedir(), '.config');
}

/** All three hosts share one library unless told otherwise. */
export function environmentFor(libraryPath = process.env.BALLAST_LIBRARY): Environment {
  return {
    libraryPath: resolve(libraryPath || join(applicationData(), 'Ballast', 'library.sqlite')),
    resources: join(BUILD, 'resources'),
  };
}
