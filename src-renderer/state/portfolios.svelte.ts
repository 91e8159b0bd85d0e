import { InputError } from '$contract/basics/errors';
import { idsIn } from '$contract/basics/marks';
import { listed, quoted, unusedName } from '$contract/basics/wording';
import { latestAllocation, totalWeight } from '$compose/portfolios/allocations';
import { firstCashRate } from '$compose/portfolios/first-cash-rate';
import { holderOf, itemName, portfolioTitle, requireItem } from '$contract/portfolios/contents';
import type { Client } from '$contract/accounts/client';
import {
  benchmarkSchema,
  savedPortfolioSchema,
  type Benchmark,
  type Measurement,
  type Portfolio,
} from '$contract/portfolios/saved-portfolios';
import { isSameItem, itemKey, type LibraryItem } from '$contract/strategies/library-item';
import type { Stored } from '$contract/library/plain-items';
import { cashRates } from './cash-rates.svelte';
import { savedWork, shownPortfolio } from './saved-work.svelte';
import { libraryContents } from './library-contents.svelte';
import { goTo } from './navigation.svelte';
import { notices } from './notices.svelte';
import { copyOf, studies } from './study.svelte';

const USUAL_TRADING = { rebalanceMonths: 3, costBps: 10 };

/** The library has just updated the studies and universes that use saved items, so they are read again. */
async function readLinked(): Promise<void> {
  if (savedWork.universes.items.some(({ value }) => value.linked)) await savedWork.universes.refresh();
  if (studies.open.saved.linked) await studies.show(studies.open.id);
  else if (studies.entries.some(({ study }) => study.linked)) await studies.refresh();
}

export async function savePortfolio(portfolio: Portfolio, id?: number): Promise<number> {
  const saved = await savedWork.portfolios.save(portfolio, () => id);
  await readLinked();
  return saved;
}

export async function saveBenchmark(benchmark: Benchmark, id?: number): Promise<number> {
  const saved = await savedWork.benchmarks.save(benchmark, () => id);
  await readLinked();
  return saved;
}

function freeName(wanted: string, client: number | undefined): string {
  return unusedName(wanted.slice(0, 190), (name) =>
    savedWork.portfolios.items.some(({ value }) => value.name === name && value.client === client),
  );
}

export function usualCashRate(currency: string | undefined): Measurement['riskFree'] {
  const rate = cashRates().find((each) => each.currency === currency);
  return rate && { dataset: rate.dataset, series: rate.series };
}

/** Without a client, it is a model portfolio. */
export async function addPortfolio(name: string, client?: number): Promise<void> {
  const riskFree = usualCashRate(savedWork.clients.find(client)?.currency);
  const portfolio = { name: freeName(name, client), client, allocations: [{ holdings: [] }], ...USUAL_TRADING };
  shownPortfolio.id = await savePortfolio({ ...portfolio, measurement: { riskFree } });
}

/** Stores a model under a name that is free, and turns to it. */
export async function addModel(model: Portfolio): Promise<void> {
  shownPortfolio.id = await savePortfolio({ ...model, name: freeName(model.name, undefined) });
  goTo('Portfolios');
}

export async function addClient(client: Client): Promise<void> {
  await addPortfolio('Current portfolio', await savedWork.clients.save(client));
  goTo('Portfolios');
}

export function clientsWithoutPortfolio(): Stored<'client'>[] {
  return savedWork.clients.items.filter(
    ({ id }) => !savedWork.portfolios.items.some(({ value }) => value.client === id),
  );
}

/** Copies a portfolio's latest holdings into a proposal, and turns to it. `change` makes its first edit. */
export async function propose(id: number, portfolio: Portfolio, change?: (proposal: Portfolio) => void): Promise<void> {
  const holder = holderOf(libraryContents(), portfolio);
  const { client, feeBps } = portfolio;
  const proposal: Portfolio = copyOf({
    ...holder,
    name: freeName('Proposal', client),
    client,
    feeBps,
    proposalFor: portfolio.proposalFor ?? id,
    allocations: [{ ...latestAllocation(holder), from: undefined }],
    measurement: {},
  });
  change?.(proposal);
  shownPortfolio.id = await savePortfolio(proposal);
  goTo('Portfolios');
}

/** Stores a copy of a portfolio as a model, with today's weights alone, and turns to it. `change` makes its first edit. */
export async function copyAsModel(
  portfolio: Portfolio,
  measurement: Measurement,
  change: (model: Portfolio) => void,
): Promise<void> {
  const holder = holderOf(libraryContents(), portfolio);
  const { currency, rates, riskFree, benchmark, groupBy } = measurement;
  const model: Portfolio = copyOf({
    ...holder,
    name: freeName('Designed model', undefined),
    client: undefined,
    proposalFor: undefined,
    allocations: [{ holdings: latestAllocation(holder).holdings }],
    measurement: { currency, rates, riskFree, benchmark, groupBy },
  });
  change(model);
  shownPortfolio.id = await savePortfolio(model);
}

/** Starts a proposal against an account's positions. They are stored as a portfolio of the client's, unless one has them already. */
export async function proposeAgainst(held: Portfolio): Promise<void> {
  const positionsOf = ({ client, allocations, measurement: { value, valuedIn, valuedOn } }: Portfolio): string =>
    JSON.stringify([
      [client, value, valuedIn, valuedOn],
      allocations.map(({ holdings }) => holdings.map(({ item, weight }) => [itemKey(item), weight])),
    ]);
  const same = savedWork.portfolios.items.find(({ value }) => positionsOf(value) === positionsOf(held));
  if (same) return propose(same.id, same.value);
  const measurement = { ...held.measurement, riskFree: usualCashRate(savedWork.clients.find(held.client)?.currency) };
  const portfolio = { ...held, ...USUAL_TRADING, name: freeName(held.name, held.client), measurement };
  await propose(await savePortfolio(portfolio), portfolio);
}

/** Those whose holdings are their own to edit. */
export function editablePortfolios(): { id: number; title: string }[] {
  const contents = libraryContents();
  return contents.portfolios.flatMap(({ id, value }) =>
    value.follows ? [] : { id, title: portfolioTitle(contents, value) },
  );
}

/** Adds a holding to a portfolio's latest allocation, and turns to it. It starts with no weight, so no figure changes unasked. */
export async function addToPortfolio(id: number, item: LibraryItem): Promise<void> {
  const contents = libraryContents();
  const stored = requireItem(contents.portfolios, id, 'portfolio');
  const portfolio = copyOf(stored);
  const { holdings } = latestAllocation(portfolio);
  const isHeld = holdings.some((each) => isSameItem(each.item, item));
  if (!isHeld) holdings.push({ item, weight: totalWeight(holdings) === 0 ? 1 : 0 });
  portfolio.measurement.riskFree ??= firstCashRate(contents, [stored, portfolio], cashRates());
  shownPortfolio.id = await savePortfolio(portfolio, id);
  goTo('Portfolios');
  const name = quoted(itemName(contents, item) ?? '');
  notices.tell({
    text: isHeld ? `${quoted(portfolio.name)} already holds ${name}.` : `Added ${name}. Give it a weight.`,
  });
}

/** Refuses while a portfolio or a benchmark is built on it. With `release`, the portfolio on show lets go of it first. */
export async function removeUnused(
  kind: 'portfolio' | 'benchmark',
  id: number,
  name: string,
  release?: () => unknown,
): Promise<void> {
  const contents = libraryContents();
  const shown = savedWork.portfolios.find(shownPortfolio.id)?.proposalFor ?? shownPortfolio.id;
  const others = contents.portfolios.map((each) =>
    release && each.id === shown ? { value: { ...each.value, measurement: {} } } : each,
  );
  const users = [
    ...others
      .filter(({ value }) => idsIn(savedPortfolioSchema, [value], kind).includes(id))
      .map(({ value }) => portfolioTitle(contents, value)),
    ...contents.benchmarks
      .filter(({ value }) => idsIn(benchmarkSchema, [value], kind).includes(id))
      .map(({ value }) => value.name),
  ];
  if (users.length > 0)
    throw new InputError(`${quoted(name)} is needed by ${listed(users.map(quoted))}.`, 'Change or delete those first.');
  release?.();
  await savedWork[`${kind}s`].remove(id, name);
}
