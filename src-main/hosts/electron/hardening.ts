import { app, session, type WebFrameMain, type WebPreferences } from 'electron';
import { PRELOAD_SCRIPT } from '../places';

export const SCHEME = 'ballast';
export const APP_URL = `${SCHEME}://app/`;

// Copying a table or a chart is all that the page may do.
const COPYING = 'clipboard-sanitized-write';

export const WEB_PREFERENCES: WebPreferences = {
  preload: PRELOAD_SCRIPT,
  sandbox: true,
  contextIsolation: true,
  nodeIntegration: false,
  spellcheck: false,
  devTools: !app.isPackaged,
};

export function isOwnUrl(url: string): boolean {
  return url.startsWith(APP_URL);
}

/** The frame is null once it has navigated away or gone. */
export function isOwnFrame(frame: WebFrameMain | null): boolean {
  return frame !== null && isOwnUrl(frame.url);
}

function isAllowed(permission: string, url: string): boolean {
  return permission === COPYING && isOwnUrl(url);
}

/** Denies what Electron allows by default. Call it after the app is ready and before any window opens. */
export function harden(): void {
  const { defaultSession } = session;
  defaultSession.setPermissionRequestHandler((_contents, permission, answer, { requestingUrl }) =>
    answer(isAllowed(permission, requestingUrl)),
  );
  defaultSession.setPermissionCheckHandler((_contents, permission, origin) => isAllowed(permission, `${origin}/`));
  defaultSession.webRequest.onBeforeRequest(({ url }, answer) =>
    answer({ cancel: !isOwnUrl(url.replace(/^blob:/, '')) }),
  );
  defaultSession.on('will-download', (event) => event.preventDefault());
  // The spellchecker downloads dictionaries even when it is off.
  defaultSession.setSpellCheckerLanguages([]);
  app.on('web-contents-created', (_, contents) => {
    contents.on('will-navigate', (event) => event.preventDefault());
    contents.on('will-frame-navigate', (event) => event.preventDefault());
    contents.on('will-attach-webview', (event) => event.preventDefault());
    contents.setWindowOpenHandler(() => ({ action: 'deny' }));
  });
}
