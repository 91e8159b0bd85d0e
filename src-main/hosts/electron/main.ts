import { Menu, app, dialog, protocol } from 'electron';
import { problemOf } from '../../contract/basics/errors';
import { startService } from '../../service/service';
import { onStopSignal } from '../../service/stop-signals';
import { loadBundle } from '../bundle';
import { environmentFor } from '../places';
import { connectRenderer } from './bridge';
import { forkUtilityProcess } from './fork';
import { SCHEME, harden, isOwnUrl } from './hardening';
import { menuKeeper } from './menu';
import { requestToOpen, watchOpenedFiles } from './opened-files';
import { AppWindow } from './window';

function serveRenderer(): void {
  const bundle = loadBundle();
  protocol.handle(SCHEME, ({ url }) => {
    const file = isOwnUrl(url) ? bundle.get(new URL(url).pathname) : undefined;
    return file ? new Response(file.bytes, { headers: file.headers }) : new Response(null, { status: 404 });
  });
}

function tell(title: string, error: unknown): void {
  const { message, remedy } = problemOf(error);
  dialog.showErrorBox(title, `${message}\n\n${remedy}`);
}

async function start(): Promise<void> {
  const whenOpened = watchOpenedFiles();
  await app.whenReady();
  harden();
  serveRenderer();
  const service = await startService(environmentFor(), forkUtilityProcess);
  process.on('uncaughtExceptionMonitor', (error) => service.log.problem('The main process', problemOf(error)));
  const window = new AppWindow(service.log);
  const updateMenus = menuKeeper(service, (request) => window.ask(request));
  connectRenderer(service, {
    onListening: () => window.onListening(),
    // The page lists the studies after each change to them.
    onCalled: (name) => void (name === 'studies.list' && updateMenus()),
  });
  await updateMenus();
  // Every write is complete before it is acknowledged, so nothing depends on a quit that a shutdown may skip.
  app.on('will-quit', service.close);
  onStopSignal(() => app.quit());
  app.on('second-instance', () => window.show()).on('activate', () => window.show());
  window.show();
  whenOpened(
    (path) =>
      void requestToOpen(path).then(
        (request) => window.ask(request),
        (error: unknown) => tell('Ballast', error),
      ),
  );
}

if (app.requestSingleInstanceLock()) {
  protocol.registerSchemesAsPrivileged([{ scheme: SCHEME, privileges: { standard: true, secure: true } }]);
  // Electron's own menu links to its web site.
  Menu.setApplicationMenu(null);
  app.on('window-all-closed', () => {
    if (process.platform !== 'darwin') app.quit();
  });
  // Not awaited: the app never becomes ready while this module is still loading.
  start().catch((error: unknown) => {
    tell('Ballast cannot start', error);
    app.exit(1);
  });
} else {
  app.quit();
}
