import { InputError } from '../../contract/basics/errors';
import { quoted, suggestion } from '../../contract/basics/wording';
import type { Adjustments } from '../../contract/data/adjustments';
import { factRows, unmatchedFacts } from '../../core/series/attributes';
import { withFactsByHand, withSeriesDetails } from '../../core/series/series-details';
import type { HandlersOf, ServiceContext } from '../context';
import { freeDatasetName } from '../stored-work/dataset-names';
import { withoutChange } from './undo-adjustments';
import { producedFile } from '../files/produced-file';
import { sampleUpdate } from '../lifecycle/sample';
import { usersOf } from '../stored-work/uses';

/** Stores other adjustments as the version after `version`, once they are known to fit the data. */
async function adjust(
  id: number,
  version: number,
  adjustments: Adjustments,
  summary: string,
  { library, quick }: ServiceContext,
): Promise<void> {
  const outline = await quick.run('adjustedOutline', { id, version, adjustments });
  library.transaction(() => {
    library.datasets.requireLatest(id, version);
    library.datasets.copyVersion(id, version, summary, { adjustments, outline });
  });
}

export const datasetHandlers: HandlersOf<'datasets'> = {
  'datasets.list': (_, { library }) => library.datasets.list(),
  'datasets.sampleUpdate': (_, { environment }) => sampleUpdate(environment),
  'datasets.checks': (input, { quick }) => quick.run('checks', input),

  'datasets.edit'({ id, ...changes }, { library }) {
    const { name } = changes;
    if (name !== undefined && name !== library.datasets.label(id).name) library.datasets.requireImported(id);
    if (name !== undefined && name !== library.datasets.label(id).name && freeDatasetName(name, library) !== name) {
      throw new InputError(`Another dataset is named ${quoted(name)}.`, 'Choose a different name.');
    }
    library.datasets.edit(id, changes);
    return null;
  },

  'datasets.detail'({ id }, { library }) {
    const detail = library.datasets.detail(id);
    const { series } = detail.outline;
    const attributes = withFactsByHand(detail.attributes, series, detail.adjustments);
    // A table of facts alone describes the series of other datasets.
    const described =
      series.length > 0
        ? series
        : library.datasets.list().flatMap((entry) => (entry.isDeleted ? [] : entry.outline.series));
    const unmatched =
      detail.attributes && attributes ? unmatchedFacts(attributes, described) : { series: [], rows: [] };
    const places = new Map(attributes?.rows.map((row, place) => [row, place]));
    const rows = attributes ? factRows(attributes, series).map((row) => (row ? (places.get(row) ?? -1) : -1)) : [];
    return {
      ...detail,
      attributes,
      factRows: rows,
      unmatched: { ...unmatched, ...(series.length === 0 && { series: [] }) },
    };
  },

  async 'datasets.adjust'({ id, adjustments, summary }, context) {
    await adjust(id, context.library.datasets.label(id).version, adjustments, summary, context);
    return null;
  },

  async 'datasets.repair'({ id, repairs }, context) {
    const { version } = context.library.datasets.label(id);
    const { adjustments, done, summary } = await context.quick.run('repair', { id, version, repairs });
    await adjust(id, version, adjustments, summary, context);
    return { summary, done, undoVersion: version };
  },

  async 'datasets.describeSeries'({ id, series, details }, context) {
    const { version, outline } = context.library.datasets.entry(id);
    const names = outline.series.map(({ name }) => name);
    if (!names.includes(series))
      throw new InputError(`There is no series ${quoted(series)}.`, suggestion(series, names));
    const adjustments = withSeriesDetails(context.library.datasets.adjustments(id, version), series, details);
    const isRenamed = details.name !== undefined && details.name !== series;
    const summary = isRenamed
      ? `Renamed ${quoted(series)} to ${quoted(details.name ?? '')}.`
      : `Changed the details of ${quoted(series)}.`;
    await adjust(id, version, adjustments, summary, context);
    return { undoVersion: version };
  },

  async 'datasets.undo'({ id, undoVersion }, context) {
    const { datasets } = context.library;
    const { version } = datasets.label(id);
    const [before, after, now] = [undoVersion, undoVersion + 1, version].map((each) => datasets.adjustments(id, each));
    await adjust(
      id,
      version,
      withoutChange(before, after, now),
      `Took back the change of version ${undoVersion + 1}.`,
      context,
    );
    return null;
  },

  'datasets.revert'({ id, version }, { library }) {
    // Going back is a new version too, so it can be undone.
    library.datasets.copyVersion(id, version, `Went back to version ${version}.`);
    return null;
  },

  async 'datasets.export'(input, { library, slow }) {
    const { name } = library.datasets.label(input.id);
    return producedFile(
      input.part === 'table' ? name : `${name} ${input.part}`,
      'csv',
      await slow.run('exportCsv', input),
    );
  },

  'datasets.delete'({ id, evenIfUsed }, { library }) {
    const users = usersOf(library, { kind: 'dataset', id }).filter(({ name }) => name);
    const isDeleted = evenIfUsed || users.length === 0;
    if (isDeleted) library.datasets.edit(id, { isDeleted });
    return { isDeleted, usedBy: [...new Set(users.map(({ name }) => name))] };
  },

  'datasets.restore'({ id }, { library }) {
    const { name, isDeleted } = library.datasets.label(id);
    if (isDeleted) library.datasets.edit(id, { isDeleted: false, name: freeDatasetName(name, library) });
    return null;
  },
};
