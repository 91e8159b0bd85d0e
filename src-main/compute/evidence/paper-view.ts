import { InputError } from '../../contract/basics/errors';
import type { Exhibit } from '../../contract/exhibits/exhibit';
import { PAPERS, PUBLIC_DATA, type PublicDataName } from '../../contract/strategies/papers';
import type { DataSource, Study } from '../../contract/strategies/study';
import { StudyRun } from '../../core/study/study-run';
import { withDataNotes } from '../../views/data/data-notes';
import { PLANS, paperStudy } from '../../views/evidence/papers/paper-study';
import { publishedFigures } from '../../views/evidence/papers/published-figures';
import { dataOf, loadIn, type ViewContext } from '../workspace/view-context';

const REMEDY = 'Make the study with "Reproduce a paper".';

/** Only the data comes from the user's study, which may have been changed since it was made. */
export function paperView({ paper, data }: Study, context: ViewContext): Exhibit[] {
  if (!paper) throw new InputError('This study reproduces no paper.', REMEDY);
  const sources = (Object.entries(paper.data) as [PublicDataName, string][])
    .filter(([, key]) => Object.hasOwn(data, key))
    .map(([name, key]): [PublicDataName, DataSource] => [name, data[key]]);
  const lacking = PAPERS[paper.name].needs.find((needed) => !sources.some(([name]) => name === needed));
  if (lacking) throw new InputError(`The study lacks the paper's data: ${PUBLIC_DATA[lacking].label}.`, REMEDY);

  const loaded = sources.map(([name, source]) => ({ name, ...loadIn(context, source), columns: null }));
  const plan = PLANS[paper.name](Object.fromEntries(loaded.map(({ name, dataset }) => [name, dataset])));
  const study = paperStudy(paper.name, plan, sources);
  const run = new StudyRun(study, dataOf(study, context));
  return withDataNotes(publishedFigures(paper.name, plan, run, context.progress), loaded);
}
