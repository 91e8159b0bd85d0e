import type { PinnedBooks } from '../../contract/accounts/pinned-books';
import type { Day } from '../../contract/basics/calendar';
import type { Progress } from '../../contract/basics/progress';
import type { DatasetPin } from '../../contract/library/entries';
import type { DataSource, Study } from '../../contract/strategies/study';
import { withLinksInPlace } from '../../contract/strategies/linked';
import { StudyRun } from '../../core/study/study-run';
import { StudyData } from '../../core/study/study-data';
import type { LoadedData } from './file-data';
import type { Workspace } from './workspace';

/** The circumstances in which a view is worked out. */
export interface ViewContext {
  workspace: Workspace;
  /** Where file paths start. */
  folder: string;
  /** The day against which data is judged to be stale. */
  today: Day;
  pins?: DatasetPin[];
  books?: PinnedBooks;
  progress: Progress;
}

/** For work on the library alone, with no progress to report. */
export function libraryContext(workspace: Workspace, today: Day, pins?: DatasetPin[]): ViewContext {
  return { workspace, folder: '', today, pins, progress: () => {} };
}

/** The part of a workspace that running a study needs. */
export type DataAndResults = Pick<Workspace, 'load' | 'results'>;

type Sources = Pick<ViewContext, 'folder' | 'pins'> & { workspace: DataAndResults };

export function loadIn({ workspace, folder, pins }: Sources, source: DataSource): LoadedData {
  return workspace.load(source, folder, pins);
}

export function dataOf(owner: Pick<Study, 'data' | 'universes' | 'currency' | 'rates'>, context: Sources): StudyData {
  return new StudyData(owner, (key) => loadIn(context, owner.data[key]), context.workspace.results);
}

export function runOf(study: Study, context: Sources): StudyRun {
  return new StudyRun(withLinksInPlace(study), dataOf(study, context));
}
