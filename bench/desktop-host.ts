// The packaged app, started as the tests in Electron start it.
import { execFileSync } from 'node:child_process';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Browser, Page } from 'playwright-core';
import { lazy } from '../src-main/core/caching';

export interface Scratch {
  path: (name: string) => string;
  remove: () => void;
}

/** What the benchmark uses of test/support/hosts/electron.ts. */
export interface DesktopHost {
  browser: Browser;
  page: Page;
  display: { windowTitled: (title: RegExp) => Promise<string> };
  start: (watch: (page: Page) => void) => Promise<void>;
  stop: () => Promise<void>;
  processes: () => Promise<{ type: string; id: number }[]>;
  folder: (name: string) => string;
  chooseFolder: (path: string) => Promise<void>;
  saved: (act: () => Promise<void>) => Promise<{ bytes: Buffer }>;
  close: () => Promise<string[]>;
}

interface Support {
  scratchFolder: () => Scratch;
  whatElectronLacks: () => string | undefined;
  electronHost: (scratch: Scratch) => Promise<DesktopHost>;
}

/** They find the project by their own place, so they are loaded where they lie and are not bundled. */
function supportFile(name: string): Promise<Support> {
  return import(/* @vite-ignore */ pathToFileURL(resolve('test/support', name)).href) as Promise<Support>;
}

/** BALLAST_PACKAGED may name an app that is packaged already. */
const packageOnce = lazy(() => {
  if (process.env.BALLAST_PACKAGED || process.platform !== 'linux') return;
  const folder = execFileSync(process.execPath, ['test/support/package-app.ts'], { encoding: 'utf8', stdio: 'pipe' });
  if (folder.trim()) process.env.BALLAST_PACKAGED = join(folder.trim(), 'ballast');
});

/** On a screen of its own, and not yet started. */
export async function newDesktopHost(): Promise<{ host: DesktopHost; scratch: Scratch }> {
  packageOnce();
  const [{ electronHost, whatElectronLacks }, { scratchFolder }] = await Promise.all([
    supportFile('hosts/electron.ts'),
    supportFile('places.ts'),
  ]);
  const lacking = whatElectronLacks();
  if (lacking) throw new Error(`The app cannot be measured: ${lacking}.`);
  const scratch = scratchFolder();
  return { scratch, host: await electronHost(scratch) };
}
