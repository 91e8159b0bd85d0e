import { spawn, type ChildProcess } from 'node:child_process';
import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { delimiter, isAbsolute, join } from 'node:path';

const LONGEST_FAILED_START_MS = 10_000;
const OPENERS: Partial<Record<NodeJS.Platform, string[]>> = {
  darwin: ['open'],
  win32: ['rundll32', 'url.dll,FileProtocolHandler'],
};

function launch(command: string, args: string[]): ChildProcess {
  const child = spawn(command, args, { stdio: 'ignore', detached: true });
  child.unref();
  return child;
}

function inEach(folders: (string | undefined)[], programs: string[]): string[] {
  return programs.flatMap((program) =>
    folders.flatMap((folder) => (folder && isAbsolute(folder) ? join(folder, program) : [])),
  );
}

/** Where the browsers that can show a page as an app are installed, the likeliest to be the user's own first. */
function placesOfAppBrowsers(): string[] {
  const { env, platform } = process;
  if (platform === 'win32')
    return inEach(
      [env.LOCALAPPDATA, env.ProgramFiles, env['ProgramFiles(x86)']],
      ['Google/Chrome/Application/chrome.exe', 'Microsoft/Edge/Application/msedge.exe'],
    );
  if (platform === 'darwin')
    return inEach(
      ['/Applications', join(homedir(), 'Applications')],
      ['Google Chrome', 'Microsoft Edge', 'Chromium'].map((name) => `${name}.app/Contents/MacOS/${name}`),
    );
  if (!env.DISPLAY && !env.WAYLAND_DISPLAY) return [];
  const names = ['google-chrome', 'google-chrome-stable', 'microsoft-edge', 'chromium', 'chromium-browser'];
  return inEach(env.PATH?.split(delimiter) ?? [], names);
}

export function openInBrowser(url: string): void {
  const [command, ...options] = OPENERS[process.platform] ?? ['xdg-open'];
  launch(command, [...options, url]).on('error', () =>
    console.error('No browser could be opened. Copy the address into one.'),
  );
}

/** A window with no tabs or address bar, in Chrome or Edge. Where neither is there or starts, the default browser. */
export function openAsWindow(url: string): void {
  const browser = placesOfAppBrowsers().find((path) => existsSync(path));
  if (!browser) return openInBrowser(url);
  const startedAt = Date.now();
  try {
    launch(browser, [`--app=${url}`, '--no-first-run', '--no-default-browser-check'])
      .on('error', () => openInBrowser(url))
      .on('exit', (code) => {
        if (code !== 0 && Date.now() - startedAt < LONGEST_FAILED_START_MS) openInBrowser(url);
      });
  } catch {
    // Windows throws at once where a policy forbids the program.
    openInBrowser(url);
  }
}
