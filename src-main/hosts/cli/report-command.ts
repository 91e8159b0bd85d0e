import { InvalidArgumentError, Option } from 'commander';
import { InputError } from '../../contract/basics/errors';
import { listed, quoted } from '../../contract/basics/wording';
import { REVIEW_PERIODS } from '../../contract/documents/client-settings';
import type { Report } from '../../contract/documents/report';
import { subjectInStudy } from '../../compose/portfolios/study-subject';
import { MAX_COMPARED, comparedNames, type Study } from '../../contract/strategies/study';
import { comparisonOfStudy } from '../../compose/funds/study-universes';
import { portfolioDocument } from '../../display/portfolio-report';
import { STUDY_TEMPLATES, selectionDocument, sideBySideDocument, type StudyTemplate } from '../../display/templates';
import { readStudyFile } from '../../service/files/read-study';
import { addDocumentFlags, addFactsheetFlags, withDocumentFlags, type DocumentFlags } from './document-flags';
import { collect, type Shell } from './shell';
import { oneStrategy } from './study-commands';
import { findTemplate, withTemplate } from './template-commands';

const OTHER_TEMPLATES = ['proposal', 'portfolio-review', 'fund-selection', 'side-by-side'] as const;

const KINDS: string[] = [...Object.keys(STUDY_TEMPLATES), ...OTHER_TEMPLATES];

interface ReportFlags extends DocumentFlags, Partial<Pick<Report, 'client' | 'asOf' | 'currency'>> {
  output: string;
  template: StudyTemplate | (typeof OTHER_TEMPLATES)[number];
  strategy?: string[];
  value?: number;
  mark?: string[];
}

function sumFrom(text: string): number {
  if (Number(text) > 0) return Number(text);
  throw new InvalidArgumentError('Give a sum above 0, such as 250000.');
}

function strategiesFor(study: Study, { template, strategy: named }: ReportFlags): string[] {
  if (template === 'comparison') return [...new Set(named ?? comparedNames(study))];
  if (template === 'fund-selection' || template === 'side-by-side') return named ?? [];
  if (template !== 'proposal') return [oneStrategy(study, named?.at(0))];
  if (named && new Set(named).size === 2 && named.length === 2) return named;
  throw new InputError('A proposal needs two strategies.', 'Give --strategy CURRENT --strategy PROPOSED.');
}

function templateOf(study: Study, strategies: string[], { template, value, mark }: ReportFlags): Report {
  if (template === 'fund-selection') return selectionDocument({ board: comparisonOfStudy(study, strategies, mark) });
  if (template === 'side-by-side') return sideBySideDocument({ board: comparisonOfStudy(study, strategies) });
  if (template === 'proposal' || template === 'portfolio-review')
    return {
      ...portfolioDocument({ ...subjectInStudy(study, strategies), value }),
      title: strategies[strategies.length - 1],
    };
  return STUDY_TEMPLATES[template]({ study, strategies, strategy: strategies[0] });
}

export function addReportCommand(shell: Shell): void {
  const command = shell.program
    .command('report')
    .description('write a document from a study')
    .argument('<study>', 'a study file')
    .requiredOption(
      '-o, --output <file>',
      'where to write it: a PDF, or NAME.pptx for slides, or NAME.xlsx for its numbers',
    )
    .option('--template <name>', `${KINDS.join(', ')}, or one of your own by its name or file`, 'comparison')
    .option(
      '--strategy <name>',
      `the strategy; for a proposal, the current and then the proposed; for a comparison, up to ${MAX_COMPARED}`,
      collect,
    )
    .option('--client <name>', 'whom it is for')
    .option('--as-of <YYYY-MM>', 'the last month reported')
    .option('--currency <code>', 'the currency of the figures; data that states another is converted')
    .option('--value <sum>', 'of a proposal or a portfolio review: what the portfolio is worth', sumFrom)
    .addOption(
      new Option('--period <length>', 'of a portfolio review; 3m by default').choices(Object.keys(REVIEW_PERIODS)),
    )
    .option('--mark <fund>', 'of a fund selection: a fund for the shortlist (repeatable)', collect)
    .option('--all-funds', 'of a fund selection: add the list of all funds');
  addFactsheetFlags(addDocumentFlags(command)).action(async (path: string, given: ReportFlags) => {
    const own = KINDS.includes(given.template) ? undefined : await findTemplate(shell, given.template, KINDS);
    if (own && !KINDS.includes(own.basedOn))
      throw new InputError(`The template ${quoted(own.name)} is not for a study.`, 'Choose another.');
    const flags = { ...given, template: (own?.basedOn ?? given.template) as ReportFlags['template'] };
    const { study, folder } = readStudyFile(path);
    const { client, asOf, currency } = flags;
    const strategies = strategiesFor(study, flags);
    const report = withDocumentFlags({ ...templateOf(study, strategies, flags), client, asOf, currency }, flags);
    const { file, warnings } = await shell.writeReport(flags.output, withTemplate(report, own), folder, flags);
    const omitted = study.strategies.map(({ name }) => name).filter((name) => !strategies.includes(name));
    const isTold = omitted.length > 0 && flags.template === 'comparison' && !flags.strategy;
    const remark = isTold ? `\nNot shown: ${listed(omitted.map(quoted))}. Choose with --strategy.` : '';
    shell.print({ file, strategies, omitted, warnings }, () => `Wrote ${file}${remark}`);
  });
}
