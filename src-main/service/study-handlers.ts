import { InputError } from '../contract/errors';
import { titleOf, type Study } from '../contract/study';
import { quoted } from '../contract/wording';
import type { HandlersOf } from './context';
import { producedFile } from './produced-file';
import { pinned, recipeFor } from './recipe';

/** The renderer may not have the service read a path of its choosing. */
function libraryOnly(study: Study): Study {
  const [name] = Object.entries(study.data).find(([, source]) => source.library === undefined) ?? [];
  if (name === undefined) return study;
  throw new InputError(
    `The dataset ${quoted(name)} names a file, and studies in the app use the library alone.`,
    'Import the file first.',
  );
}

export const studyHandlers: HandlersOf<'studies' | 'reports'> = {
  'studies.list': (_, { library }) => library.studies.list(),
  'studies.save': ({ id, study }, { library }) => ({ id: library.studies.save(libraryOnly(study), id) }),

  'studies.delete'({ id }, { library }) {
    library.studies.setDeleted(id, true);
    return null;
  },

  'studies.restore'({ id }, { library }) {
    library.studies.setDeleted(id, false);
    return null;
  },

  async 'studies.compare'({ study, strategies }, { quick }) {
    return (await quick.run('compare', { study: libraryOnly(study), strategies, folder: '' })).exhibits;
  },

  'studies.holdings': ({ study, ...input }, { quick }) =>
    quick.run('holdings', { ...input, study: libraryOnly(study), folder: '' }),

  'reports.list': (_, { library }) => library.reports.list(),

  async 'reports.create'({ study, strategies }, { library, slow }) {
    const recipe = pinned(recipeFor(libraryOnly(study), strategies), library);
    const pdf = await slow.run('report', { ...recipe, folder: '' });
    library.reports.add(recipe, pdf);
    return producedFile(titleOf(study), 'pdf', pdf);
  },

  'reports.file'({ id }, { library }) {
    const { recipe, pdf } = library.reports.read(id);
    return producedFile(titleOf(recipe.study), 'pdf', pdf);
  },

  async 'reports.remake'({ id }, { library, slow }) {
    const { recipe, pdf: issued } = library.reports.read(id);
    const pdf = await slow.run('report', { ...recipe, folder: '' });
    return { file: producedFile(titleOf(recipe.study), 'pdf', pdf), isIdentical: issued.equals(pdf) };
  },
};
