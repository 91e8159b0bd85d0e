// Decides what a shared file holds. It never holds two clients' data, and a shared model holds no client's.
import { InputError } from '../../contract/basics/errors';
import { listed, quoted, unusedName } from '../../contract/basics/wording';
import type { Portfolio } from '../../contract/portfolios/saved-portfolios';
import { withLinksInPlace } from '../../contract/strategies/linked';
import { studySchema, type Study } from '../../contract/strategies/study';
import type { Library } from '../../store/library/library';
import { mapDataKeys } from '../../store/references/targets';
import { idReferencesOf } from '../../store/references/uses';
import { sharedData, type SharedDataset, type SharedWork } from './shared-data';

export interface Parcel extends SharedWork {
  datasets: SharedDataset[];
  /** The client whose data it holds. */
  client?: number;
}

/** Something that belongs to one client. `clients` is empty if the library does not know whose it is. */
interface ClientData {
  name: string;
  clients: number[];
}

/** The clients' portfolios that a study holds copies of, at any depth. */
function portfoliosLinked(study: Study, library: Library): ClientData[] {
  const [seen, clientData] = [new Set<string>(), [] as ClientData[]];
  const visit = (item: Parameters<typeof idReferencesOf>[0]): void => {
    for (const key of idReferencesOf(item)) {
      if ((key.kind !== 'portfolio' && key.kind !== 'benchmark') || seen.has(`${key.kind} ${key.id}`)) continue;
      seen.add(`${key.kind} ${key.id}`);
      const found = library.items.find(key);
      const client = (found?.value as Partial<Portfolio> | null | undefined)?.client;
      if (client) clientData.push({ name: found?.name ?? '', clients: [client] });
      if (found) visit(found);
    }
  };
  visit({ kind: 'study', value: study });
  return clientData;
}

function onlyClientOf(
  { study, documents }: SharedWork,
  datasets: SharedDataset[],
  library: Library,
): number | undefined {
  const statements = datasets.flatMap((each) => each.statements);
  const clientData: ClientData[] = [
    ...(documents
      ? documents.portfolio.flatMap(({ value: { name, client } }) => (client ? { name, clients: [client] } : []))
      : portfoliosLinked(study, library)),
    // A statement with no known owner may be shared if the user chose it by name, or if it is the only one.
    ...statements.filter(({ clients, isNamed }) => clients.length > 0 || (!isNamed && statements.length > 1)),
  ];
  const own = documents ? documents.portfolio[0].value.client : clientData.at(0)?.clients.at(0);
  const others = clientData.filter(({ clients }) => own === undefined || !clients.includes(own));
  if (others.length === 0) return own;
  const names = others.map(({ name, clients }) => {
    const whose = library.directory().document('client', clients.at(0))?.name;
    return whose && whose !== name ? `${quoted(name)} of ${whose}` : quoted(name);
  });
  throw new InputError(
    `This ${documents ? 'portfolio' : 'study'} uses ${listed(names, 3)}, which ${others.length === 1 ? 'is' : 'are'} ${own === undefined ? "a client's" : "another client's"}.`,
    'Nothing was written. Choose something else in its place, and share it again.',
  );
}

/** A study knows a dataset by the name that it has, or had, in the library. That name may be another client's. */
function withKeysOf(study: Study, datasets: readonly SharedDataset[]): { study: Study; keys: Map<string, string> } {
  const keys = new Map<string, string>();
  for (const [key, { library }] of Object.entries(study.data)) {
    const shared = datasets.find(({ id }) => id === library);
    const isTaken = (name: string): boolean =>
      [...Object.keys({ ...study.data, ...study.universes }), ...keys.values()].includes(name);
    const name = shared?.left ? shared.label.name.replaceAll('/', '-') : key;
    keys.set(key, name === key ? key : unusedName(name, isTaken));
  }
  return { study: mapDataKeys(studySchema, study, (key) => keys.get(key) ?? key), keys };
}

export function parcelOf(work: SharedWork, library: Library): Parcel {
  const all = sharedData(work, library);
  const client = onlyClientOf(work, all, library);
  const { study, documents } = work;
  if (documents) {
    const studies = documents.study.map((each) => ({ ...each, value: withKeysOf(each.value, all).study }));
    return { study, documents: { ...documents, study: studies }, datasets: all, client };
  }
  // A study goes on listing statements that it no longer uses.
  const datasets = all.filter(({ dataset, left }) => dataset.table.columns.length > 0 || left === 0);
  const data = Object.fromEntries(datasets.map(({ key }) => [key, study.data[key]]));
  const renamed = withKeysOf(withLinksInPlace({ ...study, data }), datasets);
  return {
    study: renamed.study,
    datasets: datasets.map((each) => ({ ...each, key: renamed.keys.get(each.key) ?? each.key })),
    client,
  };
}
