import { spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { chmodSync, cpSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { createServer } from 'node:http';
import { connect } from 'node:net';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import AdmZip from 'adm-zip';
import { describe, expect, onTestFinished, test } from 'vitest';
import { ROOT, scratchFolder } from '../support/places';

const FALLBACK = /\nOpening Ballast in your browser instead\.\nballast serve --window\n$/;
const LAST_FAILURE = 'node_modules/.cache/electron-download.json';

async function listen(server) {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  return `127.0.0.1:${server.address().port}`;
}

/**
 * A folder with Electron's real installer and a stand-in for the command line, and a mirror on this machine.
 * The mirror's "Electron" is a shell script, unless `answer` answers in its place.
 */
async function checkout({ script = 'echo desktop "$@" $ELECTRON_RUN_AS_NODE', answer } = {}) {
  const scratch = scratchFolder();
  onTestFinished(scratch.remove);
  for (const folder of ['bin', 'node_modules/electron']) mkdirSync(scratch.path(folder), { recursive: true });
  scratch.write('bin/ballast.js', 'console.log("ballast", ...process.argv.slice(2))');
  for (const scope of ['@electron', '@electron-internal'])
    symlinkSync(join(ROOT, 'node_modules', scope), scratch.path(`node_modules/${scope}`));
  cpSync(join(ROOT, 'node_modules/electron/install.js'), scratch.path('node_modules/electron/install.js'));
  scratch.write('node_modules/electron/package.json', { version: '45.0.0' });

  const archive = new AdmZip();
  archive.addFile('electron', Buffer.from(`#!/bin/sh\n${script}`), '', 0o755);
  const bytes = archive.toBuffer();
  scratch.write('node_modules/electron/checksums.json', {
    [`electron-v45.0.0-linux-${process.arch}.zip`]: createHash('sha256').update(bytes).digest('hex'),
  });
  const requests = [];
  const server = createServer((request, response) => {
    requests.push(request.url);
    if (answer) answer(response);
    else response.end(bytes);
  });
  const mirror = await listen(server);

  function launch(env) {
    return spawn(process.execPath, [join(ROOT, 'scripts/start/main.js')], {
      cwd: scratch.folder,
      stdio: ['ignore', 'pipe', 'ignore'],
      env: {
        HOME: scratch.folder,
        TMPDIR: scratch.folder,
        DISPLAY: ':0',
        ELECTRON_MIRROR: `http://${mirror}/`,
        ELECTRON_INSTALL_PLATFORM: 'linux',
        ...env,
      },
    });
  }
  return { scratch, server, mirror, requests, launch, start: (env) => text(launch(env).stdout) };
}

/** A proxy that leads to the mirror and nowhere else, or that refuses with `status`. */
async function proxyTo(mirror, status = 200) {
  const asked = [];
  const server = createServer().on('connect', (request, socket) => {
    asked.push(request.url);
    socket.on('error', () => {}).write(`HTTP/1.1 ${status} Answer\r\n\r\n`);
    if (status !== 200) return socket.end();
    const onward = connect(Number(mirror.split(':')[1]), '127.0.0.1').on('error', () => {});
    socket.pipe(onward).pipe(socket);
  });
  return { address: await listen(server), asked };
}

describe.skipIf(process.platform === 'win32')('npm start', () => {
  test('downloads Electron once, and starts it', async () => {
    const { start, requests } = await checkout();
    expect(await start()).toMatch(/^Fetching Electron.*\n100% \ndesktop \.\n$/);
    expect(await start({ ELECTRON_RUN_AS_NODE: '1' })).toBe('desktop .\n');
    expect(requests).toHaveLength(1);
  });

  test('goes straight to the browser if told to, or if there is no display', async () => {
    const { start, requests } = await checkout();
    expect(await start({ BALLAST_HOST: 'browser' })).toMatch(new RegExp(`^BALLAST_HOST.*${FALLBACK.source}`));
    if (process.platform === 'linux') expect(await start({ DISPLAY: '' })).toMatch(/^There is no display/);
    expect(requests).toEqual([]);
  });

  test.for([
    ['a refusal', (response) => response.writeHead(403).end(), /answered with status 403\.\nAsk your administrator/],
    ["a filter's page", (response) => response.end('Blocked'), /checksum.*\nThe file was not Electron's/],
    ['silence', () => {}, /sent nothing for 2 s\.\nCheck the connection\. Behind a proxy, set HTTPS_PROXY/],
    ['a stall', (response) => response.write('PK'), /sent nothing for 2 s/],
    ['a cut', (response) => response.write('PK', () => response.destroy()), /broke off: .*\nCheck the connection/],
  ])('names the cause and the remedy when the download meets %s', async ([, answer, words]) => {
    const { start } = await checkout({ answer });
    const said = await start(words.source.includes('nothing') ? { BALLAST_DOWNLOAD_WAIT: '2' } : {});
    expect(said).toMatch(words);
    expect(said).toMatch(FALLBACK);
  });

  test('names the cause that "fetch failed" hides', async () => {
    const { start, server, mirror } = await checkout();
    await once(server.close(), 'close');
    expect(await start()).toContain(`could not be downloaded. ${mirror}: connect ECONNREFUSED`);
  });

  test('tries a failed download again only after a week, with other settings, or when told to', async () => {
    const { start, requests, scratch, mirror } = await checkout({
      answer: (response) => response.writeHead(403).end(),
    });
    await start();
    expect(await start()).toMatch(/^Electron could not be downloaded\. On \d{4}-.*status 403.*BALLAST_HOST=electron/s);
    expect(requests).toHaveLength(1);
    await start({ BALLAST_HOST: 'electron' });
    expect(requests).toHaveLength(2);
    scratch.write(LAST_FAILURE, { ...JSON.parse(readFileSync(scratch.path(LAST_FAILURE))), at: '2020-01-01' });
    await start();
    expect(requests).toHaveLength(3);
    await start({ ELECTRON_MIRROR: `http://${mirror}/other/` });
    expect(requests).toHaveLength(4);
  });

  test.for([
    ['HTTPS_PROXY', 'http://'],
    ['http_proxy', ''],
    ['npm_config_https_proxy', 'http://'],
  ])('downloads through the proxy in %s', async ([name, scheme]) => {
    const { start, mirror } = await checkout();
    const { address, asked } = await proxyTo(mirror);
    expect(await start({ [name]: scheme + address })).toMatch(/desktop \.\n$/);
    expect(asked).toEqual([mirror]);
  });

  test('says that a proxy wants a password, keeps none, and honours the exceptions', async () => {
    const { start, mirror, scratch } = await checkout();
    const { address, asked } = await proxyTo(mirror, 407);
    const HTTPS_PROXY = `http://name:mistyped@${address}`;
    const said = await start({ HTTPS_PROXY });
    expect(said).toContain('The proxy wants a password');
    expect(said + readFileSync(scratch.path(LAST_FAILURE))).not.toContain('mistyped');
    expect(await start({ HTTPS_PROXY, NO_PROXY: '127.0.0.1' })).toMatch(/desktop \.\n$/);
    expect(asked).toHaveLength(1);
  });

  test.for([
    ['The SUID sandbox helper binary was found', /Ubuntu 24\.04.*sudo chmod 4755 '\/.*\/dist\/chrome-sandbox'/s],
    ['Running as root without --no-sandbox is not supported', /as an ordinary user/],
    ['electron: error while loading shared libraries: libnss3.so: cannot open', /lacks libnss3\.so/],
  ])('gives the remedy when Electron ends with "%s"', async ([message, words]) => {
    const said = await (await checkout({ script: `echo '${message}' >&2; exit 133` })).start();
    expect(said).toMatch(words);
    expect(said).toMatch(FALLBACK);
  });

  test('says that the system refused to run Electron', async () => {
    const { start, scratch } = await checkout();
    await start();
    chmodSync(scratch.path('node_modules/electron/dist/electron'), 0o644);
    expect(await start()).toMatch(/refused to run it \(EACCES\)/);
  });

  test('stops Electron, and opens no browser, when it is stopped', async () => {
    const child = (
      await checkout({
        script: `trap 'echo stopped; exit 1' TERM; echo started; for i in 1 2 3 4 5 6 7 8 9; do /bin/sleep 1; done`,
      })
    ).launch();
    let said = '';
    child.stdout.on('data', (more) => (said += more).endsWith('started\n') && child.kill());
    await once(child, 'close');
    expect(said).toMatch(/started\nstopped\n$/);
  });
});
