import { contextBridge, ipcRenderer } from 'electron';
import type { Host, Progress } from '../../contract/calls';
import type { Outcome } from '../../contract/errors';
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
};

contextBridge.exposeInMainWorld('ballast', host);
