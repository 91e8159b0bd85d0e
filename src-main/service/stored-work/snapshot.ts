import { ifPossible } from '../../contract/basics/errors';
import { NO_PRICING, type PricingSettings } from '../../contract/accounts/account';
import type { Attributes } from '../../contract/data/dataset';
import type { DocumentTemplate } from '../../contract/documents/document-template';
import { DEFAULT_BRANDING, type Branding } from '../../contract/documents/report';
import type { DatasetEntry, DatasetLabel } from '../../contract/library/entries';
import type { Stored } from '../../contract/library/plain-items';
import { isTableOfFacts, itemIn, type LibraryContents } from '../../contract/portfolios/contents';
import type { Library } from '../../store/library/library';

/** A snapshot of all that documents are made from, so that later changes do not affect a batch that is under way. */
export interface Snapshot {
  contents: LibraryContents;
  liveRecords: Stored<'liveRecord'>[];
  universes: Stored<'universe'>[];
  accounts: Stored<'clientAccount'>[];
  composites: Stored<'composite'>[];
  mandates: Stored<'mandate'>[];
  pricing: PricingSettings;
  /** The ids of an account's bookings that are in force. */
  bookedIn: (account: number) => number[];
  branding: Branding;
  /** A template in the bin is returned as it last was. Undefined if it is erased or damaged. */
  templateOf: (id: number) => { value: DocumentTemplate; isInBin: boolean } | undefined;
  /** Throws for a dataset that is erased or damaged. */
  labelOf: (id: number) => (DatasetLabel & Pick<DatasetEntry, 'version' | 'isDeleted'>) | undefined;
  factsOf: (dataset: number) => Attributes | null;
  /** The keys of all the work, in the bin or not. */
  keys: ReadonlySet<string>;
}

/** Without a library, nothing is stored. */
export function snapshotOf(library: Library | null): Snapshot {
  const contents = library?.contents() ?? { datasets: [], studies: [], clients: [], portfolios: [], benchmarks: [] };
  const facts = new Map(
    contents.datasets
      .filter(isTableOfFacts)
      .map(({ id, version }) => [id, ifPossible(() => library?.datasets.read(id, version).dataset.attributes)]),
  );
  const templates = library?.plainItems.list('documentTemplate') ?? [];
  function templateOf(id: number): ReturnType<Snapshot['templateOf']> {
    const value = itemIn(templates, id);
    if (value) return { value, isInBin: false };
    const binned = library?.items.find({ kind: 'documentTemplate', id });
    return binned?.kind === 'documentTemplate' && binned.value
      ? { value: binned.value as DocumentTemplate, isInBin: true }
      : undefined;
  }
  const accounts = library?.plainItems.list('clientAccount') ?? [];
  return {
    accounts,
    composites: library?.plainItems.list('composite') ?? [],
    mandates: library?.plainItems.list('mandate') ?? [],
    pricing: library?.plainItems.list('pricing').at(0)?.value ?? NO_PRICING,
    bookedIn: library && accounts.length > 0 ? library.bookings.standingNow() : () => [],
    templateOf,
    contents,
    liveRecords: library?.plainItems.list('liveRecord') ?? [],
    universes: library?.plainItems.list('universe') ?? [],
    branding: library?.plainItems.list('branding').at(0)?.value ?? DEFAULT_BRANDING,
    labelOf: (id) => contents.datasets.find((each) => each.id === id) ?? library?.datasets.label(id),
    factsOf: (id) => facts.get(id) ?? null,
    keys: library?.items.workingKeys() ?? new Set(),
  };
}
