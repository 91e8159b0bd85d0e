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

async function callForText(name: string, input: unknown, onProgress?: Progress): Promise<string> {
  const ticket = ++lastTicket;
  listeners.set(ticket, onProgress);
  try {
    return (await ipcRenderer.invoke(CHANNELS.call, ticket, name, input)) as string;
  } finally {
    listeners.delete(ticket);
  }
}

const host: DesktopHost = {
  call: async (...call) => JSON.parse(await callForText(...call)) as Outcome<unknown>,
  callForText,
  async handlesOf(files) {
    const paths = files.map(({ name, content }) => ({ name, path: pathOf(content) }));
    return JSON.parse((await ipcRenderer.invoke(CHANNELS.chosenFiles, paths)) as string) as Outcome<(number | null)[]>;
  },
  listen(listener) {
    // The event itself would hand the page the whole of ipcRenderer.
    ipcRenderer.on(CHANNELS.request, (_, request: HostRequest) => listener(request));
  },
};

contextBridge.exposeInMainWorld('ballast', host);
