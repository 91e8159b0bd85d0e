import type { Runner } from '../../compute/jobs';
import { isoDay, parseIsoMonth } from '../../contract/basics/calendar';
import { InputError } from '../../contract/basics/errors';
import { quoted, unusedName } from '../../contract/basics/wording';
import { sourcesOf, type View } from '../../contract/exhibits/view';
import type { PlainItem } from '../../contract/library/plain-items';
import { itemIn, requireItem } from '../../contract/portfolios/contents';
import { strategiesBeneath, withLinksInPlace } from '../../contract/strategies/linked';
import { rulesOf } from '../../contract/strategies/live-record';
import { titleOf, type Study } from '../../contract/strategies/study';
import { withoutUnusedData } from '../../compose/strategies/study-edits';
import { oldDataWarning } from '../../views/strategies/live-record';
import type { Library } from '../../store/library/library';
import type { HandlersOf } from '../context';
import { saveStudy } from '../stored-work/library-contents';
import { requireLibraryOnly, today } from '../stored-work/recipe';

type LiveItem = PlainItem<'liveRecord'>;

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

function end(library: Library, id: number, live: LiveItem): void {
  const record = { ...live.record, endedOn: live.record.endedOn ?? isoDay(today()) };
  library.plainItems.save('liveRecord', { ...live, record }, id);
}

/** A strategy's rules and its backtest as they stand today, in a record that has no positions yet. */
async function freeze(runner: Runner, whole: Study, strategy: string): Promise<Pick<LiveItem, 'study' | 'record'>> {
  const study = frozen(whole, strategy);
  const backtest = await runner.run('backtestToFreeze', { study, strategy, today: today() });
  return { study, record: { frozenOn: isoDay(today()), backtest, held: [] } };
}

/** Freezes a strategy's rules today. A record of its earlier rules ends, and is kept. */
async function goLive(library: Library, runner: Runner, studyId: number, strategy: string): Promise<number> {
  const whole = library.studies.list().find(({ id }) => id === studyId)?.study;
  if (!whole) throw new InputError(`The library has no study ${studyId}.`, 'Choose another study.');
  const { study, record } = await freeze(runner, whole, strategy);
  return library.transaction(() => {
    for (const { id, value } of library.plainItems.list('liveRecord')) {
      if (value.studyId !== studyId || value.record.endedOn) continue;
      if (rulesOf(value.study, value.strategy) === rulesOf(study, strategy))
        throw new InputError(`These rules are live already, as ${quoted(value.strategy)}.`, 'Nothing was changed.');
      if (value.strategy === strategy) end(library, id, value);
    }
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
      // Another month end may have stored them in the meantime, and those are kept.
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

/** Saves a decision paper's change as a study, and starts a live record of it with its conditions for stopping. */
async function trackDecision(
  library: Library,
  runner: Runner,
  view: View,
): Promise<{ id: number; studyId: number; strategy: string }> {
  if (view.kind !== 'portfolio') throw new InputError('Only a decision on a portfolio can be tracked.', 'Open one.');
  requireLibraryOnly(sourcesOf(view));
  const { study: whole, strategy, stops } = await runner.run('decisionToFreeze', { view, today: today() });
  const { study, record } = await freeze(runner, whole, strategy);
  return library.transaction(() => {
    const same = library.plainItems
      .list('liveRecord')
      .find(
        ({ value }) =>
          value.record.stops &&
          !value.record.endedOn &&
          rulesOf(value.study, value.strategy) === rulesOf(study, strategy),
      );
    if (same)
      throw new InputError(`This is tracked already, in ${quoted(titleOf(same.value.study))}.`, 'Nothing was changed.');
    const titles = new Set(library.studies.list().map((each) => titleOf(each.study)));
    const title = unusedName(titleOf(study), (name) => titles.has(name));
    const studyId = saveStudy(library, { ...study, title, compare: whole.compare });
    return {
      studyId,
      strategy,
      id: library.plainItems.save('liveRecord', {
        studyId,
        study: { ...study, title },
        strategy,
        record: { ...record, stops },
      }),
    };
  });
}

/** Stores a new record's first positions, or says why that has to wait. */
async function begin(library: Library, runner: Runner, id: number): Promise<{ id: number; warning?: string }> {
  await storeLivePositions(library, runner);
  const { record } = requireItem(library.plainItems.list('liveRecord'), id, 'live record');
  const warning = oldDataWarning(parseIsoMonth(record.backtest.months[record.backtest.months.length - 1]), record);
  return { id, ...(warning && { warning }) };
}

export const liveHandlers: HandlersOf<'live'> = {
  async 'live.start'({ studyId, strategy }, { library, quick }) {
    return begin(library, quick, await goLive(library, quick, studyId, strategy));
  },

  async 'live.adopt'({ view }, { library, quick }) {
    const tracked = await trackDecision(library, quick, view);
    return { ...tracked, ...(await begin(library, quick, tracked.id)) };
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
