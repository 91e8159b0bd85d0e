// What goes to a colleague.
import { leftBehind, workBehind } from '../../compose/portfolios/shared-work';
import type { JobInput } from '../../compute/jobs';
import { InputError } from '../../contract/basics/errors';
import { idsIn } from '../../contract/basics/marks';
import { counted, listed, quoted } from '../../contract/basics/wording';
import { STUDY_EXTENSION } from '../../contract/calls/commands';
import type { PackingList, SharedLine, SharedSubject } from '../../contract/calls/sharing';
import type { ProducedFile } from '../../contract/library/entries';
import { portfolioTitle } from '../../contract/portfolios/contents';
import { SHARED_KINDS, sharedItemsSchema } from '../../contract/portfolios/shared-items';
import { STUDY_FORMAT, titleOf, type Study } from '../../contract/strategies/study';
import type { Library } from '../../store/library/library';
import { textsIn } from '../../store/references/texts';
import type { ServiceContext } from '../context';
import { producedFile } from '../files/produced-file';
import { contentsOf } from '../stored-work/library-contents';
import { mentionFinder } from '../stored-work/mentions';
import { namesOfOthers } from '../stored-work/others-names';
import { requireLibraryOnly } from '../stored-work/recipe';

type WithData = Extract<SharedSubject, { study: Study } | { portfolio: number }>;
const MOST_MENTIONS = 10;

function workOf(subject: WithData, library: Library): JobInput<'packStudy'> {
  if ('study' in subject) {
    requireLibraryOnly(Object.values(subject.study.data));
    return subject;
  }
  const contents = contentsOf(library);
  const documents = workBehind(contents, subject.portfolio);
  // The file holds each dataset's latest version alone.
  const pinned = documents.study.find(({ value }) => Object.values(value.data).some(({ version }) => version));
  if (pinned)
    throw new InputError(
      `The study ${quoted(titleOf(pinned.value))} keeps to an earlier version of its data.`,
      'Share that study by itself, or hold another strategy.',
    );
  for (const kind of SHARED_KINDS)
    for (const each of documents[kind]) each.birthmark = library.items.ownBirthmark({ kind, id: each.id });
  const title = portfolioTitle(contents, documents.portfolio[0].value).slice(0, 200);
  const data = Object.fromEntries(
    idsIn(sharedItemsSchema, [documents], 'dataset').map((dataset) => [String(dataset), { library: dataset }]),
  );
  return { study: { format: STUDY_FORMAT, title, data, strategies: [] }, documents };
}

export async function sharedFile(
  subject: WithData,
  password: string | undefined,
  { library, slow }: ServiceContext,
): Promise<ProducedFile> {
  const work = workOf(subject, library);
  return producedFile(titleOf(work.study), STUDY_EXTENSION, await slow.run('packStudy', { ...work, password }));
}

function lineOf(subject: Exclude<SharedSubject, WithData>): SharedLine {
  if ('mapping' in subject)
    return {
      kind: 'Mapping',
      name: subject.mapping.name,
      details: ["A file's headings, and how each is read. No figures"],
    };
  const pages = subject.template.sections?.filter((section) => section.type === 'page') ?? [];
  const pictures = pages.flatMap((page) => page.pictures).length;
  const parts = [
    'Its sections',
    'their titles',
    ...(pages.length > 0 ? [`the text of ${counted(pages.length, 'page')} of your own`] : []),
    ...(pictures > 0 ? [counted(pictures, 'picture')] : []),
  ];
  return { kind: 'Template', name: subject.template.name, details: [listed(parts)] };
}

export async function packingList(subject: SharedSubject, { library, slow }: ServiceContext): Promise<PackingList> {
  const mentionsIn = (texts: string[], client?: number): string[] => {
    const find = mentionFinder(namesOfOthers(library.items.working(), client));
    return [...new Set(texts.flatMap((text) => find(text) ?? []))].slice(0, MOST_MENTIONS);
  };
  if ('template' in subject || 'mapping' in subject)
    return { going: [lineOf(subject)], staying: [], mentions: mentionsIn(textsIn(subject)) };
  const work = workOf(subject, library);
  const { going, texts, client } = await slow.run('listParcel', work);
  const staying = work.documents ? leftBehind(contentsOf(library), work.documents) : [];
  return { going, staying, mentions: mentionsIn(texts, client) };
}
