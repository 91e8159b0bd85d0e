import type { Runner } from '../compute/jobs';
import { STUDY_FORMAT, type Study } from '../contract/study/study';
import { MANAGED_PRESETS } from '../display/presets/managed';
import type { Library } from '../store/library';

const SAMPLE_UNIVERSES = [
  { name: 'Simulated equity funds', values: ['equity', 'small cap'] },
  { name: 'Simulated cautious funds', values: ['balanced', 'bond'] },
];

function sampleStudy(indexId: number): Study {
  const [target, realTime] = MANAGED_PRESETS;
  const base = 'S&P 500, buy and hold';
  return {
    format: STUDY_FORMAT,
    title: 'Managing the volatility of the S&P 500',
    data: { 'S&P 500 price index': { library: indexId } },
    strategies: [
      { name: base, type: 'hold', of: 'S&P 500 price index/S&P 500' },
      { name: target.name, type: 'managed', of: base, ...target.settings },
      // Twenty years of data cannot spare the preset's ten for a start.
      {
        name: realTime.name,
        type: 'managed',
        of: base,
        ...realTime.settings,
        scale: { type: 'match-expanding', minMonths: 24 },
      },
    ],
  };
}

/** Gives a new library its worked sample. */
export async function addSample(library: Library, runner: Runner): Promise<void> {
  if (!library.isNew) return;
  const { index, funds } = await runner.run('sample', null);
  library.transaction(() => {
    if (!library.isNew) return;
    library.studies.save(sampleStudy(library.datasets.create(index.label, index.version)));
    const data = { [funds.label.name]: { library: library.datasets.create(funds.label, funds.version) } };
    const universeIds = SAMPLE_UNIVERSES.map(({ name, values }) => {
      const dataset = funds.label.name;
      return library.documents.save('universe', {
        name,
        data,
        members: [{ dataset, where: { dataset, field: 'Category', values } }],
      });
    });
    library.documents.save('board', { universeIds, settings: { data: {}, marked: ['Simulated equity 1'] } });
  });
}
