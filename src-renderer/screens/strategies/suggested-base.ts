import type { Workbench } from '$contract/add-strategy';
import { hasReturns } from '$contract/dataset';
import { includeDataset } from '$contract/study-edits';
import type { Subject } from '../../state/study.svelte';

/** The series that the user came to test; else the study's first strategy; else the newest import. */
export function suggestedBase({ study, datasets }: Workbench, subject: Subject | undefined): string | undefined {
  if (study.strategies.length > 0) return study.strategies[0].name;
  const candidates = datasets
    .toSorted((a, b) => Number(a.isSimulated) - Number(b.isSimulated) || b.id - a.id)
    .flatMap((dataset) =>
      dataset.outline.series.filter(({ kind }) => hasReturns(kind)).map(({ name }) => ({ dataset, name })),
    );
  const chosen =
    candidates.find(({ dataset, name }) => dataset.id === subject?.dataset && name === subject.series) ??
    candidates.at(0);
  return chosen && `${includeDataset(study, chosen.dataset)}/${chosen.name}`;
}
