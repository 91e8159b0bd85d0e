import { fileLoader } from '../compute/file-data';
import { run } from '../compute/run-job';
import { newCache } from '../core/study/study-data';
import { readStudyFile } from './read-study';

/** Runs a study file as `Batch.run` does, without the code of the library. Null if the study needs the library. */
export function runOnFiles(studyPath: string, isForAProgram: boolean): ReturnType<typeof run> | null {
  const { study, folder } = readStudyFile(studyPath);
  if (Object.values(study.data).some(({ library }) => library !== undefined)) return null;
  return run({ study, folder, isForAProgram }, { load: fileLoader(), results: newCache() });
}
