import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import AdmZip from 'adm-zip';
import { chromium } from 'playwright-core';
import { chromiumPath as executablePath } from '../chromium.ts';
import { startServer } from '../cli.ts';

export const whatTheBrowserLacks = () =>
  executablePath ? undefined : 'no Chromium was found; set CHROMIUM to its path';

/** The browser host on the library in `scratch`, shown in Chromium. */
export async function browserHost(scratch, pageOptions = {}) {
  const env = {
    NODE_OPTIONS: `--import ${new URL('../watch-sockets.js', import.meta.url).href}`,
    BALLAST_SOCKET_LOG: scratch.write('sockets.log', ''),
  };
  const browser = await chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic'] });
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 }, ...pageOptions });
  let server;
  const host = {
    /** `watch` is given the page before it loads. */
    async start(watch) {
      server = await startServer(scratch.path('library.sqlite'), { env });
      host.origin = new URL(server.url).origin;
      watch(page);
      await page.goto(server.url);
    },
    stop: () => server.stop(),
    press: (keys) => page.keyboard.press(keys),
    copied: () => page.evaluate(() => navigator.clipboard.readText()),
    async drop(paths) {
      const dataTransfer = await page.evaluateHandle(
        (files) => {
          const transfer = new DataTransfer();
          for (const [name, base64] of files)
            transfer.items.add(new File([Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0))], name));
          return transfer;
        },
        paths.map((path) => [basename(path), readFileSync(path, 'base64')]),
      );
      await page.dispatchEvent('main', 'drop', { dataTransfer });
    },
    async saved(act) {
      const [download] = await Promise.all([page.waitForEvent('download'), act()]);
      return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
    },
    async issued(act) {
      const entries = new AdmZip((await host.saved(act)).bytes).getEntries();
      return entries.map((entry) => ({ name: entry.name, bytes: entry.getData() }));
    },
    /** Gives each attempt of its processes to reach out. */
    async close() {
      await browser.close();
      await server?.stop();
      return readFileSync(env.BALLAST_SOCKET_LOG, 'utf8').split('\n').filter(Boolean);
    },
  };
  return host;
}
