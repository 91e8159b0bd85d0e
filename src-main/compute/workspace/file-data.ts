import { basename, resolve } from 'node:path';
import { within } from '../../contract/basics/errors';
import { quoted } from '../../contract/basics/wording';
import type { Dataset } from '../../contract/data/dataset';
import type { DataSource } from '../../contract/strategies/study';
import { lazy, memoised } from '../../core/caching';
import { applyAdjustments } from '../../core/series/adjustments';
import { pairWithMonthly } from '../../core/series/pairing';
import { readDataset, type Imported } from '../../import/read-dataset';
import { filesAt, loadSources } from '../../import/read-paths';
import type { Provenance } from '../../views/data/data-notes';
import { findingsOf } from '../../views/data/findings';
import { pairingNotes } from '../../views/data/pairing-notes';
import { adjustmentRemarks } from '../../views/data/repair-words';

export interface LoadedData extends Provenance {
  /** Differs whenever the values do. */
  id: string;
  dataset: Dataset;
}

function readSource(
  { file = '', monthlyFile, exclude = [], rescale, confirm, totalLoss, ...choices }: DataSource,
  folder: string,
): Omit<LoadedData, 'id'> {
  const read = (path: string, own = choices): Imported => readDataset(loadSources(filesAt(resolve(folder, path))), own);
  let { dataset, notes } = read(file);
  if (monthlyFile !== undefined) {
    // Sheets, blocks and roles apply to one file only. The choices about the values apply to both.
    const { values, dates, decimal, basis, market = basis } = choices;
    const monthly = read(monthlyFile, { values, dates, decimal, market });
    const paired = within(quoted(monthlyFile), () => pairWithMonthly(dataset, monthly.dataset.table));
    [dataset, notes] = [paired.dataset, [...new Set([...notes, ...monthly.notes, ...pairingNotes(paired.pairing)])]];
  }
  const adjustments = {
    exclusions: exclude,
    bases: [],
    rescales: rescale,
    confirmations: confirm,
    totalLosses: totalLoss,
  };
  const adjusted = applyAdjustments(dataset, adjustments);
  const remarks = adjustmentRemarks(adjustments);
  const label = [file, monthlyFile].flatMap((path) => (path ? basename(path) : [])).join(' with ');
  return {
    dataset: adjusted,
    label,
    remarks: [...notes, ...remarks],
    isSimulated: false,
    isAdjusted: remarks.length > 0,
    findings: lazy(() => findingsOf(adjusted.table)),
  };
}

/** Gives a way to load the sources that name files, whose paths start at `folder`. Each is read once and kept. */
export function fileLoader(): (source: DataSource, folder: string) => LoadedData {
  const load = memoised((id: string) => ({ id, ...readSource(...(JSON.parse(id) as [DataSource, string])) }));
  return (source, folder) => load(JSON.stringify([source, folder]));
}
