import { RECORDS, type PerformanceRecord } from '../contract/data/dataset';
import type { FigureBasis } from '../contract/exhibits/exhibit';

const RECORD_LABELS: Record<PerformanceRecord, string> = {
  actual: 'Past performance',
  model: 'Model performance, which is hypothetical',
  backtest: 'Hypothetical: a backtest',
};

/** What several views come to, when they stand in one document. Null if none has figures. */
export function combinedBasis(bases: readonly FigureBasis[]): FigureBasis | null {
  if (bases.length === 0) return null;
  const subjects = bases.flatMap((basis) => basis.subjects);
  return {
    subjects: [...new Map(subjects.map((subject) => [JSON.stringify(subject), subject])).values()],
    currency: bases.every(({ currency }) => currency === bases[0].currency) ? bases[0].currency : null,
    lastDate: bases.map(({ lastDate }) => lastDate).sort()[0],
  };
}

export function hypotheticalNames({ subjects }: FigureBasis): string[] {
  return subjects.filter(({ record }) => record !== 'actual').map(({ name }) => name);
}

/** One label for all the subjects. Where only some are hypothetical, it says so. */
export function recordLabel(basis: FigureBasis): string {
  const records = basis.subjects.map(({ record }) => record);
  const weakest = RECORDS.findLast((record) => records.includes(record)) ?? 'actual';
  return weakest !== 'actual' && records.includes('actual')
    ? 'Past and hypothetical performance'
    : RECORD_LABELS[weakest];
}
