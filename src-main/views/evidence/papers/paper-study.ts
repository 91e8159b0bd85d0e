import { PAPERS, PUBLIC_DATA, type PaperName, type PublicDataName } from '../../../contract/strategies/papers';
import { referencesOf } from '../../../contract/strategies/settings';
import type { Strategy } from '../../../contract/strategies/strategy';
import { STUDY_FORMAT, splitReference, type DataSource, type Study } from '../../../contract/strategies/study';
import { bakkenHorvei } from './bakken-horvei';
import { bekker } from './bekker';
import { duPlessisHallerbach } from './du-plessis-hallerbach';
import { haavikOvergaard } from './haavik-overgaard';
import { moreiraMuir } from './moreira-muir';
import type { GivenData, PaperPlan } from './plan';

export const PLANS: Record<PaperName, (given: GivenData) => PaperPlan> = {
  'moreira-muir': moreiraMuir,
  'du-plessis-hallerbach': duPlessisHallerbach,
  'haavik-overgaard': haavikOvergaard,
  'bakken-horvei': bakkenHorvei,
  bekker,
};

/** Those whose data is all there, with all that they are built on. */
export function runnable(strategies: readonly Strategy[], data: Record<string, unknown>): Strategy[] {
  const kept: Strategy[] = [];
  const isThere = (reference: string): boolean =>
    kept.some(({ name }) => name === reference) || (splitReference(reference)?.dataset ?? reference) in data;
  for (const strategy of strategies)
    if ([...referencesOf(strategy), ...referencesOf(strategy, 'dataset')].every(isThere)) kept.push(strategy);
  return kept;
}

/** The paper's own strategies and period, as far as the data allows. */
export function paperStudy(paper: PaperName, { settings }: PaperPlan, sources: [PublicDataName, DataSource][]): Study {
  const data = Object.fromEntries(sources.map(([name, source]) => [PUBLIC_DATA[name].label, source]));
  return {
    format: STUDY_FORMAT,
    title: PAPERS[paper].authors,
    data,
    ...settings,
    strategies: runnable(settings.strategies, data),
    paper: { name: paper, data: Object.fromEntries(sources.map(([name]) => [name, PUBLIC_DATA[name].label])) },
  };
}
