import { Option } from 'commander';
import { InputError } from '../../contract/basics/errors';
import { listed, quoted, suggestion } from '../../contract/basics/wording';
import type { Stored } from '../../contract/library/plain-items';
import { itemIn, portfolioTitle, type LibraryContents } from '../../contract/portfolios/contents';
import { PORTFOLIO_PARTS, type PortfolioPart } from '../../contract/portfolios/subject';
import { portfolioSubject } from '../../compose/portfolios/portfolio-subject';
import { parseStudy } from '../../contract/strategies/study';
import { portfolioDocument } from '../../display/portfolio-report';
import { addDocumentFlags, withDocumentFlags, type DocumentFlags } from './document-flags';
import { findTemplate, withTemplate } from './template-commands';
import { documentsOf, type Call, type Shell } from './shell';
import { exhibitsText } from './text';

interface PortfolioFlags extends DocumentFlags {
  template?: string;
  client?: string;
  part?: PortfolioPart;
  from?: string;
  to?: string;
  study?: boolean;
  output?: string;
}

async function contentsOf(call: Call): Promise<LibraryContents> {
  return {
    datasets: await call('datasets.list', {}),
    studies: await call('studies.list', {}),
    clients: await documentsOf(call, 'client'),
    portfolios: await documentsOf(call, 'portfolio'),
    benchmarks: await documentsOf(call, 'benchmark'),
    mandates: await documentsOf(call, 'mandate'),
    expectedReturns: await documentsOf(call, 'expectedReturns'),
  };
}

function findPortfolio(contents: LibraryContents, name: string, client?: string): Stored<'portfolio'> {
  const titles = contents.portfolios.map(({ value }) => portfolioTitle(contents, value));
  const wanted = client === undefined ? name : `${client}: ${name}`;
  const exact = contents.portfolios.filter(({ id }, place) => titles[place] === wanted || `#${id}` === wanted);
  const found = exact.length > 0 ? exact : contents.portfolios.filter(({ value }) => value.name === wanted);
  if (found.length === 1) return found[0];
  if (found.length === 0)
    throw new InputError(`The library has no portfolio ${quoted(wanted)}.`, suggestion(wanted, titles));
  const choices = found.map(({ id, value }) => `#${id} (${portfolioTitle(contents, value)})`);
  throw new InputError(
    `Several portfolios are named ${quoted(wanted)}.`,
    `Add --client, or name one by its number: ${listed(choices)}.`,
  );
}

function listing(contents: LibraryContents): string {
  const lines = [
    ...contents.clients.map(
      ({ value }) => `Client     ${quoted(value.name)}, ${value.currency}, fee ${value.feeBps} bps`,
    ),
    ...contents.portfolios.map(
      ({ id, value }) =>
        `${value.proposalFor ? 'Proposal ' : value.client ? 'Portfolio' : 'Model    '}  ${quoted(portfolioTitle(contents, value))}, #${id}`,
    ),
    ...contents.benchmarks.map(({ value }) => `Benchmark  ${quoted(value.name)}`),
  ];
  return lines.join('\n') || 'The library has no client, portfolio or benchmark yet.';
}

export function addPortfolioCommands(shell: Shell): void {
  shell.program
    .command('portfolios')
    .description("list the library's clients, portfolios and benchmarks")
    .action(async () => {
      const contents = await shell.withLibrary('reading', contentsOf);
      const flat = (all: readonly { id: number; value: object }[]): object[] =>
        all.map(({ id, value }) => ({ id, ...value }));
      shell.print(
        {
          clients: flat(contents.clients),
          portfolios: flat(contents.portfolios),
          benchmarks: flat(contents.benchmarks),
        },
        () => listing(contents),
      );
    });

  addDocumentFlags(shell.program.command('portfolio'))
    .description('show a portfolio in the library, or write its PDF')
    .argument('<name>', 'its name, or its number as #3')
    .option('--client <name>', 'whose it is, where several share the name')
    .addOption(
      new Option('--part <name>', 'what to show; performance by default, or for a proposal the comparison').choices(
        PORTFOLIO_PARTS,
      ),
    )
    .option('--from <YYYY-MM>', 'the first month, in place of its own')
    .option('--to <YYYY-MM>', 'the last month, in place of its own')
    .option('--study', 'print it as a study, which "run" and "analyze" take')
    .option('-o, --output <file>', 'write its review, or the proposal')
    .option('--template <name>', 'with -o: one of your own templates, by its name or file')
    .action(async (name: string, flags: PortfolioFlags) => {
      const { client, part, from, to, study, output } = flags;
      const contents = await shell.withLibrary('reading', contentsOf);
      const { id, value } = findPortfolio(contents, name, client);
      const own = portfolioSubject(contents, id);
      const period = { from: from ?? own.study.from, to: to ?? own.study.to };
      const subject = { ...own, study: parseStudy({ ...own.study, ...period }, 'Correct --from or --to.') };
      if (study) return shell.print(subject.study, () => JSON.stringify(subject.study, null, 2));
      if (output !== undefined) {
        const template = flags.template === undefined ? undefined : await findTemplate(shell, flags.template);
        const isFactsheet = template?.basedOn === 'factsheet';
        const report = withTemplate(
          portfolioDocument(subject, itemIn(contents.clients, value.client), isFactsheet),
          template,
        );
        const written = await shell.writeReport(output, withDocumentFlags(report, flags), '', flags);
        return shell.print(written, () => `Wrote ${written.file}`);
      }
      const shown = part ?? (subject.current ? 'proposal' : 'performance');
      const exhibits = await shell
        .service()
        .call('views.show', { view: { kind: 'portfolio', part: shown, ...subject } });
      shell.print({ exhibits }, () => exhibitsText(exhibits));
    });
}
