import { Argument, InvalidArgumentError, Option } from 'commander';
import { InputError } from '../../contract/basics/errors';
import { parseWith } from '../../contract/basics/schema';
import { suggestion } from '../../contract/basics/wording';
import {
  ANALYSIS_NAMES,
  SWEPT_SETTINGS,
  analysisOptionsSchema,
  type AnalysisName,
} from '../../contract/evidence/analyses';
import { MAX_COMPARED, comparedNames, type Study } from '../../contract/strategies/study';
import { readStudyFile } from '../../service/files/read-study';
import type { Shell } from './shell';
import { exhibitsText } from './text';

/** The one named, or the only one that is more than buying and holding. */
export function oneStrategy({ strategies }: Study, named: string | undefined): string {
  const active = strategies.filter(({ type }) => type !== 'hold' || strategies.length === 1);
  if (named !== undefined || active.length === 1) return named ?? active[0].name;
  throw new InputError(
    'This needs one strategy.',
    `Name it with --strategy. ${suggestion(
      '',
      strategies.map(({ name }) => name),
    )}`,
  );
}

interface AnalyzeFlags {
  strategy?: string;
  across?: true | string[];
}

function signalFrom(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw new InvalidArgumentError('Write a signal as in a study, such as {"type": "momentum", "months": 12}.');
  }
}

function addAnalyze(shell: Shell): void {
  const swept = (flag: string): Option =>
    new Option(`--${flag} <setting>`, `sweep: the setting for the ${flag}`).choices(Object.keys(SWEPT_SETTINGS));
  shell.program
    .command('analyze')
    .description('put one strategy to a test')
    .argument('<study>', 'a study file')
    .addArgument(new Argument('<analysis>', 'the test').choices(ANALYSIS_NAMES))
    .option('--strategy <name>', 'the strategy')
    .option(
      '--across [names...]',
      `a table with a column for each of up to ${MAX_COMPARED} strategies; by default those compared`,
    )
    .option('--seed <number>', 'for random draws', Number)
    .option('--draws <number>', 'how many to make', Number)
    .option('--trials <number>', 'for the verdict: the variants that you have tried', Number)
    .option('--splits <YYYY-MM...>', 'subsamples: the months at which a new period starts')
    .option('--valuation <series>', 'impulse-response: a ratio such as CAPE, as dataset/Column')
    .option('--lags <months>', 'impulse-response: the months of the past in the VAR', Number)
    .option(
      '--window <months>',
      'risk-decomposition, volatility-buckets: the months over which risk is measured',
      Number,
    )
    .option('--second <json>', 'double-sort: the second signal, as in a study', signalFrom)
    .option('--third <json>', 'double-sort: a signal that makes quadrants with the second', signalFrom)
    .option('--series <series...>', 'common-volatility: the series, each as dataset/Column or a strategy')
    .option('--forecastable <share>', 'price-of-risk: the share of returns that other signals forecast', Number)
    .addOption(swept('rows'))
    .addOption(swept('columns'))
    .action(async (path: string, analysis: AnalysisName, { strategy, across, ...flags }: AnalyzeFlags) => {
      const { study, folder } = readStudyFile(path);
      const options = parseWith(analysisOptionsSchema, flags, 'Run "ballast analyze --help" for the flags.');
      const strategies = across && [...new Set(across === true ? comparedNames(study) : across)];
      if (strategies && strategies.length > MAX_COMPARED)
        throw new InputError(`A table has room for ${MAX_COMPARED} strategies.`, 'Name fewer after --across.');
      const chosen = { strategy: oneStrategy(study, strategies?.[0] ?? strategy), strategies };
      const view = { kind: 'analysis', study, ...chosen, analysis, options } as const;
      const exhibits = await shell.service(folder).call('views.show', { view });
      shell.print({ exhibits }, () => exhibitsText(exhibits));
    });
}

export function addStudyCommands(shell: Shell): void {
  shell.program
    .command('run')
    .description('run every strategy of a study')
    .argument('<study>', 'a study file')
    .action(async (study: string) => {
      const { output, summary } = await shell.fileCommands().run(study, shell.flags.json);
      shell.print(output, () => exhibitsText(summary));
    });
  addAnalyze(shell);
}
