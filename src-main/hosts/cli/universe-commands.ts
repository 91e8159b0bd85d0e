import { readFileSync } from 'node:fs';
import { parse } from 'node:path';
import { Option, type Command } from 'commander';
import { InputError, problemOf, within } from '../../contract/basics/errors';
import { parseWith } from '../../contract/basics/schema';
import { quoted, suggestion, unusedName } from '../../contract/basics/wording';
import type { ImportChoices } from '../../contract/data/import-choices';
import { isCashName } from '../../contract/data/dataset';
import { VALUE_FORMS, type ValueForm } from '../../contract/data/value-forms';
import { basesOf, type Exhibit } from '../../contract/exhibits/exhibit';
import type { Block, Report } from '../../contract/documents/report';
import { PEER_YEARS, USUAL_YEARS, fundScreenSchema, type FundScreen } from '../../contract/funds/fund-screen';
import {
  universeComparisonSchema,
  type ComparisonSettings,
  type Universe,
  type UniverseComparison,
  type UniversePart,
} from '../../contract/funds/universe';
import { groupOf } from '../../compose/funds/universe-study';
import { combinedBasis } from '../../display/record-labels';
import { selectionDocument, sideBySideDocument, universeReport } from '../../display/templates';
import { FileCommands } from '../../service/commands/file-commands';
import { addDocumentFlags, withDocumentFlags, type DocumentFlags } from './document-flags';
import { findTemplate, withTemplate } from './template-commands';
import { addImportFlags, choicesFromFlags, type ImportFlags } from './import-flags';
import { collect, type Shell } from './shell';
import { exhibitsText } from './text';

interface SharedFlags extends ImportFlags {
  facts?: string;
  group?: string;
  cash?: string;
  cashSeries?: string;
  cashValues?: ValueForm;
  currency?: string;
  rates?: string;
  ratesBase: string;
  to?: string;
}

interface CompareFlags extends SharedFlags, Omit<DocumentFlags, 'period'> {
  from?: string;
  period?: string;
  pick?: string[];
  mark?: string[];
  screen?: string;
  strategies?: boolean;
  allFunds?: boolean;
  output?: string;
  template: string;
}

function addSharedFlags(command: Command): Command {
  return addImportFlags(command)
    .option('--facts <file>', 'a table of facts, with a row for each fund')
    .option('--group <field>', 'the fact by which to split the funds, such as Category')
    .option('--cash <file>', 'the cash rate')
    .option('--cash-series <name>', 'its column, where the file has several')
    .addOption(
      new Option('--cash-values <kind>', 'what its numbers are, where the file leaves that open').choices(VALUE_FORMS),
    )
    .option('--currency <code>', 'the currency to convert to')
    .option('--rates <file>', 'the exchange rates for that')
    .option('--rates-base <code>', 'the currency of which one unit is priced in them', 'EUR')
    .option('--to <YYYY-MM>', 'the last month');
}

/** The import flags are for the funds' files, so a question about this one must not offer them. */
function asCashProblem(error: unknown): never {
  const { message, question } = problemOf(error);
  if (question?.choice !== 'values') throw error;
  const kinds = question.options.map(({ value }) => value).join(', ');
  throw new InputError(message, `Say what the cash rate's numbers are with --cash-values: ${kinds}.`);
}

async function cashColumn(
  commands: FileCommands,
  file: string,
  { cashSeries, cashValues }: SharedFlags,
): Promise<string> {
  const { series } = await commands.inspect([file], { values: cashValues }).catch(asCashProblem);
  const names = series.map(({ name }) => name);
  const found = cashSeries ?? (names.length === 1 ? names[0] : names.find(isCashName));
  if (found !== undefined) return found;
  throw new InputError(
    `It is not clear which series of ${quoted(file)} is the cash rate.`,
    `Name it with --cash-series. ${suggestion('', names)}`,
  );
}

function universesOf(paths: string[], flags: SharedFlags, choices: ImportChoices): Universe[] {
  const names: string[] = [];
  return paths.map((file) => {
    const name = unusedName(parse(file.replace(/\.(gz|zip)$/i, '')).name || 'Universe', (each) => names.includes(each));
    names.push(name);
    const data = { [name]: { file, ...choices } };
    if (!flags.facts) return { name, data, members: [{ dataset: name }] };
    const facts = unusedName('facts', (each) => each === name);
    return {
      name,
      data: { ...data, [facts]: { file: flags.facts } },
      members: [{ dataset: name, facts: { dataset: facts } }],
    };
  });
}

/** All the files' funds as one universe, which a fact can then split. */
function pooled(universes: Universe[]): Universe {
  return {
    name: universes[0].name,
    data: Object.fromEntries(universes.flatMap(({ data }) => Object.entries(data))),
    members: universes.flatMap(({ members }) => members),
  };
}

async function sharedSettings(commands: FileCommands, flags: SharedFlags): Promise<ComparisonSettings> {
  const { cash, cashValues, currency, rates, ratesBase, to, group } = flags;
  if (rates && !currency)
    throw new InputError(
      'There are exchange rates, and no currency to convert to.',
      'Add --currency, as in --currency EUR.',
    );
  return {
    data: {
      ...(cash && { cash: { file: cash, ...(cashValues && { values: cashValues }) } }),
      ...(rates && { rates: { file: rates } }),
    },
    riskFree: cash && `cash/${await cashColumn(commands, cash, flags)}`,
    currency,
    rates: rates ? { dataset: 'rates', base: ratesBase } : undefined,
    to,
    groupBy: group,
  };
}

function readScreen(path: string): FundScreen {
  const remedy = 'Give a JSON file as the page "Universes" describes it.';
  let value: unknown;
  try {
    value = JSON.parse(readFileSync(path, 'utf8').replace(/^\ufeff/, ''));
  } catch (error) {
    throw new InputError(
      `The screen ${quoted(path)} cannot be read: ${error instanceof Error ? error.message : ''}`,
      remedy,
    );
  }
  return within(quoted(path), () => parseWith(fundScreenSchema, value, remedy));
}

async function comparisonOf(
  commands: FileCommands,
  paths: string[],
  flags: CompareFlags,
  choices: ImportChoices,
): Promise<UniverseComparison> {
  const { group, pick, from, period: years } = flags;
  if (pick && !group) throw new InputError('--pick chooses among the values of a fact.', 'Name the fact with --group.');
  if (from && years) throw new InputError('--from and --period both set the first month.', 'Give one of them.');
  const own = universesOf(paths, flags, choices);
  const universes = group ? (pick?.map((value) => groupOf(pooled(own), group, value)) ?? [pooled(own)]) : own;
  const screen = flags.screen && readScreen(flags.screen);
  return parseWith(
    universeComparisonSchema,
    {
      ...(await sharedSettings(commands, flags)),
      universes,
      from,
      years: years ? Number(years) : group && !from ? USUAL_YEARS : undefined,
      marked: flags.mark,
      screen,
    },
    'Run "ballast compare --help" for the flags.',
  );
}

function partsFor({ group, pick, mark, screen, strategies }: CompareFlags): {
  shown: UniversePart[];
  extra: UniversePart[];
} {
  if (group && !pick) return { shown: ['groups'], extra: [] };
  const extra: UniversePart[] = strategies ? ['strategies', ...(screen ? (['screen-test'] as const) : [])] : [];
  return {
    shown: [
      'overview',
      'table',
      ...(mark ? (['funds'] as const) : []),
      ...(screen ? (['screen', 'watchlist'] as const) : []),
      'skill',
      ...extra,
    ],
    extra,
  };
}

/** Each exhibit once, with the small print last. Notes that share an id are joined. */
function merged(all: Exhibit[]): Exhibit[] {
  const isSmallPrint = (exhibit: Exhibit): number => Number(exhibit.type === 'note' && exhibit.tone === 'small-print');
  return Array.from(Map.groupBy(all, ({ id }) => id).values(), (alike): Exhibit => {
    const [first] = alike;
    if (first.type !== 'note' || first.id !== 'basis') return first;
    const basis = combinedBasis(basesOf(alike)) ?? undefined;
    return {
      ...first,
      basis,
      paragraphs: [...new Set(alike.flatMap((each) => (each.type === 'note' ? each.paragraphs : [])))],
    };
  }).sort((a, b) => isSmallPrint(a) - isSmallPrint(b));
}

// Of the strategies' exhibits, these are all but the one that lists every fund.
const BRIEF_STRATEGY_EXHIBITS = ['applied', 'applied-changes', 'sort-growth', 'sort-statistics', 'sort-refused'];

/** The document, with the `extra` parts after it. A table of all the groups is a report of its own. */
function documentOf(
  comparison: UniverseComparison,
  shown: UniversePart[],
  extra: UniversePart[],
  kind: string,
): Report {
  const board = { ...comparison, needsCash: true };
  if (shown.includes('groups')) return universeReport({ board }, shown);
  const report = (kind === 'side-by-side' ? sideBySideDocument : selectionDocument)({ board });
  const added = extra.flatMap((part, place): Block[] => {
    const block = { type: 'exhibit', view: place + 1, title: part } as const;
    return part === 'strategies' ? BRIEF_STRATEGY_EXHIBITS.map((id) => ({ ...block, id })) : [block];
  });
  return {
    ...report,
    views: [...report.views, ...extra.map((part) => ({ kind: 'universes' as const, board, part }))],
    blocks: [...report.blocks, ...added],
  };
}

const KINDS = ['fund-selection', 'side-by-side'];

function addCompare(shell: Shell): void {
  addDocumentFlags(addSharedFlags(shell.program.command('compare')))
    .description('set universes of funds side by side')
    .argument('<files...>', 'up to four files or folders, each a universe')
    .option('--from <YYYY-MM>', 'the first month')
    .addOption(new Option('--period <years>', 'the length of the period instead').choices(PEER_YEARS.map(String)))
    .option('--pick <value>', 'with --group: a value to take as a universe (up to four times)', collect)
    .option('--mark <fund>', 'a fund for the shortlist (repeatable)', collect)
    .option('--screen <json>', 'rules and a scorecard')
    .option('--strategies', 'also manage the risk of every fund, run a sort in each universe, and test the screen')
    .option('-o, --output <file>', 'write the document as well')
    .option('--template <name>', `with -o: ${KINDS.join(', ')}, or one of your own by its name or file`, KINDS[0])
    .option('--all-funds', 'add the list of all funds to the PDF')
    .action(async (paths: string[], flags: CompareFlags) => {
      const service = shell.service('.');
      const board = await comparisonOf(new FileCommands(service), paths, flags, await choicesFromFlags(flags, shell));
      const { shown, extra } = partsFor(flags);
      const all: Exhibit[] = [];
      for (const part of shown)
        all.push(...(await service.call('views.show', { view: { kind: 'universes', board, part } })));
      const exhibits = merged(all);
      const template = KINDS.includes(flags.template) ? undefined : await findTemplate(shell, flags.template, KINDS);
      const kind = template?.basedOn ?? flags.template;
      const report =
        flags.output &&
        withDocumentFlags(withTemplate(documentOf(board, shown, extra, kind), template), {
          ...flags,
          period: undefined,
        });
      const file = flags.output && report && (await shell.writeReport(flags.output, report, '.', flags)).file;
      shell.print({ exhibits, file }, () => (file ? `Wrote ${file}` : exhibitsText(exhibits)));
    });
}

function addFunds(shell: Shell): void {
  addSharedFlags(shell.program.command('funds'))
    .description('rank funds among their peers over 1, 3, 5 and 10 years')
    .argument('<files...>', 'files or folders of funds')
    .action(async (paths: string[], flags: SharedFlags) => {
      const commands = shell.fileCommands();
      const comparison = parseWith(
        universeComparisonSchema,
        {
          ...(await sharedSettings(commands, flags)),
          universes: [pooled(universesOf(paths, flags, await choicesFromFlags(flags, shell)))],
        },
        'Run "ballast funds --help" for the flags.',
      );
      const { output, summary } = await commands.funds(comparison, '.');
      shell.print(output, () => exhibitsText(summary));
    });
}

export function addUniverseCommands(shell: Shell): void {
  addCompare(shell);
  addFunds(shell);
}
