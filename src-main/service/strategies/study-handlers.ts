import { isDeepStrictEqual } from 'node:util';
import type { Lane } from '../../compute/jobs';
import { unusedName } from '../../contract/basics/wording';
import { CAME_WITH } from '../../contract/library/entries';
import { isSlow, sourcesOf, type View } from '../../contract/exhibits/view';
import { titleOf, type Study } from '../../contract/strategies/study';
import type { NewDataset } from '../../store/data/datasets';
import type { Library } from '../../store/library/library';
import { folderFor, type HandlersOf, type ServiceContext } from '../context';
import { freeDatasetName } from '../stored-work/dataset-names';
import { sameDatasetIn } from '../data/same-dataset';
import { saveStudy } from '../stored-work/library-contents';
import { addSharedDocuments } from '../portfolios/portfolio-handlers';
import { producedFile } from '../files/produced-file';
import { requireLibraryOnly, today } from '../stored-work/recipe';

function laneFor(view: View, { quick, slow }: ServiceContext): Lane {
  return isSlow(view) ? slow : quick;
}

/** One that the library holds already is used as it is, if `mayBeUsed`. */
function storeDatasets(
  datasets: [string, NewDataset][],
  library: Library,
  mayBeUsed: (id: number) => boolean = () => true,
): [key: string, { library: number }][] {
  return datasets.map(([key, { label, version }]) => [
    key,
    {
      library:
        sameDatasetIn(library, version, mayBeUsed) ??
        library.datasets.create({ ...label, name: freeDatasetName(label.name, library) }, version),
    },
  ]);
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

  async 'studies.share'({ study }, { slow }) {
    requireLibraryOnly(Object.values(study.data));
    return producedFile(titleOf(study), 'ballast', await slow.run('packStudy', { study }));
  },

  async 'studies.open'({ file }, { library, slow, uploads }) {
    const { study, documents, datasets } = await slow.run('unpackStudy', uploads.paths([file])[0]);
    uploads.discard();
    return library.transaction(() => {
      // The user's own datasets go on being updated, and so cannot stand in for what was shared.
      const wasReceived = (id: number): boolean =>
        library.datasets.detail(id).versions[0].summary.startsWith(CAME_WITH);
      const data = storeDatasets(datasets, library, wasReceived);
      if (!documents) return { id: library.studies.save({ ...study, data: Object.fromEntries(data) }) };
      const datasetIds = new Map(data.map(([key, source]) => [Number(key), source.library]));
      return { id: addSharedDocuments(library, documents, datasetIds), isPortfolio: true as const };
    });
  },

  async 'studies.reproduce'({ paper, files }, { library, slow, uploads }) {
    const { study, datasets } = await slow.run('reproducePaper', { paper, files: uploads.paths(files) });
    uploads.discard();
    return library.transaction(() => {
      const sources = storeDatasets(datasets, library);
      const made = { ...study, data: Object.fromEntries(sources) };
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
