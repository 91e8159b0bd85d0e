import type { JobOutput } from '../../compute/jobs';
import type { Problem } from '../../contract/basics/errors';
import { counted, listed } from '../../contract/basics/wording';
import { isDrawing, partOf, type Exhibit, type TableExhibit } from '../../contract/exhibits/exhibit';
import { formatRow } from '../../display/format';
import { FILE_KIND_LABELS } from '../../contract/data/import-choices';
import { splitPair } from './import-flags';

const LINE_WIDTH = 110;
const CHECKS_SHOWN = 25;

/** Columns that do not fit the line go into further tables below. */
function tableLines(table: TableExhibit): string[] {
  const rows = [
    ['', ...table.columns.map(({ label }) => label)],
    ...table.rows.map((row) => [row.label, ...formatRow(table, row)]),
  ];
  const widths = rows[0].map(
    (_, column) => rows.reduce((widest, cells) => Math.max(widest, cells[column].length), 0) + (column > 0 ? 2 : 0),
  );
  const groups: number[][] = [[]];
  for (let column = 1, used = widths[0]; column < widths.length; used += widths[column++]) {
    if (used + widths[column] > LINE_WIDTH && groups[groups.length - 1].length > 0)
      [groups[groups.length], used] = [[], widths[0]];
    groups[groups.length - 1].push(column);
  }
  const lineOf = (cells: string[], group: number[]): string =>
    cells[0].padEnd(widths[0]) + group.map((column) => cells[column].padStart(widths[column])).join('');
  return [...groups.flatMap((group) => ['', ...rows.map((cells) => lineOf(cells, group))]), ...table.footnotes];
}

export function tableOf(
  title: string,
  subtitle: string,
  columns: TableExhibit['columns'],
  rows: TableExhibit['rows'],
): Exhibit[] {
  return rows.length > 0 ? [{ type: 'table', id: title, title, subtitle, columns, rows, footnotes: [] }] : [];
}

export function noteOf(title: string, paragraphs: string[]): Exhibit[] {
  return paragraphs.length > 0 ? [{ type: 'note', id: title, title, tone: 'plain', paragraphs }] : [];
}

/** Tables and notes as plain text. A terminal shows no charts. */
export function exhibitsText(exhibits: readonly Exhibit[]): string {
  const parts = exhibits.flatMap((exhibit) => {
    if (isDrawing(exhibit)) return [];
    return [
      exhibit.type === 'note'
        ? [exhibit.title, ...[...exhibit.paragraphs, ...(exhibit.advice ?? [])].map((text) => `- ${text}`)]
        : [exhibit.title, exhibit.subtitle, ...tableLines(partOf(exhibit))],
    ];
  });
  return parts.map((lines) => lines.map((line) => line.replace(/\p{Cc}/gu, ' ')).join('\n')).join('\n\n');
}

export function inspectionText({
  reading,
  frequency,
  series,
  attributes,
  notes,
  checks,
}: JobOutput<'inspect'>): string {
  const table: TableExhibit = {
    type: 'table',
    id: 'series',
    title: counted(series.length, `${frequency} series`, `${frequency} series`),
    subtitle: 'Dates and counts are those of returns',
    columns: [
      { label: 'Holds' },
      { label: 'First' },
      { label: 'Last' },
      { label: 'Count', unit: 'count' },
      { label: '1 grows to', unit: 'number' },
    ],
    rows: series.map(({ name, kind, basis, first, last, count, growth }) => ({
      label: name,
      values: [basis === 'excess' ? `excess ${kind}` : kind, first, last, count, growth],
    })),
    footnotes: [],
  };
  const findings = checks
    .slice(0, CHECKS_SHOWN)
    .map((finding) => [listed(finding.series, 3), finding.message].filter(Boolean).join(': '));
  const sections: [string, string[]][] = [
    ['Kind of file', reading.kind ? [`${FILE_KIND_LABELS[reading.kind]}.`] : []],
    ['Attributes', attributes ? [`${counted(attributes.count, 'row')} of ${listed(attributes.fields, 12)}.`] : []],
    ['Notes', notes],
    [
      'Data checks',
      checks.length > CHECKS_SHOWN
        ? [...findings, `${checks.length - CHECKS_SHOWN} more; --json lists them all.`]
        : findings,
    ],
  ];
  const filled = sections.filter(([, paragraphs]) => paragraphs.length > 0);
  return exhibitsText([
    ...(series.length > 0 ? [table] : []),
    ...filled.map(([title, paragraphs]): Exhibit => ({ type: 'note', id: title, title, tone: 'plain', paragraphs })),
  ]);
}

/** The cause and the remedy. Where the file leaves a choice open, the flag or the study key that makes it. */
export function problemText({ message, remedy, question }: Problem, isStudy: boolean): string {
  if (!question) return `${message}\n${remedy}`;
  const { choice, series, options } = question;
  const typed = (value: string): string => (choice === 'type' ? JSON.stringify(value) : value);
  const lines = options.map(({ value, label }) => `  --${choice} ${typed(value)} `.padEnd(32) + label);
  const forOne =
    series === undefined ? [] : [`For this series alone: --series ${JSON.stringify(`${series}=${options[0].value}`)}`];
  const [subject, answer] = splitPair(options[0].value);
  const inLists: Partial<Record<typeof choice, string>> = {
    role: `"roles": [{"column": ${subject}, "role": "${answer}"}]`,
    type: `"types": [{"label": ${JSON.stringify(subject)}, "type": "${answer}"}]`,
  };
  const written = inLists[choice] ?? `"${choice}": "${options[0].value}"`;
  const inStudy = isStudy ? [`In a study, put the choice beside "file", as in ${written}.`] : [];
  return [message, remedy, ...lines, ...(isStudy ? inStudy : forOne)].join('\n');
}
