import { readFileSync } from 'node:fs';
import { Option, type Command } from 'commander';
import { InputError } from '../../contract/basics/errors';
import { CLIENT_LANGUAGES, type Language } from '../../contract/basics/languages';
import { LOCALES } from '../../contract/basics/locales';
import { quoted, suggestion } from '../../contract/basics/wording';
import {
  HOUSE_STYLES,
  USUAL_FACTS,
  type HouseStyleName,
  type ReviewPeriod,
} from '../../contract/documents/client-settings';
import type { Report } from '../../contract/documents/report';
import { inLanguage } from '../../display/templates';
import { collect } from './shell';

/** Except for the title, the paper, the style and the locale, these apply only to a client's document. */
export interface DocumentFlags extends Partial<Pick<Report, 'paper' | 'locale'>> {
  period?: ReviewPeriod;
  allFunds?: boolean;
  language?: Language;
  style?: HouseStyleName;
  title?: string;
  objective?: string;
  shareClass?: string;
  fact?: string[];
  source?: string[];
  commentary?: string;
  protect?: boolean;
}

export function addDocumentFlags(command: Command): Command {
  return command
    .addOption(
      new Option('--language <code>', "of a client's document; English by default").choices(
        Object.keys(CLIENT_LANGUAGES),
      ),
    )
    .addOption(
      new Option('--style <name>', "its house style, in place of the firm's").choices(Object.keys(HOUSE_STYLES)),
    )
    .addOption(new Option('--paper <size>', 'A4 by default').choices(['A4', 'Letter']))
    .addOption(
      new Option('--locale <tag>', "for numbers and dates; the language's by default").choices(Object.keys(LOCALES)),
    )
    .option('--title <text>', 'its title')
    .option('--protect', 'give the PDF a password, which is asked for or taken from BALLAST_PDF_PASSWORD')
    .option('--commentary <file>', 'a text file of commentary')
    .option('--source <dataset=name>', 'the name by which clients know a dataset (repeatable)', collect);
}

export function addFactsheetFlags(command: Command): Command {
  return command
    .option('--objective <text>', "a factsheet's objective")
    .option('--share-class <text>', 'its share class')
    .option('--fact <label=text>', `a key fact: ${USUAL_FACTS.join(', ')}, or your own (repeatable)`, collect);
}

function pairOf(flag: string, given: string): [string, string] {
  const sign = given.indexOf('=');
  if (sign > 0) return [given.slice(0, sign).trim(), given.slice(sign + 1).trim()];
  throw new InputError(`${flag} ${quoted(given)} has no "=" after a name.`, `Write it as ${flag} "name=text".`);
}

function readCommentary(path: string): string {
  try {
    return readFileSync(path, 'utf8').replace(/^\ufeff/, '');
  } catch {
    throw new InputError(`The commentary ${quoted(path)} cannot be read.`, 'Give the path of a text file.');
  }
}

/** Under the keys by which a report keeps them. */
function sourceNames({ views: [view] }: Report, given: readonly string[]): Record<string, string> {
  const owners = 'board' in view ? [view.board, ...view.board.universes] : 'study' in view ? [view.study] : [];
  const known = new Map(owners.flatMap(({ data }) => Object.entries(data)));
  const pairs = given.map((each) => {
    const [dataset, name] = pairOf('--source', each);
    const source = known.get(dataset);
    if (!source)
      throw new InputError(`There is no dataset ${quoted(dataset)}.`, suggestion(dataset, [...known.keys()]));
    return [String(source.library ?? dataset), name] as const;
  });
  return Object.fromEntries(pairs);
}

/** A language given with a locale of its own keeps that locale. */
export function withDocumentFlags(report: Report, flags: DocumentFlags): Report {
  const { language, style, objective, shareClass, fact, source, commentary, locale, period, allFunds } = flags;
  const { title = report.title, paper = report.paper } = flags;
  if (!report.document) {
    const isWanted = [objective, shareClass, fact, source, commentary].some(Boolean) || (language ?? 'en') !== 'en';
    if (!isWanted) return { ...report, title, paper, locale: locale ?? report.locale, ...(style && { style }) };
    throw new InputError(
      'A research report is in English, and takes none of the flags of a client’s document.',
      'Choose the template factsheet, proposal, portfolio-review, fund-selection or side-by-side.',
    );
  }
  const facts = fact?.map((each) => {
    const [label, text] = pairOf('--fact', each);
    return { label: USUAL_FACTS.find((usual) => usual === label.toLowerCase()) ?? label, text };
  });
  const spoken = language ? inLanguage(report, language) : report;
  return {
    ...spoken,
    title,
    paper,
    locale: locale ?? spoken.locale,
    document: {
      ...report.document,
      period,
      listsAllFunds: allFunds,
      style,
      objective,
      shareClass,
      facts,
      sources: source && sourceNames(report, source),
    },
    blocks: report.blocks.map((block) =>
      block.type === 'commentary' && commentary
        ? { ...block, text: readCommentary(commentary), writtenFor: report.asOf }
        : block,
    ),
  };
}
