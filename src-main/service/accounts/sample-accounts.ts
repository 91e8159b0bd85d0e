// The sample's accounts are added only when asked for, since they then take part in month end and in the firm's totals.
import type { BooksPlan } from '../../compute/accounts/plan-import';
import type { Account } from '../../contract/accounts/account';
import { SAMPLE_CLIENTS, type SampleClient } from '../../contract/accounts/sample-accounts';
import { InputError } from '../../contract/basics/errors';
import { SAMPLE_TAG } from '../../contract/library/sample';
import type { Benchmark } from '../../contract/portfolios/saved-portfolios';
import type { SeriesItem } from '../../contract/strategies/library-item';
import type { Library } from '../../store/library/library';
import type { ServiceContext } from '../context';
import { storeImport } from './store-import';

const PLANS = SAMPLE_CLIENTS.flatMap((client) => client.accounts.map((plan) => ({ client, plan })));
const FUNDS = [...new Set(PLANS.flatMap(({ plan }) => Object.keys(plan.weights)))];

interface SampleFunds {
  dataset: number;
  /** The last day that all of them have. */
  until: string;
  /** Under the name that the user may since have given it. */
  itemOf: (fund: string) => SeriesItem;
}

function sampleFundsIn(library: Library): SampleFunds | undefined {
  for (const { id, tags, isDeleted, outline } of library.datasets.list()) {
    if (isDeleted || !tags.includes(SAMPLE_TAG)) continue;
    const find = (fund: string) => outline.series.find(({ name, aliases }) => name === fund || aliases?.includes(fund));
    const [until] = FUNDS.map((fund) => find(fund)?.last ?? '').sort();
    if (until) return { dataset: id, until, itemOf: (fund) => ({ dataset: id, series: find(fund)?.name ?? fund }) };
  }
  return undefined;
}

function benchmarkOf({ shares }: SampleClient, { itemOf }: SampleFunds): Benchmark {
  const percent = Math.round(shares * 100);
  const parts = [
    { item: itemOf('C Fund'), weight: shares },
    { item: itemOf('F Fund'), weight: (100 - percent) / 100 },
  ];
  return { name: `${percent}% US shares, ${100 - percent}% bonds`, rule: { type: 'blend', parts, rebalanceMonths: 1 } };
}

function storeSample(library: Library, plan: BooksPlan, funds: SampleFunds): number[] {
  const { plainItems } = library;
  const idOf = (kind: 'client' | 'benchmark', name: string): number | undefined =>
    plainItems.list(kind).find(({ value }) => value.name === name)?.id;
  return storeImport(library, plan, ({ number }): Account => {
    const [{ client: own, plan: account }] = PLANS.filter((each) => each.plan.number === number);
    const [{ name, feeBps }, rule, currency] = [own, benchmarkOf(own, funds), 'USD'];
    const client = idOf('client', name) ?? plainItems.save('client', { name, currency, language: 'en', feeBps });
    const benchmark = idOf('benchmark', rule.name) ?? plainItems.save('benchmark', rule);
    return {
      name: account.name,
      number,
      client,
      currency,
      benchmark: { benchmark },
      groupBy: 'Asset class',
      isMadeUp: true,
    };
  }).accounts;
}

export async function addSampleAccounts({ library, quick }: ServiceContext): Promise<number[]> {
  const funds = sampleFundsIn(library);
  if (!funds)
    throw new InputError('This library does not have the sample’s funds.', "Import a custodian's files of your own.");
  const taken = new Set(library.plainItems.list('clientAccount').map(({ value }) => value.number));
  const after = Object.fromEntries(PLANS.flatMap(({ plan }) => (taken.has(plan.number) ? [] : [[plan.number, '']])));
  const plan = await quick.run('sampleBooks', { after, until: funds.until });
  return library.transaction(() => {
    // One that went to the bin with its client can come back only with that client.
    const accounts = plan.accounts.filter(
      ({ id }) => id === null || !library.items.find({ kind: 'clientAccount', id })?.isWithOwner,
    );
    if (accounts.length > 0) return storeSample(library, { ...plan, accounts }, funds);
    if (plan.accounts.length === 0) return [];
    throw new InputError('The made-up clients are in the bin.', 'Restore them from there.');
  });
}

/** New prices for the sample's funds bring the made-up custodian's rows for the same days. */
export async function continueSampleAccounts(updated: number, { library, slow }: ServiceContext): Promise<void> {
  const accounts = library.plainItems.list('clientAccount').filter(({ value }) => value.isMadeUp);
  const funds = accounts.length > 0 ? sampleFundsIn(library) : undefined;
  if (funds?.dataset !== updated) return;
  const reached = (id: number): string =>
    library.bookings
      .list(id)
      .flatMap(({ summary }) => summary.positions)
      .sort()
      .at(-1) ?? '';
  const after = Object.fromEntries(accounts.map(({ id, value }) => [value.number, reached(id)]));
  const plan = await slow.run('sampleBooks', { after, until: funds.until });
  if (plan.accounts.length > 0) storeSample(library, plan, funds);
}
