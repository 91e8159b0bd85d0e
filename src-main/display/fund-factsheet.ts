import type { Report } from '../contract/documents/report';
import { STUDY_FORMAT, type Study } from '../contract/strategies/study';
import { includeDataset } from '../compose/strategies/study-edits';
import { STUDY_TEMPLATES } from './templates';

const FACTS_ASKED_FOR = ['isin', 'launch', 'size', 'charge'];

/** The factsheet of an imported series, on a study of its own. `cashRateFor` may add a dataset to that study. */
export function fundFactsheet(
  dataset: { id: number; name: string },
  series: string,
  cashRateFor: (study: Study) => string | undefined = () => undefined,
): Report {
  const study: Study = { format: STUDY_FORMAT, data: {}, strategies: [] };
  const name = series.slice(0, 190);
  study.strategies.push({ name, type: 'hold', of: `${includeDataset(study, dataset)}/${series}` });
  study.riskFree = cashRateFor(study);
  return heldFundFactsheet(study);
}

/** Of the fund that a study's first strategy holds. */
export function heldFundFactsheet(study: Study): Report {
  return {
    ...STUDY_TEMPLATES.factsheet({ study, strategy: study.strategies[0].name }),
    document: { template: 'factsheet', facts: FACTS_ASKED_FOR.map((label) => ({ label, text: '' })) },
  };
}
