import { parseWith } from '../../contract/basics/schema';
import { unusedName } from '../../contract/basics/wording';
import type { CallInput } from '../../contract/calls/calls';
import type { DocumentTemplate } from '../../contract/documents/document-template';
import { itemLabel, type ItemKey } from '../../contract/library/items';
import { PLAIN_SCHEMAS, type Stored } from '../../contract/library/plain-items';
import { BIN_STATES } from '../../store/library/items';
import type { Library } from '../../store/library/library';
import type { HandlersOf } from '../context';
import { refreshLinks } from '../stored-work/library-contents';
import { swapWithOriginal } from '../stored-work/set-aside';
import { usersOf } from '../stored-work/uses';
import { differences } from './differences';
import { earlierVersions, takeIn } from './incoming';
import { packingList } from './outgoing';
import { CAME_WITH } from '../../contract/library/entries';

type Named = Stored<'documentTemplate' | 'mapping'>;

/** `value` is what would replace `own`. A template replaces only one for the same kind of document. */
function namesakeOf(
  { kind, value: given }: CallInput<'sharing.compare'>,
  library: Library,
): { all: Named[]; own?: Named; value: Named['value'] } {
  const value = parseWith(PLAIN_SCHEMAS[kind], given, 'Ask for it again.');
  const kindOf = (each: Named['value']): unknown => (each as Partial<DocumentTemplate>).basedOn;
  const all = library.plainItems.list(kind);
  const own = all.find((each) => each.value.name === value.name && kindOf(each.value) === kindOf(value));
  const isUsual = (own?.value as Partial<DocumentTemplate> | undefined)?.isUsual;
  return { all, own, value: isUsual ? { ...value, isUsual } : value };
}

function usersOfAll(keys: readonly ItemKey[], library: Library): string[] {
  const isAmong = (user: ItemKey): boolean => keys.some(({ kind, id }) => kind === user.kind && id === user.id);
  const users = keys.flatMap(({ kind, id }) => usersOf(library, { kind, id })).filter((user) => !isAmong(user));
  return [...new Map(users.map((user) => [`${user.kind} ${user.id}`, itemLabel(user)])).values()];
}

export const sharingHandlers: HandlersOf<'sharing'> = {
  'sharing.list': ({ subject }, context) => packingList(subject, context),

  async 'sharing.inspect'({ file, password }, { library, slow, uploads }) {
    const [upload] = uploads.paths([file]);
    if (password === undefined && (await slow.run('needsPassword', upload))) return 'needs-password';
    const { documents, datasets } = await slow.run('unpackStudy', { ...upload, password });
    if (!documents) return null;
    const earlier = earlierVersions(documents, library);
    if (earlier.size === 0) return null;
    const own = [...earlier.values()];
    const { changes } = library.rehearse(() => takeIn(documents, datasets, library, earlier));
    return { name: own[0].name, changes, users: usersOfAll(own, library) };
  },

  'sharing.compare'(input, { library }) {
    const { own, value } = namesakeOf(input, library);
    if (!own) return null;
    const [{ name }, details] = [value, differences(own.value, value)];
    const changes =
      details.length > 0 ? [{ kind: input.kind === 'mapping' ? 'Mapping' : 'Template', name, details }] : [];
    return { name, changes, users: usersOfAll([{ kind: input.kind, id: own.id }], library) };
  },

  'sharing.take': (input, { library }) =>
    library.transaction(() => {
      const [{ kind, replaces }, { all, own, value }] = [input, namesakeOf(input, library)];
      if (replaces && own) {
        const isSame = differences(own.value, value).length === 0;
        const setAside = isSame ? [] : [{ kind, id: library.edits.setAside({ kind, id: own.id }) }];
        const id = library.plainItems.save(kind, value, own.id);
        return { id, name: value.name, receipt: { setAside, added: [], datasets: [] } };
      }
      const name = unusedName(value.name, (each) => all.some((other) => other.value.name === each));
      const copy = 'basedOn' in value ? { ...value, name, isUsual: undefined } : { ...value, name };
      return { id: library.plainItems.save(kind, copy), name };
    }),

  'sharing.undo': ({ setAside, added, datasets }, { library }) =>
    library.transaction(() => {
      for (const key of setAside) {
        const item = library.items.find(key);
        if (item?.versionOf) swapWithOriginal(item, library);
      }
      for (const { id, version } of datasets)
        library.datasets.copyVersion(id, version, `${CAME_WITH} an earlier file, as in version ${version}.`);
      for (const key of added) library.items.setBinState(key, BIN_STATES.in);
      refreshLinks(library);
      return null;
    }),
};
