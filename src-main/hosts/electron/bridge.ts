import { basename, dirname, extname, join } from 'node:path';
import { BrowserWindow, app, dialog, ipcMain, type WebContents } from 'electron';
import { InputError, attempt } from '../../contract/basics/errors';
import { parseWith, z } from '../../contract/basics/schema';
import type { Service } from '../../service/service';
import { copyBackup, writeWhole } from '../write-file';
import { CHANNELS } from './channels';
import { isOwnFrame } from './hardening';

const FOREIGN_SENDER = {
  ok: false,
  problem: new InputError('The request did not come from Ballast.', 'Restart Ballast.').problem,
};
const fileSchema = z.object({ name: z.string(), base64: z.string() });

let lastFolder: string | undefined;

/** False if the user decided not to save. */
async function saveWithDialog(
  sender: WebContents,
  name: string,
  write: (path: string) => Promise<void>,
): Promise<boolean> {
  const extension = extname(name).slice(1);
  const options: Electron.SaveDialogOptions = {
    defaultPath: join(lastFolder ?? app.getPath('documents'), basename(name)),
    filters: [{ name: extension.toUpperCase(), extensions: [extension] }],
    // Linux replaces a file without asking unless it is told to ask.
    properties: ['createDirectory', 'showOverwriteConfirmation'],
  };
  const window = BrowserWindow.fromWebContents(sender);
  const { canceled, filePath } = await (window
    ? dialog.showSaveDialog(window, options)
    : dialog.showSaveDialog(options));
  if (canceled) return false;
  await write(filePath);
  lastFolder = dirname(filePath);
  return true;
}

/** A handler must return an outcome, because a throw would reach the renderer as a bare string. */
function answer(channel: string, handler: (sender: WebContents, ...values: unknown[]) => unknown): void {
  ipcMain.handle(channel, ({ sender, senderFrame }, ...values: unknown[]) =>
    isOwnFrame(senderFrame) ? handler(sender, ...values) : FOREIGN_SENDER,
  );
}

interface Events {
  /** The page is ready for requests. */
  onListening: () => void;
  onCalled: (name: string) => void;
}

export function connectRenderer(service: Service, { onListening, onCalled }: Events): void {
  answer(CHANNELS.listening, onListening);
  answer(CHANNELS.call, (sender, ticket, name, input) =>
    service
      .call(String(name), input, (share) => {
        if (!sender.isDestroyed()) sender.send(CHANNELS.progress, ticket, share);
      })
      .finally(() => onCalled(String(name))),
  );
  answer(CHANNELS.save, (sender, file) =>
    attempt(() => {
      const { name, base64 } = parseWith(fileSchema, file, 'Export it again.');
      return saveWithDialog(sender, name, (path) => writeWhole(path, Buffer.from(base64, 'base64')));
    }),
  );
  answer(CHANNELS.saveBackup, (sender, name) =>
    attempt(() => {
      const backup = service.backupPath(String(name));
      return saveWithDialog(sender, backup, (path) => copyBackup(backup, path));
    }),
  );
}
