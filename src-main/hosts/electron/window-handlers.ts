import { InputError } from '../../contract/basics/errors';
import type { DesktopHandlers } from './desktop-context';

export const windowHandlers: DesktopHandlers<'window'> = {
  'window.listening'(_, { window }) {
    window.onListening();
    return null;
  },

  'window.reload'(_, { window }) {
    window.reload();
    return null;
  },

  'window.editsFinished'({ unsaved }, { closing }) {
    closing.editsFinished(unsaved);
    return null;
  },

  'window.print': (_, { window }) =>
    new Promise((resolve, reject) =>
      window.show().webContents.print({ printBackground: true }, (isPrinted, reason) => {
        if (isPrinted || /cancel/i.test(reason)) return resolve(isPrinted);
        reject(new InputError(`The document was not printed (${reason}).`, 'Check the printer, or export a PDF.'));
      }),
    ),
};
