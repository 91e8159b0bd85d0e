// A stand-in for the parts of `electron` that Ballast uses. It keeps the rules of order that Electron's docs give.
import { fork, type Serializable } from 'node:child_process';
import { EventEmitter } from 'node:events';
import type * as Real from 'electron';

type Handler = Parameters<Real.IpcMain['handle']>[1];

/** What the app has set up, for a test to look at and to call. */
export const seen = {
  isReady: false,
  schemes: [] as Real.CustomScheme[],
  protocols: new Map<string, Parameters<Real.Protocol['handle']>[1]>(),
  handlers: new Map<string, Handler>(),
  windows: [] as BrowserWindow[],
  session: {} as Record<string, unknown>,
  errors: [] as string[],
  menu: [] as Real.MenuItemConstructorOptions[],
  recentDocuments: [] as string[],
  hadGesture: false,
  savePath: '',
  senderUrl: undefined as string | null | undefined,
};

function requireReady(isReady: boolean): void {
  if (seen.isReady !== isReady)
    throw new Error(`This must be called ${isReady ? 'after' : 'before'} the app is ready.`);
}

export const app = Object.assign(new EventEmitter(), {
  requestSingleInstanceLock: () => true,
  whenReady: () => new Promise((resolve) => setTimeout(() => resolve(void (seen.isReady = true)))),
  isPackaged: true,
  addRecentDocument: (path) => void seen.recentDocuments.push(path),
  getPath: (name) => name,
  quit: (): void => void app.emit('will-quit'),
  exit: (code) => process.exit(code),
} satisfies Partial<Real.App>);

export const protocol = {
  registerSchemesAsPrivileged(schemes) {
    requireReady(false);
    seen.schemes.push(...schemes);
  },
  handle(scheme, handler) {
    requireReady(true);
    seen.protocols.set(scheme, handler);
  },
} satisfies Partial<Real.Protocol>;

export const session = {
  defaultSession: {
    setPermissionRequestHandler: (handler) => void (seen.session.permissionRequest = handler),
    setPermissionCheckHandler: (handler) => void (seen.session.permissionCheck = handler),
    setSpellCheckerLanguages: (languages) => void (seen.session.languages = languages),
    on: ((event: string, listener: unknown) => void (seen.session[event] = listener)) as unknown as Real.Session['on'],
    webRequest: {
      onBeforeRequest: (listener: unknown) => void (seen.session.beforeRequest = listener),
    } as Real.WebRequest,
  } satisfies Partial<Real.Session>,
};

export const dialog = {
  showErrorBox: (title, content) => void seen.errors.push(`${title}: ${content}`),
  showSaveDialog: () => Promise.resolve({ canceled: seen.savePath === '', filePath: seen.savePath }),
} satisfies Partial<Real.Dialog>;

export const Menu = {
  buildFromTemplate: (items) => ({ items }) as Real.Menu,
  setApplicationMenu(menu) {
    if (menu) requireReady(true);
    seen.menu = (menu?.items ?? []) as unknown as Real.MenuItemConstructorOptions[];
  },
} satisfies Partial<typeof Real.Menu>;

export const nativeTheme = { shouldUseDarkColors: false } satisfies Partial<Real.NativeTheme>;

/** Every message to the page is also emitted as `any`, with its channel first. */
const toRenderer = new EventEmitter();

export class BrowserWindow
  extends EventEmitter
  implements Pick<Real.BrowserWindow, 'loadURL' | 'focus' | 'isMinimized'>
{
  static getAllWindows = (): BrowserWindow[] => seen.windows;
  static fromWebContents = (): BrowserWindow => seen.windows[0];
  readonly options: Real.BrowserWindowConstructorOptions;
  url = '';
  openHandler: unknown;
  readonly webContents = Object.assign(new EventEmitter(), {
    isDestroyed: () => false,
    executeJavaScript: (_, isGesture = false) => Promise.resolve(void (seen.hadGesture = isGesture)),
    send(channel, ...values) {
      toRenderer.emit(channel, {}, ...structuredClone(values));
      toRenderer.emit('any', channel, ...values);
    },
    setWindowOpenHandler: (handler) => void (this.openHandler = handler),
  } satisfies Partial<Real.WebContents>);

  constructor(options: Real.BrowserWindowConstructorOptions) {
    super();
    requireReady(true);
    this.options = options;
    seen.windows.push(this);
    app.emit('web-contents-created', {}, this.webContents);
  }

  loadURL = (url: string): Promise<void> => Promise.resolve(void (this.url = url));
  focus = (): void => {};
  isMinimized = (): boolean => false;
}

export const ipcMain = {
  handle(channel, handler) {
    if (seen.handlers.has(channel)) throw new Error(`A second handler for ${channel}`);
    seen.handlers.set(channel, handler);
  },
} satisfies Partial<Real.IpcMain>;

export const ipcRenderer = Object.assign(toRenderer, {
  async invoke(channel, ...values) {
    const [{ webContents: sender, url: own }] = seen.windows;
    const url = seen.senderUrl === undefined ? own : seen.senderUrl;
    const event = { sender, senderFrame: url === null ? null : { url } } as unknown as Real.IpcMainInvokeEvent;
    return structuredClone(await seen.handlers.get(channel)?.(event, ...structuredClone(values)));
  },
} satisfies Partial<Real.IpcRenderer>);

export const exposed: Record<string, unknown> = {};
export const contextBridge = {
  exposeInMainWorld: (key, api) => void (exposed[key] = api),
} satisfies Partial<Real.ContextBridge>;

export const utilityProcess = {
  fork(modulePath) {
    requireReady(true);
    const execArgv = ['--import', new URL('parent-port.js', import.meta.url).href];
    const child = fork(modulePath, { serialization: 'advanced', execArgv });
    const utility = Object.assign(new EventEmitter(), {
      postMessage: (message: Serializable) => void (child.connected && child.send(message)),
      kill: () => child.kill(),
    } satisfies Partial<Real.UtilityProcess>);
    child.on('spawn', () => utility.emit('spawn'));
    child.on('message', (message) => utility.emit('message', message)).on('exit', () => utility.emit('exit', 0));
    return utility as unknown as Real.UtilityProcess;
  },
} satisfies Pick<typeof Real.utilityProcess, 'fork'>;
