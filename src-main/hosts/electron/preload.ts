import { contextBridge, ipcRenderer } from 'electron';
import type { Outcome } from '../../contract/basics/errors';
import type { Progress } from '../../contract/basics/progress';
import type { Host } from '../../contract/calls/calls';
import type { HostRequest } from '../../contract/calls/commands';
import { CHANNELS } from './channels';

const listeners = new Map<number, Progress | undefined>();
let lastTicket = 0;

ipcRenderer.on(CHANNELS.progress, (_, ticket: number, share: number) => listeners.get(ticket)?.(share));

const host: Host = {
  async call(name, input, onProgress) {
    const ticket = ++lastTicket;
    listeners.set(ticket, onProgress);
    try {
      return (await ipcRenderer.invoke(CHANNELS.call, ticket, name, input)) as Outcome<unknown>;
    } finally {
      listeners.delete(ticket);
    }
  },
  save: (file) => ipcRenderer.invoke(CHANNELS.save, file) as Promise<Outcome<boolean>>,
  saveBackup: (name) => ipcRenderer.invoke(CHANNELS.saveBackup, name) as Promise<Outcome<boolean>>,
  listen(listener) {
    // The event itself would hand the page the whole of ipcRenderer.
    ipcRenderer.on(CHANNELS.request, (_, request: HostRequest) => listener(request));
    void ipcRenderer.invoke(CHANNELS.listening);
  },
};

contextBridge.exposeInMainWorld('ballast', host);
