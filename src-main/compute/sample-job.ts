import { join } from 'node:path';
import { NO_ADJUSTMENTS } from '../contract/data/adjustments';
import type { Dataset } from '../contract/data/dataset';
import type { DatasetLabel } from '../contract/library/entries';
import { simulatedFunds } from '../core/sample/simulated-funds';
import { outlineOf } from '../core/series/summary';
import { readDataset } from '../import/read-dataset';
import { filesAt, loadSources } from '../import/read-paths';
import type { NewDataset } from '../store/datasets';
import type { Workspace } from './workspace';

function sampleOf(label: DatasetLabel, dataset: Dataset): NewDataset {
  return {
    label,
    version: {
      dataset,
      adjustments: NO_ADJUSTMENTS,
      outline: outlineOf(dataset),
      notes: [],
      summary: 'Came with Ballast.',
    },
  };
}

export function sample(_: null, workspace: Workspace): { index: NewDataset; funds: NewDataset } {
  const { dataset } = readDataset(loadSources(filesAt(join(workspace.environment.resources, 'sp500-2000.csv'))), {});
  // The file calls its column an adjusted close, but an index's close is adjusted for nothing.
  dataset.table.columns = [{ ...dataset.table.columns[0], name: 'S&P 500', income: 'left-out' }];
  const description =
    'Daily closes of the real index: prices without dividends. Source: Yahoo Finance, through the vega-datasets package.';
  return {
    index: sampleOf({ name: 'S&P 500 price index', description, isSimulated: false }, dataset),
    funds: sampleOf(
      {
        name: 'Simulated funds',
        description: 'Simulated from a fixed seed. These are not real funds.',
        isSimulated: true,
      },
      simulatedFunds(),
    ),
  };
}
