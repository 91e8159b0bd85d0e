import { hasReturns } from '$contract/dataset';
import { InputError } from '$contract/errors';
import type { DatasetEntry } from '$contract/library';
import type { AttributeField } from '$contract/signal';
import type { Study } from '$contract/study';
import { includeDataset } from '$contract/study-edits';
import { library } from '../../state/library.svelte';

export type DatasetUse = 'universe' | 'levels' | 'attributes';

const USES: Record<DatasetUse, { suits: (dataset: DatasetEntry) => boolean; needed: string }> = {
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
    needed: 'a table of attributes, with a row for each asset',
  },
};

/** Real data comes before simulated, and newer before older. */
export function datasetsFor(use?: DatasetUse): DatasetEntry[] {
  return library.datasets
    .filter((dataset) => !use || USES[use].suits(dataset))
    .sort((a, b) => Number(a.isSimulated) - Number(b.isSimulated) || b.id - a.id);
}

export function datasetUnder(study: Study, key: string | undefined): DatasetEntry | undefined {
  return library.datasets.find(({ id }) => key !== undefined && id === study.data[key]?.library);
}

/** A first choice for a new setting, added to the study. */
export function someDataset(study: Study, use: DatasetUse): string {
  const dataset = datasetsFor(use).at(0);
  if (dataset) return includeDataset(study, dataset);
  throw new InputError(`This needs ${USES[use].needed}.`, 'Import that under Data first.');
}

export function someAttribute(study: Study, likely: RegExp): AttributeField {
  const dataset = someDataset(study, 'attributes');
  const fields = datasetUnder(study, dataset)?.outline.attributes?.fields.slice(1) ?? [];
  return { dataset, field: fields.find((field) => likely.test(field)) ?? fields[0] };
}

/** Up to `count` series, those with a likely name first. */
export function someSeries(study: Study, count = 1, likely = /$^/): string[] {
  return datasetsFor()
    .flatMap((dataset) =>
      dataset.outline.series
        .filter(({ kind, name }) => hasReturns(kind) || likely.test(name))
        .map(({ name }) => ({ dataset, name })),
    )
    .sort((a, b) => Number(likely.test(b.name)) - Number(likely.test(a.name)))
    .slice(0, count)
    .map(({ dataset, name }) => `${includeDataset(study, dataset)}/${name}`);
}

export const LIKELY = {
  market: /mkt|market|s&p|^spy$|index/i,
  sector: /sector|category|industry/i,
  score: /esg|score/i,
  implied: /vix|implied/i,
};
