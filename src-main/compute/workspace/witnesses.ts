import type { DataSource } from '../../contract/strategies/study';
import { daysWithValues, type Witness } from '../../core/series/late-month-ends';
import { loadIn, type ViewContext } from './view-context';

/**
 * The daily datasets that may show whether a market was open: all of the library's, or for a file the others that are read
 * with it. Made-up data is no evidence about real data.
 */
export function witnessesFor(own: DataSource, others: readonly DataSource[], context: ViewContext): Witness[] {
  const { workspace } = context;
  if (own.library === undefined)
    return others.flatMap((source) => {
      const { table } = loadIn(context, source).dataset;
      const name = source.file ?? '';
      return table.frequency === 'daily' ? { name, days: daysWithValues(table), isOwn: source === own } : [];
    });
  const all = workspace.library().datasets.list();
  const isSimulated = all.find(({ id }) => id === own.library)?.isSimulated;
  return all
    .filter(
      (each) =>
        !each.isDeleted && !each.keptFor && each.outline.frequency === 'daily' && each.isSimulated === isSimulated,
    )
    .map(({ id, name, version }) => ({
      name,
      days: workspace.checks.keep(JSON.stringify(['days', id, version]), () =>
        daysWithValues(workspace.stored(id, version).dataset.table),
      ),
      isOwn: id === own.library,
    }));
}
