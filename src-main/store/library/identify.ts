// Gives ids to what an older format knew only by name. It can be run again at any time.
import { rulesOf } from '../../contract/strategies/live-record';
import type { PlainItem } from '../../contract/library/plain-items';
import { SAVED_SCHEMAS } from '../../contract/library/items';
import type { Study } from '../../contract/strategies/study';
import { withRenamedStrategy } from '../../compose/strategies/study-edits';
import type { Database } from '../database/database';
import { DatasetStore } from '../data/datasets';
import { DamagedItem } from '../database/faults';
import { ItemStore, isSaved, type SavedItem } from './items';
import { Directory } from '../references/directory';
import { identifySeries } from '../references/series-ids';
import { addDeletedStrategy, strategyIdsOf } from '../references/strategy-ids';
import { mapNames } from '../references/targets';
import { TableStore } from '../tables/tables';

function identifyAllSeries(database: Database): void {
  const datasets = new DatasetStore(database, new TableStore(database));
  for (const { id, version, outline } of datasets.list()) {
    try {
      identifySeries(database, id, outline, datasets.adjustments(id, version));
    } catch (error) {
      // It gets its ids once it has been mended.
      if (!(error instanceof DamagedItem)) throw error;
    }
  }
}

/** Format 2 left a record under the name that its strategy had at the freeze, and found it again by its rules. */
function underPresentName(live: PlainItem<'liveRecord'>, study: Study | undefined): PlainItem<'liveRecord'> {
  if (study?.strategies.some(({ name }) => name === live.strategy)) return live;
  const rules = rulesOf(live.study, live.strategy);
  const alike = study?.strategies.flatMap(({ name }) => (rulesOf(study, name) === rules ? name : [])) ?? [];
  if (alike.length !== 1 || live.study.strategies.some(({ name }) => name === alike[0])) return live;
  return { ...live, strategy: alike[0], study: withRenamedStrategy(live.study, live.strategy, alike[0]) };
}

function keepDeletedStrategies(database: Database, { kind, value }: SavedItem): void {
  const directory = new Directory(database);
  mapNames(SAVED_SCHEMAS[kind], value, directory, (target) => {
    const isChosen = target.kind === 'strategy' && target.isChosen && directory.study(target.study);
    if (isChosen && !strategyIdsOf(database, target.study).has(target.name))
      addDeletedStrategy(database, target.study, target.name);
    return undefined;
  });
}

/** Issued reports and damaged items are left as they are. Needs a transaction. */
export function identifyAll(database: Database, isUpgrade = true): void {
  const items = new ItemStore(database);
  identifyAllSeries(database);
  for (const item of items.working().filter(isSaved)) if (item.kind === 'study') items.rewrite(item, item.value);
  const saved = items.working().filter(isSaved);
  const studies = new Map(saved.flatMap(({ kind, id, value }) => (kind === 'study' ? [[id, value as Study]] : [])));
  for (const item of saved) {
    keepDeletedStrategies(database, item);
    items.rewrite(item, item.value);
  }
  if (!isUpgrade) return;
  // Only now do the records have their series under today's names, as their studies do.
  for (const item of items.working().filter(isSaved)) {
    const live = item.value as PlainItem<'liveRecord'>;
    if (item.kind === 'liveRecord') items.rewrite(item, underPresentName(live, studies.get(live.studyId)));
  }
}
