import { quoted } from '../../contract/basics/wording';
import {
  itemsOf,
  type DocumentFields,
  type Item,
  type Section,
  type TextItem,
} from '../../contract/documents/client-document';
import type { DocumentProblem } from '../../contract/documents/document-check';
import type { Branding } from '../../contract/documents/report';
import { disclosuresIn } from '../../display/languages/disclosures';
import { TERMS } from '../../display/languages/english';
import type { Provenance } from '../data/data-notes';
import { sentences, text, type Brief } from './drafting';

/** A dataset behind a document. */
export interface UsedSource extends Provenance {
  /** The key under which the report stores the name that clients see. */
  key: string;
  /** In the library; null for a file. */
  name: string | null;
  /** Null stands for all. */
  columns: Set<string> | null;
}

/** An import is named after its file, until the user renames it. */
function looksLikeAFile(name: string): boolean {
  return /_|\.\w{2,4}$|^[^\s\p{Lu}]+$|\d{6}/u.test(name);
}

/** Each source, with the name that is used if the author gives none. */
export function sourceFields(sources: readonly UsedSource[]): DocumentFields['sources'] {
  const distinct = [...new Map(sources.map((source) => [source.key, source])).values()];
  return distinct.map(({ key, name }) => ({
    key,
    dataset: name ?? key,
    name: name === null || looksLikeAFile(name) ? '' : name,
  }));
}

function sourceNames({ settings }: Brief, sources: readonly UsedSource[]): DocumentFields['sources'] {
  const given = new Map(Object.entries(settings.sources ?? {}));
  return sourceFields(sources).map((source) => ({
    ...source,
    name: (given.get(source.key)?.trim() ?? '') || source.name,
  }));
}

export function sourceProblems(brief: Brief, sources: readonly UsedSource[]): DocumentProblem[] {
  const unnamed = sourceNames(brief, sources)
    .filter(({ name }) => !name)
    .map(({ dataset }) => quoted(dataset));
  if (unnamed.length === 0) return [];
  const message = `No source is credited for ${unnamed.join(', ')}, since a name that looks like a file's is not printed.`;
  return [
    {
      kind: 'empty-facts',
      message,
      remedy: 'Name it under Sources. On the command line, use --source.',
      link: { to: 'report' },
      holds: false,
    },
  ];
}

function sourceParagraph(brief: Brief, firm: string, sources: readonly UsedSource[]): string {
  const { words } = brief;
  const all = sourceNames(brief, sources);
  const names = [...new Set(all.flatMap(({ name }) => name.replace(/\.$/, '') || []))];
  const found = sources.flatMap(({ findings, columns }) =>
    findings()
      .filter(({ series }) => columns === null || series.some((name) => columns.has(name)))
      .map(({ check }) => check),
  );
  return sentences(
    names.length > 0 &&
      words.say(all.every(({ name }) => name) ? 'sources.named' : 'sources.some', {
        count: names.length,
        names: names.join('; '),
      }),
    firm && words.say('sources.firm', { firm: firm.replace(/\.$/, '') }),
    found.includes('dividends') && words.say('sources.dividends'),
    found.includes('survivorship') && words.say('sources.survivorship'),
    sources.some(({ isAdjusted }) => isAdjusted) && words.say('sources.adjusted'),
  );
}

/** The printed words of an item, without its id and settings. */
function wordsIn(item: Item): string {
  const found: string[] = [];
  JSON.stringify(item, (key, value: unknown) => {
    if (['months', 'values', 'points', 'drawing', 'picture'].includes(key)) return undefined;
    if (typeof value === 'string' && !['id', 'type', 'look', 'measure'].includes(key)) found.push(value);
    return value;
  });
  return found.join('\n');
}

/** Explains just the terms that the document prints. */
export function glossary({ words }: Brief, sections: readonly Section[], more: readonly string[]): TextItem[] {
  const printed = [...itemsOf(sections).map(wordsIn), ...more].join('\n').toLowerCase();
  const isUsed = (term: (typeof TERMS)[number]): boolean => {
    if (term === 'pValue') return /\bp\u00a0[=<]/.test(printed);
    const name = words.say(`term.${term}`).toLowerCase();
    // A short term must stand alone, or "beta" would be found in the Norwegian for "paid".
    return name.length > 5 ? printed.includes(name) : printed.split(/\P{L}+/u).includes(name);
  };
  const paragraphs = TERMS.filter(isUsed)
    .map((term) => [words.say(`term.${term}`), words.say(`means.${term}`)])
    .sort(([a], [b]) => a.localeCompare(b, words.locale))
    .map(([name, meaning]) => ({ runs: [{ text: `${name}.`, isBold: true }, { text: ` ${meaning}` }] }));
  return paragraphs.length > 0
    ? [{ type: 'text', id: 'glossary', title: words.say('glossary'), look: 'small-print', paragraphs }]
    : [];
}

/** The method, the sources and the disclosures. */
export function closingItems(
  brief: Brief,
  branding: Branding,
  method: readonly string[],
  sources: readonly UsedSource[],
): Item[] {
  const { words, basis } = brief;
  const has = (wanted: string): boolean => basis.subjects.some(({ record }) => record === wanted);
  return [
    ...text('method', words.say('method.title'), 'small-print', [
      ...method,
      sourceParagraph(brief, branding.firm, sources),
    ]),
    ...text('disclosures', words.say('disclosures.title'), 'small-print', [
      has('backtest') ? words.say('disclosures.backtest') : has('model') ? words.say('disclosures.model') : '',
      ...disclosuresIn(words.language, branding, words.locale).split(/\s*\n\s*/),
    ]),
  ];
}
