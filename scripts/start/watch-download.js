// Loaded into Electron's installer, which by itself waits minutes on a silent network and prints only "fetch failed".
import { writeSync } from 'node:fs';

const LONGEST_SILENCE_MS = 1000 * (Number(process.env.BALLAST_DOWNLOAD_WAIT) || 20);
const SHARES_TO_REPORT = 10;
const { fetch } = globalThis;

/**
 * @param {unknown} error
 * @returns {string} The words and code of the error and of each cause beneath it.
 */
function wordsOf(error) {
  if (!(error instanceof Error)) return '';
  const cause = error instanceof AggregateError ? error.errors[0] : error.cause;
  const own = error.message === 'fetch failed' ? '' : error.message;
  const code = 'code' in error && typeof error.code === 'string' && !own.includes(error.code) ? ` (${error.code})` : '';
  return [own && own + code, wordsOf(cause)].filter(Boolean).join(': ');
}

/**
 * @param {string} cause
 * @returns {never}
 */
function giveUp(cause) {
  writeSync(process.stderr.fd, `Error: ${cause}\n`);
  process.exit(1);
}

/**
 * @param {RequestInfo | URL} url
 * @param {RequestInit} [options]
 * @returns {Promise<Response>}
 */
async function watchedFetch(url, options) {
  const { host } = new URL(String(url));
  const silence = setTimeout(giveUp, LONGEST_SILENCE_MS, `${host} sent nothing for ${LONGEST_SILENCE_MS / 1000} s`);
  const response = await fetch(url, options).catch((error) => giveUp(`${host}: ${wordsOf(error)}`));
  if (!response.ok || !response.body) giveUp(`${host} answered with status ${response.status}`);
  const { body, headers } = response;
  const size = Number(headers.get('content-length'));

  async function* watched() {
    let [received, reported] = [0, 0];
    try {
      for await (const chunk of /** @type {AsyncIterable<Uint8Array>} */ (/** @type {unknown} */ (body))) {
        silence.refresh();
        received += chunk.length;
        const shares = size ? Math.floor((SHARES_TO_REPORT * received) / size) : 0;
        if (shares > reported) process.stdout.write(`${(100 * (reported = shares)) / SHARES_TO_REPORT}% `);
        yield chunk;
      }
    } catch (error) {
      giveUp(`${host} broke off: ${wordsOf(error)}`);
    }
    clearTimeout(silence);
    if (reported > 0) process.stdout.write('\n');
  }
  return new Response(/** @type {BodyInit} */ (/** @type {unknown} */ (watched())), { headers });
}

globalThis.fetch = watchedFetch;
