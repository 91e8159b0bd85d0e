import { basename, extname, join } from 'node:path';
import { BrowserWindow, app, dialog, ipcMain, type IpcMainInvokeEvent } from 'electron';
import { InputError, attempt } from '../../contract/errors';
import { parseWith, z } from '../../contract/schema';
import type { Service } from '../../service/service';
import { writeWhole } from '../write-file';
import { CHANNELS } from './channels';
import { isOwnFrame } from './hardening';

const FOREIGN_SENDER = {
  ok: false,
  problem: new InputError('The request did not come from Ballast.', 'Restart Ballast.').problem,
};
const fileSchema = z.object({ name: z.string(), base64: z.string() });

async function saveWithDialog({ sender }: IpcMainInvokeEvent, offered: unknown): Promise<boolean> {
  const { name, base64 } = parseWith(fileSchema, offered, 'Export it again.');
  const extension = extname(name).slice(1);
  const options = {
    defaultPath: join(app.getPath('documents'), basename(name)),
    filters: [{ name: extension.toUpperCase(), extensions: [extension] }],
  };
  const window = BrowserWindow.fromWebContents(sender);
  const { canceled, filePath } = await (window
    ? dialog.showSaveDialog(window, options)
    : dialog.showSaveDialog(options));
  if (!canceled) await writeWhole(filePath, Buffer.from(base64, 'base64'));
  return !canceled;
}

/** Handlers return outcomes, because a throw would reach the renderer as a bare string. */
export function connectRenderer(service: Service): void {
  ipcMain.handle(CHANNELS.call, ({ sender, senderFrame }, ticket: unknown, name: unknown, input: unknown) => {
    if (!isOwnFrame(senderFrame)) return FOREIGN_SENDER;
    return service.call(String(name), input, (share) => {
      if (!sender.isDestroyed()) sender.send(CHANNELS.progress, ticket, share);
    });
  });
  ipcMain.handle(CHANNELS.save, (event, file: unknown) =>
    isOwnFrame(event.senderFrame) ? attempt(() => saveWithDialog(event, file)) : FOREIGN_SENDER,
  );
}
