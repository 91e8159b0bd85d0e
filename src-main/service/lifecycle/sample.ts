import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Runner } from '../../compute/jobs';
import type { Environment } from '../../compute/workspace/workspace';
import type { ProducedFile } from '../../contract/library/entries';
import { SAMPLE_NEXT_MONTH, SAMPLE_TAG } from '../../contract/library/sample';
import { STUDY_FORMAT, type Study } from '../../contract/strategies/study';
import { MANAGED_PRESETS } from '../../display/presets/managed';
import type { Library } from '../../store/library/library';
import { producedFile } from '../files/produced-file';
import { addSampleClient } from './sample-client';

const SAMPLE_UNIVERSES = [
  { name: 'Core funds', category: 'Core' },
  { name: 'Lifecycle funds', category: 'Lifecycle' },
];

/** What the sample's study and universes share. */
interface SampleData {
  data: Study['data'];
  riskFree: string;
  benchmark: string;
}

function sampleStudy(common: SampleData): Study {
  const [target, realTime] = MANAGED_PRESETS;
  const base = 'C Fund, buy and hold';
  return {
    format: STUDY_FORMAT,
    title: 'Managing the volatility of US shares',
    ...common,
    strategies: [
      { name: base, type: 'hold', of: common.benchmark },
      // The preset waits ten years before it starts, which is too much of a history of twenty.
      {
        name: realTime.name,
        type: 'managed',
        of: base,
        ...realTime.settings,
        scale: { type: 'match-expanding', minMonths: 24 },
      },
      { name: target.name, type: 'managed', of: base, ...target.settings },
    ],
  };
}

/** Gives a new library its worked sample. */
export async function addSample(library: Library, runner: Runner): Promise<void> {
  if (!library.isNew) return;
  const { funds, bills, consumerPrices } = await runner.run('sample', null);
  library.transaction(() => {
    if (!library.isNew) return;
    const [fundsId, billsId] = [funds, bills, consumerPrices].map(({ label, version }) => {
      const id = library.datasets.create(label, version);
      library.datasets.edit(id, { tags: [SAMPLE_TAG] });
      return id;
    });
    const dataset = funds.label.name;
    const common = {
      data: { [dataset]: { library: fundsId }, [bills.label.name]: { library: billsId } },
      riskFree: `${bills.label.name}/${bills.version.outline.series[0].name}`,
      benchmark: `${dataset}/C Fund`,
    };
    library.studies.save(sampleStudy(common));
    library.plainItems.save('cashRates', {
      rates: [{ currency: 'USD', dataset: billsId, series: bills.version.outline.series[0].name }],
    });
    addSampleClient(library, fundsId, { dataset: billsId, series: bills.version.outline.series[0].name });
    const universeIds = SAMPLE_UNIVERSES.map(({ name, category }) =>
      library.plainItems.save('universe', {
        name,
        ...common,
        members: [{ dataset, where: { dataset, field: 'Category', values: [category] } }],
      }),
    );
    library.plainItems.save('board', { universeIds, settings: { data: {}, marked: ['L 2040'] } });
  });
}

/** The funds' prices for the month after the sample ends. */
export async function sampleUpdate({ resources }: Environment): Promise<ProducedFile> {
  const name = `tsp_share_prices_${SAMPLE_NEXT_MONTH}`;
  return producedFile(name, 'csv', await readFile(join(resources, 'sample', `${name}.csv`)));
}
