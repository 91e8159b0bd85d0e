// Writes the tables of docs/published-figures.md from "ballast reproduce", given a folder with the papers' public files.
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';

const PAGE = 'docs/published-figures.md';
const MARK = '<!-- scripts/published-figures.js writes all that follows. -->';

/** @typedef {{ label: string, unit: string, values: (number | null)[] }} Row */
/** @typedef {{ type: string, id: string, title: string, subtitle: string, paragraphs: string[], columns: { label: string }[], rows: Row[], footnotes: string[] }} Exhibit */

/** @type {<Value>(...args: string[]) => Value} */
const reproduce = (...args) =>
  JSON.parse(execFileSync(process.execPath, ['bin/ballast.js', 'reproduce', ...args, '--json'], { encoding: 'utf8' }));

/** @type {(value: number | null, unit: string) => string} */
function figure(value, unit) {
  if (value === null) return '–';
  const text =
    unit === 'percent'
      ? `${(value * 100).toFixed(2)}%`
      : unit === 'bps'
        ? `${Math.round(value * 1e4)} bps`
        : value.toFixed(2);
  return /[1-9]/.test(text) ? text.replace('-', '−') : text.replace('-', '');
}

/** Rows come in pairs, the published one first. @type {(table: Exhibit) => string[]} */
function tableLines({ title, subtitle, columns, rows, footnotes }) {
  /** @type {(cells: string[]) => string} */
  const line = (cells) => `| ${cells.join(' | ')} |`;
  const pairs = rows.flatMap(({ label, unit, values }, place) => {
    if (place % 2 === 1) return [];
    const cells = values.map((value, column) =>
      value === null ? '' : `${figure(value, unit)} / ${figure(rows[place + 1].values[column], unit)}`,
    );
    return line([label.replace(/: published$/, ''), ...cells]);
  });
  const table = [
    line([subtitle, ...columns.map(({ label }) => label)]),
    line(['---', ...columns.map(() => '--:')]),
    ...pairs,
  ];
  return [`### ${title}`, table.join('\n'), footnotes.join(' ')];
}

/** @type {(paper: string, folder: string) => string[]} */
function paperLines(paper, folder) {
  /** @type {{ exhibits: Exhibit[] }} */
  const { exhibits } = reproduce(paper, folder);
  const [answer, about] = ['answer', 'paper'].flatMap((wanted) => exhibits.filter(({ id }) => id === wanted));
  /** @type {(id: string) => string[]} */
  const listOf = (id) =>
    exhibits
      .filter((each) => each.id === id)
      .flatMap(({ title, paragraphs }) => [`### ${title}`, paragraphs.map((each) => `- ${each}`).join('\n')]);
  // The last remark is about the study in the app.
  return [
    `## ${about.title}`,
    [...answer.paragraphs, ...about.paragraphs.slice(0, -1)].join(' '),
    ...listOf('contradictions'),
    ...exhibits.filter(({ type }) => type === 'table').flatMap(tableLines),
    ...listOf('not-compared'),
  ];
}

const folder = process.argv.at(2);
if (!folder) throw new Error('Name the folder that holds the files which "ballast reproduce" lists.');
/** @type {{ papers: { name: string }[] }} */
const { papers } = reproduce();
const [introduction] = readFileSync(PAGE, 'utf8').split(MARK);
const text = [introduction + MARK, ...papers.flatMap(({ name }) => paperLines(name, folder))].join('\n\n');
writeFileSync(PAGE, await format(text, { ...(await resolveConfig(PAGE)), filepath: PAGE, proseWrap: 'always' }));
