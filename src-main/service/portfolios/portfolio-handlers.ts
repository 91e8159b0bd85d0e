import { InputError } from '../../contract/basics/errors';
import { idsIn, mapIds, type ReferredKind } from '../../contract/basics/marks';
import { quoted } from '../../contract/basics/wording';
import { STUDY_EXTENSION } from '../../contract/calls/commands';
import { portfolioTitle } from '../../contract/portfolios/contents';
import type { Portfolio } from '../../contract/portfolios/saved-portfolios';
import { requireNoCircle } from '../../compose/portfolios/links';
import {
  SHARED_SCHEMAS,
  documentsBehind,
  sharedItemsSchema,
  type SharedItems,
} from '../../contract/portfolios/shared-items';
import { STUDY_FORMAT, titleOf, type Study } from '../../contract/strategies/study';
import type { Library } from '../../store/library/library';
import type { HandlersOf } from '../context';
import { contentsOf } from '../stored-work/library-contents';
import { producedFile } from '../files/produced-file';
import { requireLibraryOnly } from '../stored-work/recipe';

/** Stores what came in a shared file under new ids, and gives the shared portfolio's. */
export function addSharedDocuments(
  library: Library,
  shared: SharedItems,
  datasetIds: ReadonlyMap<number, number>,
): number {
  const kinds = ['client', 'portfolio', 'benchmark', 'study'] as const;
  const save = (
    kind: (typeof kinds)[number],
    value: SharedItems[typeof kind][number]['value'],
    id?: number,
  ): number => {
    if (kind !== 'study') return library.plainItems.save(kind, value as Portfolio, id);
    requireLibraryOnly(Object.values((value as Study).data));
    return library.studies.save(value as Study, id);
  };
  // They refer to each other, so each is given its id before any is given its references.
  const ids = new Map<string, number>(
    kinds.flatMap((kind) => shared[kind].map(({ id, value }) => [`${kind} ${id}`, save(kind, value)] as const)),
  );
  const newId = (kind: ReferredKind, id: number): number => {
    const found = kind === 'dataset' ? datasetIds.get(id) : ids.get(`${kind} ${id}`);
    if (found === undefined)
      throw new InputError(`The shared file lacks a ${kind} that it needs.`, 'Ask for it again.');
    return found;
  };
  for (const kind of kinds)
    for (const { id, value } of shared[kind]) save(kind, mapIds(SHARED_SCHEMAS[kind], value, newId), newId(kind, id));
  const contents = contentsOf(library);
  for (const { id } of shared.portfolio) requireNoCircle(contents, { portfolio: newId('portfolio', id) });
  return newId('portfolio', shared.portfolio[0].id);
}

export const portfolioHandlers: HandlersOf<'portfolios'> = {
  'portfolios.read'(input, { library, quick, uploads }) {
    const source = 'text' in input ? input.text : uploads.paths([input.file])[0];
    return quick.run('matchHoldings', { source, contents: contentsOf(library) });
  },

  'portfolios.prices': (input, { quick }) => quick.run('unitPricesOf', input),

  'portfolios.convert': (input, { quick }) => quick.run('convertSums', input),

  async 'portfolios.share'({ id }, { library, slow }) {
    const contents = contentsOf(library);
    const documents = documentsBehind(contents, id);
    const title = portfolioTitle(contents, documents.portfolio[0].value).slice(0, 200);
    const data = Object.fromEntries(
      idsIn(sharedItemsSchema, [documents], 'dataset').map((dataset) => [String(dataset), { library: dataset }]),
    );
    // The file holds each dataset's latest version alone.
    const pinned = documents.study.find(({ value }) => Object.values(value.data).some(({ version }) => version));
    if (pinned)
      throw new InputError(
        `The study ${quoted(titleOf(pinned.value))} keeps to an earlier version of its data.`,
        'Share that study by itself, or hold another strategy.',
      );
    const study: Study = { format: STUDY_FORMAT, title, data, strategies: [] };
    return producedFile(title, STUDY_EXTENSION, await slow.run('packStudy', { study, documents }));
  },
};
