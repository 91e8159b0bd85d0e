import type { AttributeResult } from '../../compute/portfolios/attribute-job';
import { InputError } from '../../contract/basics/errors';
import { percent } from '../../display/format';
import { readStudyFile } from '../../service/files/read-study';
import type { Shell } from './shell';
import { oneStrategy } from './study-commands';
import { exhibitsText, noteOf, tableOf } from './text';

interface AttributeFlags {
  strategy?: string;
  benchmark?: string;
  facts?: string;
  group: string;
}

function attributionText({
  from,
  to,
  portfolio,
  benchmark,
  difference,
  allocation,
  selection,
  costs,
  groups,
  lookAhead,
}: AttributeResult): string {
  const columns = ['Mean weight', 'In the benchmark', 'Allocation', 'Selection', 'Together'].map((label) => ({
    label,
    unit: 'percent' as const,
  }));
  return exhibitsText([
    ...tableOf(
      'Why it differed from the benchmark',
      `${percent(portfolio, 2)} against ${percent(benchmark, 2)}, from ${from} to ${to}`,
      columns,
      [
        ...groups.map((each) => ({
          label: each.name,
          values: [
            each.weight,
            each.benchmarkWeight,
            each.allocation,
            each.selection,
            each.allocation + each.selection,
          ],
        })),
        { label: 'Costs', values: [null, null, null, null, costs] },
        { label: 'Difference', values: [null, null, allocation, selection, difference] },
      ],
    ),
    ...noteOf('Looks ahead', lookAhead ? ['One of the two uses data that was not known at the time.'] : []),
  ]);
}

export function addAttributeCommand(shell: Shell): void {
  shell.program
    .command('attribute')
    .description('say why a strategy differed from its benchmark: allocation, selection and costs')
    .argument('<study>', 'a study file')
    .option('--strategy <name>', 'the strategy')
    .option('--benchmark <name>', "a strategy, or a series as dataset/Column; by default the study's own")
    .option('--facts <file>', 'a table with a row for each instrument')
    .requiredOption('--group <field>', 'the fact to group by')
    .action(async (path: string, { strategy, facts, group, ...flags }: AttributeFlags) => {
      const { study, folder } = readStudyFile(path);
      const benchmark = flags.benchmark ?? study.benchmark;
      if (benchmark === undefined) throw new InputError('The study has no benchmark.', 'Name one with --benchmark.');
      const result = await shell
        .service()
        .runner.run('attribute', { study, folder, strategy: oneStrategy(study, strategy), benchmark, facts, group });
      shell.print(result, () => attributionText(result));
    });
}
