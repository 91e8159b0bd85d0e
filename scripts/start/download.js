import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { run } from './run.js';

const ELECTRON_PACKAGE = join('node_modules', 'electron');
const LAST_FAILURE = join('node_modules', '.cache', 'electron-download.json');
const PAUSE_AFTER_FAILURE_MS = 7 * 24 * 3600 * 1000;
const NETWORK_SETTING = /proxy$|electron_(mirror|custom)|^NODE_EXTRA_CA_CERTS$/i;

const MIRROR = "set ELECTRON_MIRROR to your firm's mirror of Electron";
/** @type {[RegExp, string][]} The first that fits is the remedy. */
const REMEDIES = [
  [/\b407\b/, 'The proxy wants a password: set HTTPS_PROXY to http://NAME:PASSWORD@HOST:PORT.'],
  [/cert/i, "The connection's certificate is not trusted: set NODE_EXTRA_CA_CERTS to your firm's certificate file."],
  [/checksum/i, `The file was not Electron's, so a filter may have replaced it. Try another network, or ${MIRROR}.`],
  [/ENOSPC/, 'Free 500 MB of disk space.'],
  [/EACCES|EPERM|EROFS/, 'Check your right to write there, and that no virus scanner holds the file.'],
  [/status \d|Proxy response/, `Ask your administrator to allow the download, or ${MIRROR}.`],
];

/**
 * Importing the `electron` package would start a download, so its files are looked at instead.
 * @returns {string | undefined}
 */
export function electronBinary() {
  const pointer = join(ELECTRON_PACKAGE, 'path.txt');
  const binary = existsSync(pointer) ? join(ELECTRON_PACKAGE, 'dist', readFileSync(pointer, 'utf8').trim()) : undefined;
  return binary && existsSync(binary) ? binary : undefined;
}

/**
 * Electron's installer knows nothing of npm's proxy and certificates, and ignores even the usual variables unless told.
 * @returns {NodeJS.ProcessEnv}
 */
function installerEnvironment() {
  const { env } = process;
  const usual = env.https_proxy || env.HTTPS_PROXY || env.http_proxy || env.HTTP_PROXY;
  const named = usual || env.npm_config_https_proxy || env.npm_config_proxy;
  const proxy = named && !named.includes('://') ? `http://${named}` : named;
  const exceptions = env.no_proxy || env.NO_PROXY || env.npm_config_noproxy?.replace(/\s+/g, ',');
  // On Windows these are one variable in either case, so each is set in both.
  const proxied = { http_proxy: proxy, https_proxy: proxy, no_proxy: exceptions };
  return {
    ...env,
    ...Object.fromEntries(
      Object.entries(proxied).flatMap(([name, value]) => [
        [name, value],
        [name.toUpperCase(), value],
      ]),
    ),
    // Node's own support, since the installer's rests on an optional package that npm may have left out.
    NODE_USE_ENV_PROXY: '1',
    NODE_USE_SYSTEM_CA: '1',
    NODE_EXTRA_CA_CERTS: env.NODE_EXTRA_CA_CERTS || env.npm_config_cafile,
    ELECTRON_GET_NO_PROGRESS: '1',
  };
}

/**
 * A digest, because a proxy's address may hold a password.
 * @param {NodeJS.ProcessEnv} env
 * @returns {string}
 */
function digestOfSettings(env) {
  const settings = Object.entries(env).filter(([name, value]) => value && NETWORK_SETTING.test(name));
  return createHash('sha256').update(JSON.stringify(settings.sort())).digest('hex');
}

/**
 * @param {string} errors What the installer wrote.
 * @param {boolean} hasProxy
 * @returns {string}
 */
function causeAndRemedy(errors, hasProxy) {
  const line = /^\w*Error\b[^:\n]*: (.+)/m.exec(errors)?.[1] ?? 'Its installer gave no reason';
  // Node's advice to use the system's certificates has been taken already.
  const cause = line
    .replace(/; if the root CA.*--use-system-ca/, '')
    .replace(/\/\/[^/\s]*@/g, '//')
    .replace(/\.$/, '');
  const otherwise = hasProxy
    ? `Check the proxy that HTTPS_PROXY or npm's settings name, or ${MIRROR}.`
    : `Check the connection. Behind a proxy, set HTTPS_PROXY; or ${MIRROR}.`;
  return `${cause}.\n${REMEDIES.find(([sign]) => sign.test(cause))?.[1] ?? otherwise}`;
}

/**
 * @param {string} settings
 * @returns {string | undefined} What was said of a recent failure with the same settings.
 */
function recentFailure(settings) {
  try {
    const last = JSON.parse(readFileSync(LAST_FAILURE, 'utf8'));
    const isRecent = Math.abs(Date.now() - Date.parse(last.at)) < PAUSE_AFTER_FAILURE_MS;
    return isRecent && last.settings === settings ? `On ${last.at.slice(0, 10)}: ${last.failure}` : undefined;
  } catch {
    return undefined;
  }
}

/** @returns {Promise<string | undefined>} The cause and the remedy, if it failed now or is known to fail. */
export async function downloadElectron() {
  const env = installerEnvironment();
  const settings = digestOfSettings(env);
  const again = 'It is tried again in a week, when those settings change, or with BALLAST_HOST=electron.';
  const known = env.BALLAST_HOST === 'electron' ? undefined : recentFailure(settings);
  if (known) return `${known}\n${again}`;

  console.log('Fetching Electron, once. Set BALLAST_HOST=browser to do without it.');
  const watcher = new URL('watch-download.js', import.meta.url).href;
  const installer = join(ELECTRON_PACKAGE, 'install.js');
  const { errors } = await run(process.execPath, ['--import', watcher, installer], { env, errors: 'kept' });
  if (electronBinary()) return void rmSync(LAST_FAILURE, { force: true });

  const failure = causeAndRemedy(errors, Boolean(env.https_proxy));
  try {
    mkdirSync(dirname(LAST_FAILURE), { recursive: true });
    writeFileSync(LAST_FAILURE, JSON.stringify({ at: new Date(), settings, failure }));
  } catch {
    // A full disk must not keep the browser from opening.
    return failure;
  }
  return `${failure}\n${again}`;
}
