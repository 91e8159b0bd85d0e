import { InputError, within } from '../../contract/basics/errors';
import { listed, quoted } from '../../contract/basics/wording';
import { NO_ADJUSTMENTS } from '../../contract/data/adjustments';
import {
  PAPERS,
  PUBLIC_DATA,
  PUBLISHERS,
  filesFor,
  isFileOf,
  missingFiles,
  type PaperName,
  type PublicData,
  type PublicDataName,
  type WantedFile,
} from '../../contract/strategies/papers';
import type { DataSource, Study } from '../../contract/strategies/study';
import { findColumn } from '../../core/series/columns';
import { pairWithMonthly } from '../../core/series/pairing';
import { outlineOf } from '../../core/series/summary';
import { readDataset, type Imported } from '../../import/read-dataset';
import { loadSources, type NamedPath } from '../../import/read-paths';
import type { NewDataset } from '../../store/data/datasets';
import { pairingNotes } from '../../views/data/pairing-notes';
import { PLANS, paperStudy } from '../../views/evidence/papers/paper-study';

interface GivenFile extends NamedPath {
  wanted: WantedFile;
}

function whereToGet(missing: readonly WantedFile[]): string {
  return Array.from(
    Map.groupBy(missing, ({ publisher }) => publisher).keys(),
    (publisher) => `${PUBLISHERS[publisher].name} is at ${PUBLISHERS[publisher].address}.`,
  ).join(' ');
}

function readFile({ wanted, ...file }: GivenFile): Imported {
  const { columns, values, basis }: PublicData = PUBLIC_DATA[wanted.data];
  const imported = readDataset(loadSources([file]), { values, basis });
  const { table } = imported.dataset;
  const remedy = `Give the file ${wanted.name} as it is published. ${whereToGet([wanted])}`;
  if (table.frequency !== wanted.frequency)
    throw new InputError(`${quoted(file.name)} is ${table.frequency}, and should be ${wanted.frequency}.`, remedy);
  within(quoted(file.name), () => columns.forEach((column) => findColumn(table, column)));
  return imported;
}

function readData(name: PublicDataName, files: readonly GivenFile[]): NewDataset {
  const [first, ...monthly] = files.map(readFile);
  const paired = monthly.map((each) => pairWithMonthly(first.dataset, each.dataset.table)).at(0);
  const dataset = paired?.dataset ?? first.dataset;
  const { label, publisher } = PUBLIC_DATA[name];
  return {
    label: { name: label, description: `Source: ${PUBLISHERS[publisher].name}.`, isSimulated: false },
    version: {
      dataset,
      adjustments: NO_ADJUSTMENTS,
      outline: outlineOf(dataset),
      notes: [...first.notes, ...(paired ? pairingNotes(paired.pairing) : [])],
      summary: `Imported from ${listed(files.map((file) => file.name))}.`,
    },
  };
}

/** Finds a paper's files among any others, by their names. The study names them by their paths. */
export function reproducePaper({ paper, files }: { paper: PaperName; files: NamedPath[] }): {
  study: Study;
  datasets: [key: string, dataset: NewDataset][];
} {
  const given = filesFor(paper).flatMap((wanted): GivenFile[] => {
    const file = files.find(({ name }) => isFileOf(wanted, name));
    return file ? [{ ...file, wanted }] : [];
  });
  const missing = missingFiles(paper, ({ name }) => given.some(({ wanted }) => wanted.name === name));
  if (missing.length > 0)
    throw new InputError(
      `To reproduce ${PAPERS[paper].authors}, Ballast also needs ${listed(
        missing.map(({ name }) => name),
        missing.length,
      )}.`,
      `Give the files under their published names, zipped or not. ${whereToGet(missing)}`,
    );

  const read = Array.from(
    Map.groupBy(given, ({ wanted }) => wanted.data),
    ([name, own]) => {
      const { values, basis }: PublicData = PUBLIC_DATA[name];
      const source: DataSource = { file: own[0].path, monthlyFile: own.at(1)?.path, values, basis };
      return { name, source, stored: readData(name, own) };
    },
  );
  const plan = PLANS[paper](Object.fromEntries(read.map(({ name, stored }) => [name, stored.version.dataset])));
  return {
    study: paperStudy(
      paper,
      plan,
      read.map(({ name, source }) => [name, source]),
    ),
    datasets: read.map(({ stored }) => [stored.label.name, stored]),
  };
}
