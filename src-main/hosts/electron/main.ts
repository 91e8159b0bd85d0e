import { BrowserWindow, Menu, app, dialog, protocol } from 'electron';
import { problemOf } from '../../contract/errors';
import { startService } from '../../service/service';
import { loadBundle } from '../bundle';
import { environmentFor } from '../places';
import { connectRenderer } from './bridge';
import { forkUtilityProcess } from './fork';
import { APP_URL, SCHEME, WEB_PREFERENCES, harden, isOwnUrl } from './hardening';

const IS_MAC = process.platform === 'darwin';

function showWindow(): void {
  const open = BrowserWindow.getAllWindows().at(0);
  if (open) {
    if (open.isMinimized()) open.restore();
    return open.focus();
  }
  const window = new BrowserWindow({
    width: 1360,
    height: 860,
    minWidth: 1024,
    minHeight: 640,
    show: false,
    webPreferences: WEB_PREFERENCES,
  });
  window.once('ready-to-show', () => window.show());
  void window.loadURL(APP_URL);
}

function serveRenderer(): void {
  const bundle = loadBundle();
  protocol.handle(SCHEME, ({ url }) => {
    const file = isOwnUrl(url) ? bundle.get(new URL(url).pathname) : undefined;
    return file ? new Response(file.bytes, { headers: file.headers }) : new Response(null, { status: 404 });
  });
}

async function start(): Promise<void> {
  await app.whenReady();
  harden();
  serveRenderer();
  const service = await startService(environmentFor(), forkUtilityProcess);
  connectRenderer(service);
  // Without the edit menu, copy and paste do not work on macOS.
  Menu.setApplicationMenu(
    Menu.buildFromTemplate([{ role: IS_MAC ? 'appMenu' : 'fileMenu' }, { role: 'editMenu' }, { role: 'windowMenu' }]),
  );
  app.on('second-instance', showWindow).on('activate', showWindow).on('will-quit', service.close);
  showWindow();
}

function giveUp(error: unknown): void {
  const { message, remedy } = problemOf(error);
  dialog.showErrorBox('Ballast cannot start', `${message}\n\n${remedy}`);
  app.exit(1);
}

if (app.requestSingleInstanceLock()) {
  protocol.registerSchemesAsPrivileged([{ scheme: SCHEME, privileges: { standard: true, secure: true } }]);
  app.on('window-all-closed', () => {
    if (!IS_MAC) app.quit();
  });
  // Not awaited: the app never becomes ready while this module is still loading.
  start().catch(giveUp);
} else {
  app.quit();
}
