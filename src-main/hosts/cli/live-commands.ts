import { dateLabel } from '../../contract/basics/calendar';
import { InputError } from '../../contract/basics/errors';
import { quoted, suggestion } from '../../contract/basics/wording';
import { itemIn } from '../../contract/portfolios/contents';
import { titleOf } from '../../contract/strategies/study';
import { documentsOf, wholeNumber, type Shell } from './shell';
import { exhibitsText, noteOf } from './text';

export function addLiveCommands(shell: Shell): void {
  shell.program
    .command('go-live')
    .description("freeze a strategy's rules today, and start its live record")
    .argument('<study>', 'the title of a study in the library')
    .requiredOption('--strategy <name>', 'the strategy')
    .action((title: string, { strategy }: { strategy: string }) =>
      shell.withLibrary('writing', async (call) => {
        const studies = await call('studies.list', {});
        const entry = studies.find(({ study }) => titleOf(study) === title);
        if (!entry)
          throw new InputError(
            `The library has no study ${quoted(title)}.`,
            suggestion(
              title,
              studies.map(({ study }) => titleOf(study)),
            ),
          );
        const started = await call('live.start', { studyId: entry.id, strategy });
        shell.print(started, () =>
          `${quoted(strategy)} is live, as record ${started.id}. ${started.warning ?? ''}`.trim(),
        );
      }),
    );

  shell.program
    .command('live')
    .description('list the live records, or show one')
    .argument('[id]', "a record's number", wholeNumber)
    .action((id: number | undefined) =>
      shell.withLibrary('reading', async (call) => {
        const all = await documentsOf(call, 'liveRecord');
        if (id === undefined) {
          const records = all.map(({ id: own, value: { study, strategy, record } }) => {
            const { frozenOn, endedOn = null, held } = record;
            return { id: own, study: titleOf(study), strategy, frozenOn, endedOn, held };
          });
          const lines = records.map(
            (each) =>
              `#${each.id} ${each.study}: ${each.strategy}, frozen on ${dateLabel(each.frozenOn)}${each.endedOn ? ', ended' : ''}`,
          );
          return shell.print({ records }, () => exhibitsText(noteOf('Live records', lines)) || 'No strategy is live.');
        }
        const live = itemIn(all, id);
        if (!live) throw new InputError(`The library has no live record ${id}.`, 'Run "ballast live" to list them.');
        const { study, strategy, record } = live;
        const view = { kind: 'live', part: 'record', recordId: id, study, strategy, record } as const;
        const exhibits = await call('views.show', { view });
        shell.print({ exhibits }, () => exhibitsText(exhibits));
      }),
    );
}
