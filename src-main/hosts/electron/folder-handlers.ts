import { dirname } from 'node:path';
import { app, dialog } from 'electron';
import { InputError } from '../../contract/basics/errors';
import type { FolderRole, Folders } from '../../contract/calls/desktop';
import type { DesktopContext, DesktopHandlers } from './desktop-context';
import { noteWritten, openWithTheSystem } from './export-handlers';

const DIALOG_TITLES: Record<FolderRole, string> = {
  monthEnd: "Choose the folder for the months' documents",
  inbox: 'Choose the folder where new files arrive',
  backups: 'Choose the folder for copies of the backups, on another disk',
};

async function setFolder(
  role: FolderRole,
  path: string | undefined,
  { preferences }: DesktopContext,
): Promise<Folders> {
  await preferences.change({ folders: { ...preferences.values.folders, [role]: path } });
  return preferences.values.folders;
}

function requireFolder(role: FolderRole, { preferences }: DesktopContext): string {
  const path = preferences.values.folders[role];
  if (path) return path;
  throw new InputError('No folder has been chosen.', 'Choose one under Folders, on Home.');
}

export const folderHandlers: DesktopHandlers<'folders' | 'inbox' | 'files' | 'monthEnd'> = {
  'folders.list': (_, { preferences }) => preferences.values.folders,

  async 'folders.choose'({ role }, context) {
    const { folders } = context.preferences.values;
    const { canceled, filePaths } = await dialog.showOpenDialog(context.window.show(), {
      title: DIALOG_TITLES[role],
      // A Mac shows this in place of a title.
      message: DIALOG_TITLES[role],
      defaultPath: folders[role] ?? app.getPath(role === 'inbox' ? 'downloads' : 'documents'),
      properties: ['openDirectory', 'createDirectory'],
    });
    return canceled ? folders : setFolder(role, filePaths[0], context);
  },

  'folders.forget': ({ role }, context) => setFolder(role, undefined, context),

  'folders.open': ({ role }, context) => openWithTheSystem(requireFolder(role, context)),

  'folders.copyBackup': ({ replacesPlain }, { secondCopies }) => secondCopies.keepUp(replacesPlain),

  'inbox.list': async (_, { inbox, chosen }) =>
    (await inbox.newFiles()).map(({ name, path }) => ({ name, handle: chosen.add({ name, path }) })),

  async 'inbox.ignore'({ handles }, { inbox, chosen }) {
    const paths = handles.map((handle) => chosen.find(handle).path);
    paths.forEach(await inbox.settlerOf(paths));
    return null;
  },

  async 'files.take'({ handles }, { service, inbox, chosen }) {
    const files = handles.map((handle) => chosen.find(handle));
    const settle = await inbox.settlerOf(files.map(({ path }) => path));
    return service.takeFiles(files.map((file) => ({ ...file, onStored: () => settle(file.path) })));
  },

  async 'monthEnd.file'(input, context, progress) {
    const folder = requireFolder('monthEnd', context);
    const results = await context.service.fileMonthEnd(input, folder, progress);
    const paths = results.flatMap(({ status, file }) => (status === 'issued' ? file : []));
    if (paths.length === 0) return { results, written: null };
    const areTogether = paths.every((path) => dirname(path) === dirname(paths[0]));
    const holder = paths.length === 1 ? paths[0] : areTogether ? dirname(paths[0]) : folder;
    return { results, written: noteWritten(holder, context) };
  },
};
