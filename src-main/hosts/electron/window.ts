import { BrowserWindow, Menu, nativeTheme } from 'electron';
import type { HostRequest } from '../../contract/calls/commands';
import type { Log } from '../../service/log';
import { CHANNELS } from './channels';
import { APP_URL, WEB_PREFERENCES } from './hardening';

const SHORTEST_LIFE_MS = 10_000;

/** The one window. Requests to its page wait until the page is listening. */
export class AppWindow {
  private window: BrowserWindow | null = null;
  private isListening = false;
  private waiting: HostRequest[] = [];

  constructor(private readonly log: Log) {}

  show(): void {
    if (!this.window) return this.open();
    if (this.window.isMinimized()) this.window.restore();
    this.window.focus();
  }

  ask(request: HostRequest): void {
    this.waiting.push(request);
    this.show();
    this.deliver();
  }

  onListening(): void {
    this.isListening = true;
    this.deliver();
  }

  private deliver(): void {
    const contents = this.window?.webContents;
    if (!contents || !this.isListening) return;
    for (const request of this.waiting.splice(0)) {
      // A page may open a file dialog only after a gesture, and a menu's click is none until it is passed on as one.
      contents
        .executeJavaScript('0', true)
        .then(() => contents.send(CHANNELS.request, request))
        .catch((error: unknown) => this.log.write(`A request to the window: ${String(error)}`));
    }
  }

  private open(): void {
    const window = (this.window = new BrowserWindow({
      name: 'main',
      windowStatePersistence: true,
      width: 1360,
      height: 860,
      minWidth: 640,
      minHeight: 640,
      backgroundColor: nativeTheme.shouldUseDarkColors ? '#10151c' : '#f4f6f9',
      webPreferences: WEB_PREFERENCES,
    }));
    let loadedAt = 0;
    const load = (): void => {
      [this.isListening, loadedAt] = [false, Date.now()];
      window.loadURL(APP_URL).catch((error: unknown) => this.log.write(`Loading the window: ${String(error)}`));
    };
    window.on('closed', () => (this.window = null));
    window.webContents.on('render-process-gone', (_, { reason }) => {
      this.log.write(`The window's process ended: ${reason}`);
      // A page that dies as it loads would do so for ever.
      if (reason !== 'clean-exit' && Date.now() - loadedAt > SHORTEST_LIFE_MS) setImmediate(load);
    });
    // Electron has no context menu of its own.
    window.webContents.on('context-menu', (_, { isEditable, selectionText }) => {
      const roles = isEditable ? (['cut', 'copy', 'paste', 'selectAll'] as const) : (['copy'] as const);
      if (isEditable || selectionText) Menu.buildFromTemplate(roles.map((role) => ({ role }))).popup({ window });
    });
    load();
  }
}
