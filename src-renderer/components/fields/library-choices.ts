import { likelyBase } from '$contract/data/rates';
import { InputError } from '$contract/basics/errors';
import { hasReturns } from '$contract/data/dataset';
import type { DatasetEntry } from '$contract/library/entries';
import type { AttributeField } from '$contract/strategies/signal';
import type { Study } from '$contract/strategies/study';
import { includeDataset, type HasData } from '$compose/strategies/study-edits';
import { library } from '../../state/library.svelte';

export type DatasetUse = 'series' | 'universe' | 'levels' | 'attributes' | 'rates';

const USES: Record<DatasetUse, { suits: (dataset: DatasetEntry) => boolean; needed: string }> = {
  series: {
    suits: ({ outline }) => outline.series.some(({ kind }) => kind === 'prices' || kind === 'returns'),
    needed: 'a file of prices or returns',
  },
  rates: {
    suits: ({ outline }) => outline.series.some(({ kind }) => kind === 'exchange-rates' || kind === 'prices'),
    needed: 'exchange rates',
  },
  universe: {
    suits: ({ outline }) => outline.series.filter(({ kind }) => kind === 'prices' || kind === 'returns').length > 1,
    needed: 'a file with the prices or returns of several assets',
  },
  levels: {
    suits: ({ outline }) => outline.series.some(({ kind }) => kind === 'levels'),
    needed: 'dated scores, sizes or flags, read as levels, with a column for each asset',
  },
  attributes: {
    suits: ({ outline }) => (outline.attributes?.fields.length ?? 0) > 1,
    needed: 'a table of facts, with a row for each asset',
  },
};

/** Real data comes before simulated, and newer before older. Clients' own returns come last, so that none is a default. */
export function datasetsFor(use?: DatasetUse): DatasetEntry[] {
  return library.datasets
    .filter((dataset) => !use || USES[use].suits(dataset))
    .sort(
      (a, b) =>
        Number(Boolean(a.keptFor)) - Number(Boolean(b.keptFor)) ||
        Number(a.isSimulated) - Number(b.isSimulated) ||
        b.id - a.id,
    );
}

export function datasetUnder(study: HasData, key: string | undefined): DatasetEntry | undefined {
  return library.datasets.find(({ id }) => key !== undefined && id === study.data[key]?.library);
}

/** A first choice for a new setting, added to the study. */
export function someDataset(study: HasData, use: DatasetUse): string {
  const dataset = datasetsFor(use).at(0);
  if (dataset) return includeDataset(study, dataset);
  throw new InputError(`This needs ${USES[use].needed}.`, 'Import that under Data first.');
}

/** The newest exchange rates, or those under `key`. Their base is the first main currency that has no column of its own. */
export function likelyRates(study: HasData, key?: string): Study['rates'] {
  const dataset =
    datasetUnder(study, key) ??
    datasetsFor('rates').find(({ outline }) => outline.series.some(({ kind }) => kind === 'exchange-rates'));
  if (!dataset) return undefined;
  return { dataset: includeDataset(study, dataset), base: likelyBase(dataset.outline) };
}

/** From the `preferred` dataset, if it has attributes of its own. */
export function someAttribute(study: HasData, likely: RegExp, preferred?: string): AttributeField {
  const dataset =
    preferred && datasetUnder(study, preferred)?.outline.attributes ? preferred : someDataset(study, 'attributes');
  const fields = datasetUnder(study, dataset)?.outline.attributes?.fields.slice(1) ?? [];
  return { dataset, field: fields.find((field) => likely.test(field)) ?? fields[0] };
}

/** Measures of inflation are read as prices, but cannot be bought. */
const INFLATION = /price index|consumer price|inflation|\b(cpi|hicp|rpi)/i;

/** Up to `count` series: those with a likely name first, and measures of inflation last. */
export function someSeries(study: HasData, count = 1, likely = /$^/): string[] {
  const rankOf = ({ name }: { name: string }): number => (likely.test(name) ? 0 : INFLATION.test(name) ? 2 : 1);
  return datasetsFor()
    .flatMap((dataset) =>
      dataset.outline.series
        .filter(({ kind, name }) => hasReturns(kind) || likely.test(name))
        .map(({ name }) => ({ dataset, name })),
    )
    .sort((a, b) => rankOf(a) - rankOf(b))
    .slice(0, count)
    .map(({ dataset, name }) => `${includeDataset(study, dataset)}/${name}`);
}

export const LIKELY = {
  market: /mkt|market|s&p|^spy$|(?<!price )index/i,
  sector: /sector|category|industry/i,
  score: /esg|score/i,
  factor: /^(mkt-?rf|smb|hml|mom|rmw|cma)$/i,
  implied: /vix|implied/i,
};
