import { contextBridge, ipcRenderer, webUtils } from 'electron';
import type { Outcome } from '../../contract/basics/errors';
import type { Progress } from '../../contract/basics/progress';
import type { DesktopHost, HostRequest } from '../../contract/calls/host';
import { CHANNELS } from './channels';

const listeners = new Map<number, Progress | undefined>();
let lastTicket = 0;

ipcRenderer.on(CHANNELS.progress, (_, ticket: number, share: number) => listeners.get(ticket)?.(share));

/** Only a file that the user chose or dropped has one. The page's scripts can neither read it nor set it. */
function pathOf(content: Blob): string {
  try {
    return webUtils.getPathForFile(content as File);
  } catch {
    return '';
  }
}

const host: DesktopHost = {
  async call(name, input, onProgress) {
    const ticket = ++lastTicket;
    listeners.set(ticket, onProgress);
    try {
      return (await ipcRenderer.invoke(CHANNELS.call, ticket, name, input)) as Outcome<unknown>;
    } finally {
      listeners.delete(ticket);
    }
  },
  handlesOf(files) {
    const paths = files.map(({ name, content }) => ({ name, path: pathOf(content) }));
    return ipcRenderer.invoke(CHANNELS.chosenFiles, paths) as Promise<Outcome<(number | null)[]>>;
  },
  listen(listener) {
    // The event itself would hand the page the whole of ipcRenderer.
    ipcRenderer.on(CHANNELS.request, (_, request: HostRequest) => listener(request));
  },
};

contextBridge.exposeInMainWorld('ballast', host);
