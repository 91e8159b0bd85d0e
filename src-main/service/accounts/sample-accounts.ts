// The sample's accounts are added only when asked for, since they then take part in month end and in the firm's totals.
import type { BooksPlan } from '../../compute/accounts/plan-import';
import type { Account } from '../../contract/accounts/account';
import type { Mandate } from '../../contract/accounts/mandate';
import {
  SAMPLE_CLIENTS,
  SAMPLE_PROFILES,
  type SampleClient,
  type SampleProfile,
} from '../../contract/accounts/sample-accounts';
import { InputError } from '../../contract/basics/errors';
import type { SeriesSummary } from '../../contract/data/dataset';
import { SAMPLE_TAG } from '../../contract/library/sample';
import type { Benchmark, Portfolio } from '../../contract/portfolios/saved-portfolios';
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
    const find = (fund: string): SeriesSummary | undefined =>
      outline.series.find(({ name, aliases }) => name === fund || aliases?.includes(fund));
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

function modelOf({ name, weights }: SampleProfile, { itemOf }: SampleFunds, library: Library): Portfolio {
  const holdings = Object.entries(weights).map(([fund, weight]) => ({ item: itemOf(fund), weight }));
  const rate = library.plainItems
    .list('cashRates')
    .at(0)
    ?.value.rates.find(({ currency }) => currency === 'USD');
  return {
    name: `${name} model (made up)`,
    allocations: [{ from: '2022-07', holdings }],
    rebalanceMonths: 3,
    costBps: 10,
    measurement: { currency: 'USD', riskFree: rate && { dataset: rate.dataset, series: rate.series } },
  };
}

function mandateOf({ name, shares: [atLeast, atMost], riskCeiling }: SampleProfile): Mandate {
  const ranges = [
    { fact: 'Asset class', group: 'Shares', atLeast, atMost },
    { fact: 'Region', group: 'International', atMost: 0.25 },
  ];
  const cash = { atLeast: 0, atMost: 0.1 };
  return { name: `${name} mandate (made up)`, versions: [{ ranges, positionCap: 0.55, cash, riskCeiling }] };
}

function storeSample(library: Library, plan: BooksPlan, funds: SampleFunds): number[] {
  const { plainItems } = library;
  const idOf = (kind: 'client' | 'benchmark' | 'portfolio' | 'mandate', name: string): number | undefined =>
    plainItems.list(kind).find(({ value }) => value.name === name)?.id;
  return storeImport(library, plan, ({ number }): Account => {
    const [{ client: own, plan: account }] = PLANS.filter((each) => each.plan.number === number);
    const [{ name, feeBps }, rule, currency] = [own, benchmarkOf(own, funds), 'USD'];
    const client = idOf('client', name) ?? plainItems.save('client', { name, currency, language: 'en', feeBps });
    const benchmark = idOf('benchmark', rule.name) ?? plainItems.save('benchmark', rule);
    const [profile] = SAMPLE_PROFILES.filter(({ weights }) => weights === account.weights);
    const [target, limits] = [modelOf(profile, funds, library), mandateOf(profile)];
    const from = `${Object.keys(account.flows)[0]}-01`;
    return {
      name: account.name,
      number,
      client,
      currency,
      benchmark: { benchmark },
      models: [{ from, model: idOf('portfolio', target.name) ?? plainItems.save('portfolio', target) }],
      mandates: [{ from, mandate: idOf('mandate', limits.name) ?? plainItems.save('mandate', limits) }],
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
