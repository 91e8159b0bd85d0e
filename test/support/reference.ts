import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import AdmZip from 'adm-zip';

// Plain calculations that share no code with Ballast, to check its documents against.

export function textOf(path, entry?) {
  if (path.endsWith('.zip'))
    return new AdmZip(path)
      .getEntries()
      .find(({ name }) => !entry || name.startsWith(entry))
      .getData()
      .toString();
  return (path.endsWith('.gz') ? gunzipSync(readFileSync(path)) : readFileSync(path)).toString();
}

/** A column's last value in each month of a CSV file that starts with ISO dates, by `YYYY-MM`. */
export function monthEnds(text, column) {
  const [header, ...rows] = text
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(','));
  const place = header.indexOf(column);
  const dated = rows.filter((row) => Number(row[place]) > 0).sort(([a], [b]) => a.localeCompare(b));
  return Object.fromEntries(dated.map((row) => [row[0].slice(0, 7), Number(row[place])]));
}

export function monthsFrom(first, count) {
  return Array.from({ length: count }, (_, step) =>
    new Date(Date.UTC(+first.slice(0, 4), first.slice(5) - 1 + step)).toISOString().slice(0, 7),
  );
}

/** In percent and without the sign for it, as a table of returns prints it. */
export function printed(value, decimals = 2) {
  return (value * 100).toFixed(decimals).replace('-', '−');
}
