import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import type { Environment } from '../compute/workspace/workspace';
import { protectLibrary } from '../service/files/protected-files';

// Every bundle and chunk of the main build lies directly in out/main.
const BUILD = join(import.meta.dirname, '..');

export const RENDERER_FOLDER = join(BUILD, 'renderer');
export const COMPUTE_ENTRY = join(BUILD, 'main', 'compute.js');
export const APP_ICON = join(BUILD, '..', 'resources', 'icon.png');
export const PRELOAD_SCRIPT = join(BUILD, 'preload', 'index.cjs');

const OWN_FOLDER = 'Ballast';
const LIBRARY = 'library.sqlite';

/**
 * A library also counts if it is half restored, or if only its backups are left. An empty folder does not, since
 * Electron may have made it.
 */
function holdsLibrary(applicationData: string): boolean {
  return [LIBRARY, `${LIBRARY}.restored`, 'library backups'].some((name) =>
    existsSync(join(applicationData, OWN_FOLDER, name)),
  );
}

/** The roaming folder is often a network share, where SQLite's log is unsafe, so only a library already there uses it. */
function windowsApplicationData(): string {
  const local = process.env.LOCALAPPDATA || join(homedir(), 'AppData', 'Local');
  const roaming = process.env.APPDATA || join(homedir(), 'AppData', 'Roaming');
  if (holdsLibrary(local)) return local;
  // A new library, made while the share is out of reach, would hide the one on it for good.
  const isOutOfReach = roaming.startsWith('\\\\') && !existsSync(roaming);
  return isOutOfReach || holdsLibrary(roaming) ? roaming : local;
}

function applicationData(): string {
  if (process.platform === 'win32') return windowsApplicationData();
  if (process.platform === 'darwin') return join(homedir(), 'Library', 'Application Support');
  return process.env.XDG_CONFIG_HOME || join(homedir(), '.config');
}

/** All three hosts share one library unless told otherwise. */
export function environmentFor(libraryPath = process.env.BALLAST_LIBRARY): Environment {
  const usual = resolve(applicationData(), OWN_FOLDER, LIBRARY);
  const chosen = libraryPath ? resolve(libraryPath) : usual;
  [usual, chosen].forEach(protectLibrary);
  return { libraryPath: chosen, resources: join(BUILD, 'resources') };
}
