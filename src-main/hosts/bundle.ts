import { readFileSync, readdirSync } from 'node:fs';
import { extname, join } from 'node:path';
import { RENDERER_FOLDER } from './places';

export interface BundleFile {
  /** Read when it is asked for, since most files are seldom needed. */
  readonly bytes: Buffer<ArrayBuffer>;
  headers: Record<string, string>;
}

const MEDIA_TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.mjs': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.ttf': 'font/ttf',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
};

export const SECURITY_HEADERS = {
  'Content-Security-Policy':
    "default-src 'none'; script-src 'self'; style-src 'self'; font-src 'self'; img-src 'self' blob:; worker-src 'self'; connect-src 'self'; " +
    "base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
  'X-Content-Type-Options': 'nosniff',
  'Referrer-Policy': 'no-referrer',
  'Cache-Control': 'no-store',
};

/** The renderer's files by URL path. A request is only ever looked up here, so no path can lead outside the bundle. */
export function loadBundle(): Map<string, BundleFile> {
  const assets = readdirSync(join(RENDERER_FOLDER, 'assets')).map((name) => `assets/${name}`);
  return new Map(
    ['index.html', ...assets].map((name) => [
      name === 'index.html' ? '/' : `/${name}`,
      {
        get bytes() {
          return readFileSync(join(RENDERER_FOLDER, name));
        },
        headers: { ...SECURITY_HEADERS, 'Content-Type': MEDIA_TYPES[extname(name)] ?? 'application/octet-stream' },
      },
    ]),
  );
}
