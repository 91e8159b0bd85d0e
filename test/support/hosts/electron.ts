import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { chromium } from 'playwright-core';
import { filesUnder } from '../places.ts';
import { DISPLAY_PROGRAMS, openDisplay, until } from './display.ts';

const NOBODY = 65534;
// Chromium's sandbox refuses to run as root.
export const AS_ORDINARY_USER = process.getuid?.() === 0 ? { uid: NOBODY, gid: NOBODY } : {};
const X_KEYS = { Control: 'ctrl', Shift: 'shift', '[': 'bracketleft', ']': 'bracketright', '/': 'slash' };

export function whatElectronLacks() {
  if (process.platform !== 'linux') return "the system's dialogs can be driven only on Linux";
  if (!process.env.BALLAST_PACKAGED) return 'there is no Electron to package the app with';
  const missing = DISPLAY_PROGRAMS.filter((name) => spawnSync('which', [name]).status !== 0);
  return missing.length > 0 ? `these programs are not installed: ${missing.join(', ')}` : undefined;
}

/** The fuses shut out the inspector, and Playwright's own launcher with it, so this goes in by Chromium's debugging port. */
export async function connectTo(profile) {
  const file = join(profile, 'DevToolsActivePort');
  const port = await until('the app listens', () => fs.existsSync(file) && parseInt(fs.readFileSync(file, 'utf8')));
  const browser = await chromium.connectOverCDP(`http://127.0.0.1:${port}`, { isLocal: true });
  return { browser, page: await until('the app has a window', () => browser.contexts()[0].pages()[0]) };
}

/** The packaged app on a screen of its own, run by an ordinary user whose home is in `scratch`. */
export async function electronHost(
  scratch,
  { locale = 'en-US', colorScheme, words = [], prefix = [], env: more } = {},
) {
  const display = await openDisplay();
  function folder(name) {
    fs.mkdirSync(scratch.path(name), { recursive: true });
    fs.chmodSync(scratch.path(name), 0o777);
    return scratch.path(name);
  }
  const [home, profile] = [folder(''), scratch.path('profile')];
  // In place of the user's other programs, this notes what it is asked to open.
  const handedOver = scratch.write('handed-over.log', '');
  fs.chmodSync(handedOver, 0o666);
  fs.writeFileSync(join(folder('programs'), 'xdg-open'), `#!/bin/sh\nrealpath "$1" >> '${handedOver}'`, {
    mode: 0o755,
  });
  const env = {
    HOME: home,
    TMPDIR: folder('tmp'),
    PATH: `${scratch.path('programs')}:/usr/bin:/bin`,
    DISPLAY: display.name,
    LANG: 'C.UTF-8',
    LANGUAGE: locale.replace('-', '_'),
    TZ: process.env.TZ,
    DBUS_SESSION_BUS_ADDRESS: 'disabled:',
    GSETTINGS_BACKEND: 'memory',
    NO_AT_BRIDGE: '1',
    BALLAST_LIBRARY: scratch.path('library.sqlite'),
    ...more,
  };

  function spawnApp(flags, before = []) {
    const [program, ...rest] = [...before, process.env.BALLAST_PACKAGED, `--user-data-dir=${profile}`, ...flags];
    return spawn(program, rest, { env, cwd: home, stdio: 'ignore', detached: true, ...AS_ORDINARY_USER });
  }

  let [child, saves] = [undefined, 0];
  const host = {
    display,
    folder,
    origin: 'ballast://app',
    handedOver: () => fs.readFileSync(handedOver, 'utf8').split('\n').filter(Boolean),
    isRunning: () => child.exitCode === null && child.signalCode === null,
    window: () => display.windowTitled(/ – Ballast$/),
    async start(watch) {
      fs.rmSync(join(profile, 'DevToolsActivePort'), { force: true });
      child = spawnApp(['--remote-debugging-port=0', '--disable-gpu', `--lang=${locale}`, ...words.splice(0)], prefix);
      host.exited = once(child, 'exit');
      await host.connect(watch);
    },
    async connect(watch) {
      Object.assign(host, await connectTo(profile));
      if (colorScheme) await host.page.emulateMedia({ colorScheme });
      watch(host.page);
    },
    async processes() {
      const session = await host.browser.newBrowserCDPSession();
      return (await session.send('SystemInfo.getProcessInfo')).processInfo;
    },
    /** Gives its exit code. */
    launchAgain: async (...files) => (await once(spawnApp(files), 'exit'))[0],
    async stop() {
      if (host.isRunning()) process.kill((await host.processes()).find(({ type }) => type === 'browser').id);
      await host.exited;
    },
    /** On the real keyboard, since keys that are sent to the page never reach the menus. */
    async press(keys) {
      await host.window();
      await display.xdotool(
        'key',
        keys
          .split('+')
          .map((key) => X_KEYS[key] ?? key)
          .join('+'),
      );
      // The menu passes its command on in a moment.
      await new Promise((done) => setTimeout(done, 200));
    },
    /** The page may not read the clipboard, so this pastes into a box. */
    async copied() {
      const box = await host.page.evaluateHandle(() => document.body.appendChild(document.createElement('textarea')));
      await box.focus();
      await host.press('Control+v');
      const text = await until('it is pasted', () => box.inputValue());
      await box.evaluate((element) => element.remove());
      return text;
    },
    async drop(paths) {
      const session = await host.page.context().newCDPSession(host.page);
      const data = { items: [], files: paths, dragOperationsMask: 1 };
      for (const type of ['dragEnter', 'dragOver', 'drop'])
        await session.send('Input.dispatchDragEvent', { type, x: 600, y: 400, data });
    },
    /** Keeps the name that the dialog suggests, and puts a folder before it. */
    async saved(act) {
      const place = folder(`saved-${++saves}`);
      await act();
      await display.answerFileDialog(/^Save as$/, ['Home'], `${place}/`);
      const name = await until('the file is saved', () => filesUnder(place)[0]);
      return { name, bytes: fs.readFileSync(join(place, name)) };
    },
    chooseFolder: (path) => display.answerFileDialog(/^Choose the folder/, ['ctrl+l', 'ctrl+a'], `${path}/`),
    async issued(act) {
      const isChosen = fs.existsSync(scratch.path('documents'));
      const place = folder('documents');
      await act();
      if (!isChosen) await host.chooseFolder(place);
      await host.page.getByText(/^Issued \d+ documents?\./).waitFor();
      return filesUnder(place).map((path) => ({
        name: path.split('/').at(-1),
        bytes: fs.readFileSync(join(place, path)),
      }));
    },
    /** Gives the faults that its processes logged. */
    async close() {
      if (host.isRunning()) process.kill(-child.pid, 'SIGKILL');
      await host.exited;
      await display.close();
      const log = fs.existsSync(scratch.path('ballast.log'))
        ? fs.readFileSync(scratch.path('ballast.log'), 'utf8')
        : '';
      return log.split('\n').filter((line) => /The main process|A request to the window|Loading the window/.test(line));
    },
  };
  return host;
}
