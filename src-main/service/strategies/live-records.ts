import type { Runner } from '../../compute/jobs';
import { isoDay, parseIsoMonth } from '../../contract/basics/calendar';
import { InputError } from '../../contract/basics/errors';
import { quoted } from '../../contract/basics/wording';
import type { PlainItem } from '../../contract/library/plain-items';
import { itemIn, requireItem } from '../../contract/portfolios/contents';
import { strategiesBeneath, withLinksInPlace } from '../../contract/strategies/linked';
import { rulesOf } from '../../contract/strategies/live-record';
import type { Study } from '../../contract/strategies/study';
import { withoutUnusedData } from '../../compose/strategies/study-edits';
import { oldDataWarning } from '../../views/strategies/live-record';
import type { Library } from '../../store/library/library';
import type { HandlersOf } from '../context';
import { today } from '../stored-work/recipe';

/** The strategy and its benchmark alone, on the latest data and with no end. */
function frozen(whole: Study, name: string): Study {
  const study = withLinksInPlace(whole);
  const strategies = strategiesBeneath(study.strategies, [name, study.benchmark ?? name]);
  const data = Object.fromEntries(
    Object.entries(study.data).map(([key, own]) => [key, { ...own, version: undefined }]),
  );
  const unwanted = { to: undefined, compare: undefined, factors: undefined, recessions: undefined, paper: undefined };
  return withoutUnusedData({ ...study, ...unwanted, strategies, data }, []);
}

function end(library: Library, id: number, live: PlainItem<'liveRecord'>): void {
  const record = { ...live.record, endedOn: live.record.endedOn ?? isoDay(today()) };
  library.plainItems.save('liveRecord', { ...live, record }, id);
}

/** Freezes a strategy's rules today. A record of its earlier rules ends, and is kept. */
async function goLive(library: Library, runner: Runner, studyId: number, strategy: string): Promise<number> {
  const whole = library.studies.list().find(({ id }) => id === studyId)?.study;
  if (!whole) throw new InputError(`The library has no study ${studyId}.`, 'Choose another study.');
  const study = frozen(whole, strategy);
  const backtest = await runner.run('backtestToFreeze', { study, strategy, today: today() });
  return library.transaction(() => {
    for (const { id, value } of library.plainItems.list('liveRecord')) {
      if (value.studyId !== studyId || value.record.endedOn) continue;
      if (rulesOf(value.study, value.strategy) === rulesOf(study, strategy))
        throw new InputError(`These rules are live already, as ${quoted(value.strategy)}.`, 'Nothing was changed.');
      if (value.strategy === strategy) end(library, id, value);
    }
    const record = { frozenOn: isoDay(today()), backtest, held: [] };
    return library.plainItems.save('liveRecord', { studyId, study, strategy, record });
  });
}

/** Stores the positions that each live strategy gives at the end of `month`, and of any month before that was missed. */
export async function storeLivePositions(library: Library, runner: Runner, month?: string): Promise<void> {
  for (const { id, value } of library.plainItems.list('liveRecord')) {
    if (value.record.endedOn) continue;
    const due = await runner.run('livePositionsDue', { live: value, month, today: today() });
    if (due.length === 0) continue;
    library.transaction(() => {
      // Another month end may have stored them in the meantime, and the first stands.
      const now = itemIn(library.plainItems.list('liveRecord'), id);
      if (now?.record.held.length !== value.record.held.length || now.record.endedOn) return;
      library.plainItems.save(
        'liveRecord',
        { ...now, record: { ...now.record, held: [...now.record.held, ...due] } },
        id,
      );
    });
  }
}

export const liveHandlers: HandlersOf<'live'> = {
  async 'live.start'({ studyId, strategy }, { library, quick }) {
    const id = await goLive(library, quick, studyId, strategy);
    await storeLivePositions(library, quick);
    const { record } = requireItem(library.plainItems.list('liveRecord'), id, 'live record');
    const warning = oldDataWarning(parseIsoMonth(record.backtest.months[record.backtest.months.length - 1]), record);
    return { id, ...(warning && { warning }) };
  },

  async 'live.store'({ month }, { library, checking }) {
    await storeLivePositions(library, checking, month);
    return null;
  },

  'live.end'({ id }, { library }) {
    end(library, id, requireItem(library.plainItems.list('liveRecord'), id, 'live record'));
    return null;
  },
};
