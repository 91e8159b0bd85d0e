import { join } from 'node:path';
import { NO_ADJUSTMENTS, type Adjustments } from '../../contract/data/adjustments';
import type { ImportChoices } from '../../contract/data/import-choices';
import { CAME_WITH } from '../../contract/library/entries';
import { applyAdjustments } from '../../core/series/adjustments';
import { outlineOf } from '../../core/series/summary';
import { readDataset } from '../../import/read-dataset';
import { filesAt, loadSources } from '../../import/read-paths';
import type { NewDataset } from '../../store/data/datasets';
import type { Workspace } from '../workspace/workspace';

interface SampleSource {
  name: string;
  description: string;
  files: string[];
  choices: ImportChoices;
  adjustments: Adjustments;
}

const FUNDS: SampleSource = {
  name: 'Thrift Savings Plan funds',
  description:
    'Daily share prices, which include income and are after expenses. Source: the US Federal Retirement Thrift ' +
    'Investment Board, which does not endorse Ballast or this use of its data.',
  files: ['tsp_share_prices.csv', 'tsp_fund_facts.csv'],
  choices: { values: 'prices' },
  adjustments: { ...NO_ADJUSTMENTS, currency: 'USD' },
};

const BILLS: SampleSource = {
  name: 'US Treasury bills',
  description:
    'The 3-month yield, as monthly averages. Source: Board of Governors of the Federal Reserve System, H.15.',
  files: ['us_3m_yield_monthly.csv'],
  choices: { values: 'yield-percent' },
  adjustments: { ...NO_ADJUSTMENTS, currency: 'USD' },
};

const CONSUMER_PRICES: SampleSource = {
  name: 'US consumer prices',
  description:
    'Source: US Bureau of Labor Statistics, through datahub.io, under the PDDL 1.0. October 2025 is missing.',
  files: ['us_cpi.csv'],
  choices: {
    values: 'prices',
    roles: [
      { column: 2, role: 'value' },
      { column: 3, role: 'ignore' },
    ],
  },
  adjustments: { ...NO_ADJUSTMENTS, currency: 'USD' },
};

/** `onlyName` is for the series of a file that has one. */
function read(
  { name, description, files, choices, adjustments }: SampleSource,
  folder: string,
  onlyName?: string,
): NewDataset {
  const [prices, ...facts] = files.map(
    (file, place) => readDataset(loadSources(filesAt(join(folder, file))), place === 0 ? choices : {}).dataset,
  );
  const columns = prices.table.columns.map((column) =>
    onlyName ? { ...column, name: onlyName, income: undefined } : column,
  );
  const dataset = { ...prices, table: { ...prices.table, columns }, attributes: facts.at(0)?.attributes ?? null };
  const outline = outlineOf(applyAdjustments(dataset, adjustments));
  return {
    label: { name, description, isSimulated: false },
    version: { dataset, adjustments, outline, notes: [], summary: `${CAME_WITH} Ballast.` },
  };
}

export function sample(_: null, { environment }: Workspace): Record<'funds' | 'bills' | 'consumerPrices', NewDataset> {
  const folder = join(environment.resources, 'sample');
  return {
    funds: read(FUNDS, folder),
    bills: read(BILLS, folder, '3-month yield'),
    consumerPrices: read(CONSUMER_PRICES, folder, 'US consumer price index'),
  };
}
