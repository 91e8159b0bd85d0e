import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { ROOT } from './places';

/** Runs the app in `root` against the double of Electron, and gives what was seen. */
export function driveShell(root, scratch) {
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [join(ROOT, 'test/electron/drive.js'), root, scratch.folder],
    {
      env: { ...process.env, BALLAST_LIBRARY: scratch.path('library.sqlite') },
      encoding: 'utf8',
      timeout: 150_000,
    },
  );
  if (status !== 0) throw new Error(stderr);
  return JSON.parse(stdout);
}
