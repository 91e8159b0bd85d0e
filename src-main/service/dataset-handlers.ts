import { InputError } from '../contract/basics/errors';
import { quoted } from '../contract/basics/wording';
import { sourcesOf } from '../contract/exhibits/view';
import { titleOf } from '../contract/study/study';
import type { HandlersOf } from './context';
import { freeDatasetName } from './import-handlers';
import { producedFile } from './produced-file';

export const datasetHandlers: HandlersOf<'datasets'> = {
  'datasets.list': (_, { library }) => library.datasets.list(),
  'datasets.detail': ({ id }, { library }) => library.datasets.detail(id),
  'datasets.checks': (input, { quick }) => quick.run('checks', input),

  'datasets.edit'({ id, ...changes }, { library }) {
    const { name } = changes;
    if (name !== undefined && name !== library.datasets.label(id).name && freeDatasetName(name, library) !== name) {
      throw new InputError(`Another dataset is named ${quoted(name)}.`, 'Choose a different name.');
    }
    library.datasets.edit(id, changes);
    return null;
  },

  async 'datasets.adjust'({ id, adjustments, summary }, { library, quick }) {
    const { version } = library.datasets.label(id);
    const outline = await quick.run('adjustedOutline', { id, version, adjustments });
    library.transaction(() => {
      library.datasets.requireLatest(id, version);
      library.datasets.copyVersion(id, version, summary, { adjustments, outline });
    });
    return null;
  },

  'datasets.revert'({ id, version }, { library }) {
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
    const users = [
      ...library.studies.list().map(({ study }) => ({ name: titleOf(study), sources: Object.values(study.data) })),
      ...library.documents
        .list('universe')
        .map(({ value }) => ({ name: value.name, sources: Object.values(value.data) })),
      ...library.documents
        .list('report')
        .map(({ value }) => ({ name: value.title, sources: value.views.flatMap(sourcesOf) })),
    ].filter(({ sources }) => sources.some((source) => source.library === id));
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
