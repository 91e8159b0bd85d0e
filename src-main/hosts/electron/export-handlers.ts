import { existsSync, statSync } from 'node:fs';
import { basename, dirname, extname, join } from 'node:path';
import { app, dialog, shell } from 'electron';
import { InputError } from '../../contract/basics/errors';
import type { Written } from '../../contract/calls/desktop';
import { copyBackup, writeWhole } from '../../service/files/write-file';
import type { DesktopContext, DesktopHandlers } from './desktop-context';

// Nothing that the system might run is handed to it. A shared study would only be added to the library again.
const SHOWN_BY_OTHER_PROGRAMS = /\.(pdf|pptx|xlsx|csv|png|svg)$/i;

function canOpen(path: string): boolean {
  return SHOWN_BY_OTHER_PROGRAMS.test(path) || statSync(path).isDirectory();
}

export function noteWritten(path: string, { written }: DesktopContext): Written {
  return { name: basename(path), handle: written.add({ path }), canOpen: canOpen(path) };
}

function requireStillThere(path: string): string {
  if (existsSync(path)) return path;
  throw new InputError(`"${path}" is no longer there.`, 'It has been moved or deleted, or its drive is not connected.');
}

export function openWithTheSystem(path: string): null {
  if (!canOpen(requireStillThere(path)))
    throw new InputError(`Ballast does not open "${path}".`, 'Show it in its folder instead.');
  // Not awaited: on Linux it settles only when the other program ends, if at all.
  void shell.openPath(path).then((failure) => {
    if (failure) dialog.showErrorBox(`"${basename(path)}" cannot be opened`, failure);
  });
  return null;
}

async function saveWithDialog(
  name: string,
  context: DesktopContext,
  write: (path: string) => Promise<void>,
): Promise<Written | null> {
  const { window, preferences } = context;
  const extension = extname(name).slice(1);
  const { lastExportFolder = '' } = preferences.values;
  const { canceled, filePath } = await dialog.showSaveDialog(window.show(), {
    title: 'Save as',
    defaultPath: join(existsSync(lastExportFolder) ? lastExportFolder : app.getPath('documents'), basename(name)),
    filters: [{ name: extension.toUpperCase(), extensions: [extension] }],
    // Linux replaces a file without asking unless it is told to ask.
    properties: ['createDirectory', 'showOverwriteConfirmation'],
  });
  if (canceled) return null;
  await write(filePath);
  // A folder's name may be a client's, and the preferences are not encrypted.
  if (!context.service.lock.isLocked) preferences.changeIfPossible({ lastExportFolder: dirname(filePath) });
  return noteWritten(filePath, context);
}

export const exportHandlers: DesktopHandlers<'exports'> = {
  'exports.save': ({ name, base64 }, context) =>
    saveWithDialog(name, context, (path) => writeWhole(path, Buffer.from(base64, 'base64'))),

  'exports.saveBackup'({ name }, context) {
    const backup = context.service.backupPath(name);
    return saveWithDialog(backup, context, (path) => copyBackup(backup, path));
  },

  'exports.open': ({ handle }, { written }) => openWithTheSystem(written.find(handle).path),

  'exports.show'({ handle }, { written }) {
    shell.showItemInFolder(requireStillThere(written.find(handle).path));
    return null;
  },
};
