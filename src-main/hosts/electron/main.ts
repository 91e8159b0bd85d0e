import { basename, join } from 'node:path';
import { Menu, app, dialog, powerMonitor, protocol } from 'electron';
import { problemOf } from '../../contract/basics/errors';
import { startService, type Service } from '../../service/service';
import { loadBundle } from '../bundle';
import { environmentFor } from '../places';
import { connectRenderer } from './bridge';
import { Closing } from './closing';
import type { DesktopContext } from './desktop-context';
import { forkUtilityProcess } from './fork';
import { Handles } from './handles';
import { SCHEME, harden, isOwnUrl } from './hardening';
import { Inbox } from './inbox';
import { Launch } from './launch';
import { LongWork } from './long-work';
import { menuKeeper } from './menu';
import { watchOpenedFiles } from './opened-files';
import { Preferences } from './preferences';
import { SecondCopies } from './second-copies';
import { AppWindow } from './window';

const BETWEEN_COPIES_MS = 900_000;

function serveRenderer(): void {
  const bundle = loadBundle();
  protocol.handle(SCHEME, ({ url }) => {
    const file = isOwnUrl(url) ? bundle.get(new URL(url).pathname) : undefined;
    return file ? new Response(file.bytes, { headers: file.headers }) : new Response(null, { status: 404 });
  });
}

function contextFor(service: Service): DesktopContext {
  const preferences = new Preferences(join(app.getPath('userData'), 'desktop.json'));
  const window = new AppWindow(service.log, preferences, () => void closing.begin());
  const work = new LongWork((share) => window.current?.setProgressBar(share));
  const closing: Closing = new Closing(window, work);
  const inbox = new Inbox(preferences);
  const secondCopies = new SecondCopies(service, preferences);
  return {
    service,
    preferences,
    secondCopies,
    window,
    work,
    closing,
    inbox,
    chosen: new Handles(),
    written: new Handles(),
  };
}

/** Their names may be clients', and they are kept outside the library. */
function forgetPlaces({ preferences }: DesktopContext): void {
  preferences.changeIfPossible({ lastExportFolder: undefined });
  app.clearRecentDocuments();
}

async function start(): Promise<void> {
  const whenOpened = watchOpenedFiles();
  await app.whenReady();
  harden();
  serveRenderer();
  const launch = new Launch();
  const service = await startService(environmentFor(), forkUtilityProcess, { launched: launch.finished });
  process.on('uncaughtExceptionMonitor', (error) => service.log.problem('The main process', problemOf(error)));
  const context = contextFor(service);
  const { window } = context;
  const updateMenus = menuKeeper(service, (request) => window.ask(request));
  // The page lists the studies after each change to them.
  connectRenderer(context, launch, (name) => {
    if (['studies.list', 'lock.hide', 'lock.open'].includes(name)) void updateMenus();
    if (name === 'lock.set') forgetPlaces(context);
  });
  function shut(): void {
    if (!service.lock.isLocked) return;
    service.lock.hide();
    window.ask({ isShut: true });
    void updateMenus();
  }
  powerMonitor.on('suspend', shut).on('lock-screen', shut);
  setInterval(() => void context.secondCopies.keepUp(), BETWEEN_COPIES_MS).unref();
  await updateMenus();
  // Every write is complete before it is acknowledged, so nothing depends on a quit that a shutdown may skip.
  app.on('will-quit', service.close);
  app.on('second-instance', () => window.show()).on('activate', () => window.show());
  window.show();
  whenOpened((path) => {
    const name = basename(path);
    if (!service.lock.isLocked) app.addRecentDocument(path);
    window.ask({ file: { name, handle: context.chosen.add({ name, path }) } });
  });
}

if (app.requestSingleInstanceLock()) {
  // With the cache, the page's script is not compiled afresh at each launch.
  const privileges = { standard: true, secure: true, codeCache: true };
  protocol.registerSchemesAsPrivileged([{ scheme: SCHEME, privileges }]);
  // Ballast makes no network request, so Chromium needs no process for them.
  app.commandLine.appendSwitch('enable-features', 'NetworkServiceInProcess2');
  // Electron's own menu links to its web site.
  Menu.setApplicationMenu(null);
  app.on('window-all-closed', () => {
    if (process.platform !== 'darwin') app.quit();
  });
  // Not awaited: the app never becomes ready while this module is still loading.
  start().catch((error: unknown) => {
    const { message, remedy } = problemOf(error);
    dialog.showErrorBox('Ballast cannot start', `${message}\n\n${remedy}`);
    app.exit(1);
  });
} else {
  app.quit();
}
