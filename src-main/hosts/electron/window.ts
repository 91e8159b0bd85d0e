import { BrowserWindow, Menu, app, dialog, nativeTheme, screen, type Rectangle } from 'electron';
import type { HostRequest } from '../../contract/calls/host';
import type { Log } from '../../service/files/log';
import { APP_ICON } from '../places';
import { CHANNELS } from './channels';
import { APP_URL, WEB_PREFERENCES, isOwnUrl } from './hardening';
import type { Preferences } from './preferences';
import { placeOn } from './window-place';

const SHORTEST_LIFE_MS = 10_000;
const AT_REST_MS = 1000;
const RELOADED = 'The window stopped unexpectedly, and has been opened again. All that was saved is safe.';

/** Electron has no context menu of its own. */
function addContextMenu(window: BrowserWindow): void {
  window.webContents.on('context-menu', (_, { isEditable, selectionText }) => {
    const roles = isEditable ? (['cut', 'copy', 'paste', 'selectAll'] as const) : (['copy'] as const);
    if (isEditable || selectionText) Menu.buildFromTemplate(roles.map((role) => ({ role }))).popup({ window });
  });
}

/** The one window. Requests to its page wait until the page is listening. */
export class AppWindow {
  /** Null on a Mac while the app runs with its window closed. */
  current: BrowserWindow | null = null;
  isListening = false;
  private waiting: HostRequest[] = [];
  private stoppedAt = 0;
  private usualBounds?: Rectangle;

  constructor(
    private readonly log: Log,
    private readonly preferences: Preferences,
    /** Called in place of closing. The window closes once it is destroyed. */
    private readonly onClosing: () => void,
  ) {}

  /** Opens it if need be, and brings it to the front. */
  show(): BrowserWindow {
    if (!this.current) return this.open();
    if (this.current.isMinimized()) this.current.restore();
    this.current.focus();
    return this.current;
  }

  ask(request: HostRequest): void {
    this.waiting.push(request);
    if (!('finishEdits' in request || 'isShut' in request)) this.show();
    this.deliver();
  }

  onListening(): void {
    this.isListening = true;
    this.deliver();
  }

  async destroy(): Promise<void> {
    this.rememberPlace();
    await this.preferences.written;
    this.current?.destroy();
  }

  private rememberPlace(): void {
    const window = this.current;
    if (!window || window.isMinimized()) return;
    const isMaximized = window.isMaximized();
    // On Linux, Electron forgets the usual bounds of a window that the desktop has maximized.
    if (!isMaximized && !window.isFullScreen()) this.usualBounds = window.getBounds();
    this.preferences.changeIfPossible({ window: { bounds: this.usualBounds ?? window.getBounds(), isMaximized } });
  }

  private deliver(): void {
    const contents = this.current?.webContents;
    if (!contents || !this.isListening) return;
    for (const request of this.waiting.splice(0)) {
      // A page may open a file dialog only after a user gesture. A menu click counts only if it is passed on as one.
      contents
        .executeJavaScript('0', true)
        .then(() => contents.send(CHANNELS.request, request))
        .catch((error: unknown) => this.log.fault('A request to the window', String(error)));
    }
  }

  private open(): BrowserWindow {
    const last = this.preferences.values.window;
    const screens = [screen.getPrimaryDisplay(), ...screen.getAllDisplays()].map(({ workArea }) => workArea);
    this.usualBounds = placeOn(screens, last?.bounds);
    const window = (this.current = new BrowserWindow({
      ...this.usualBounds,
      minWidth: 640,
      minHeight: 640,
      icon: APP_ICON,
      backgroundColor: nativeTheme.shouldUseDarkColors ? '#10151c' : '#f4f6f9',
      webPreferences: WEB_PREFERENCES,
    }));
    if (last?.isMaximized) window.maximize();
    // A shutdown may end the app without closing its window.
    let resting: NodeJS.Timeout | undefined;
    const onMoved = (): void => {
      clearTimeout(resting);
      resting = setTimeout(() => this.rememberPlace(), AT_REST_MS);
    };
    window.on('move', onMoved).on('resize', onMoved);
    window.on('close', (event) => {
      event.preventDefault();
      this.onClosing();
    });
    window.on('closed', () => ([this.current, this.isListening] = [null, false]));
    window.webContents.on('render-process-gone', (_, { reason }) => {
      this.isListening = false;
      this.log.write(`The window's process ended: ${reason}`);
      if (reason !== 'clean-exit') setImmediate(() => void this.recover(window));
    });
    addContextMenu(window);
    this.load(window, APP_URL);
    return window;
  }

  /** The page may not navigate by itself. */
  reload(): void {
    this.isListening = false;
    this.current?.webContents.reload();
  }

  private load(window: BrowserWindow, url: string): void {
    window.loadURL(url).catch((error: unknown) => this.log.fault('Loading the window', String(error)));
  }

  /** Goes back to the same place. If that place is itself the cause, the user is asked, and Home is opened. */
  private async recover(window: BrowserWindow): Promise<void> {
    if (window.isDestroyed()) return;
    const isAgain = Date.now() - this.stoppedAt < SHORTEST_LIFE_MS;
    const lastUrl = window.webContents.getURL();
    if (isAgain) {
      const { response } = await dialog.showMessageBox(window, {
        type: 'error',
        title: 'The window has stopped',
        message: "Ballast's window has stopped again.",
        detail: `All that was saved is safe. The log at "${this.log.path}" says more.`,
        buttons: ['Quit', 'Open Home'],
        defaultId: 1,
        noLink: true,
      });
      if (response === 0) return app.quit();
    }
    this.stoppedAt = Date.now();
    this.load(window, isAgain || !isOwnUrl(lastUrl) ? APP_URL : lastUrl);
    this.ask({ warning: RELOADED });
  }
}
