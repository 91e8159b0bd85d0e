import { isDeepStrictEqual } from 'node:util';
import type { Lane } from '../../compute/jobs';
import { unusedName } from '../../contract/basics/wording';
import { isSlow, sourcesOf, type View } from '../../contract/exhibits/view';
import { titleOf, type Study } from '../../contract/strategies/study';
import type { NewDataset } from '../../store/data/datasets';
import type { Library } from '../../store/library/library';
import { folderFor, type HandlersOf, type ServiceContext } from '../context';
import { saveStudy } from '../stored-work/library-contents';
import { earlierVersions, takeIn } from '../sharing/incoming';
import { sharedFile } from '../sharing/outgoing';
import { storeDataset, wasReceived } from '../sharing/received-data';
import { producedFile } from '../files/produced-file';
import { requireLibraryOnly, today } from '../stored-work/recipe';

function laneFor(view: View, { quick, slow }: ServiceContext): Lane {
  return isSlow(view) ? slow : quick;
}

function storeDatasets(
  datasets: [string, NewDataset][],
  library: Library,
  mayBeUsed?: (id: number) => boolean,
): Study['data'] {
  return Object.fromEntries(datasets.map(([key, each]) => [key, { library: storeDataset(each, library, mayBeUsed) }]));
}

export const studyHandlers: HandlersOf<'studies' | 'views'> = {
  'studies.list'(_, { library, edits }) {
    edits.noteListed('study');
    return library.studies.list();
  },

  'studies.save'({ id, study, editor }, { library, edits }) {
    requireLibraryOnly(Object.values(study.data));
    return edits.save(library, { kind: 'study', id, value: study, editor }, () => saveStudy(library, study, id));
  },

  'studies.delete'({ id }, { library }) {
    library.studies.setDeleted(id, true);
    return null;
  },

  'studies.restore'({ id }, { library }) {
    library.studies.setDeleted(id, false);
    return null;
  },

  'studies.share': ({ study, password }, context) => sharedFile({ study }, password, context),

  async 'studies.open'({ file, password, replaces }, { library, slow, uploads }) {
    const { study, documents, datasets } = await slow.run('unpackStudy', { ...uploads.paths([file])[0], password });
    uploads.discard();
    return library.transaction(() => {
      if (!documents) {
        const data = storeDatasets(datasets, library, (id) => wasReceived(id, library));
        return { id: library.studies.save({ ...study, data }) };
      }
      const earlier = replaces ? earlierVersions(documents, library) : undefined;
      const { id, receipt } = takeIn(documents, datasets, library, earlier);
      return { id, isPortfolio: true as const, ...(earlier?.size && { receipt }) };
    });
  },

  async 'studies.reproduce'({ paper, files }, { library, slow, uploads }) {
    const { study, datasets } = await slow.run('reproducePaper', { paper, files: uploads.paths(files) });
    uploads.discard();
    return library.transaction(() => {
      const made = { ...study, data: storeDatasets(datasets, library) };
      const stored = library.studies.list();
      const rulesOf = (own: Study): unknown => JSON.parse(JSON.stringify({ ...own, title: '', variantsTried: 1 }));
      const same = stored.find((each) => isDeepStrictEqual(rulesOf(each.study), rulesOf(made)));
      const title = unusedName(titleOf(study), (candidate) => stored.some((each) => titleOf(each.study) === candidate));
      return { id: same?.id ?? library.studies.save({ ...made, title }) };
    });
  },

  'views.show': ({ view }, context, progress) =>
    laneFor(view, context).run('show', { view, folder: folderFor(sourcesOf(view), context), today: today() }, progress),

  'views.evidence'(input, { quick }) {
    requireLibraryOnly(Object.values(input.study.data));
    return quick.run('overviewOfEvidence', { ...input, folder: '', today: today() });
  },

  async 'views.export'(input, context) {
    const { title, bytes } = await laneFor(input.view, context).run('exportExhibit', {
      ...input,
      folder: folderFor(sourcesOf(input.view), context),
      today: today(),
    });
    return producedFile(title, input.format, bytes);
  },
};
