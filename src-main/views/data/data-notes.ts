import { listed, quoted } from '../../contract/basics/wording';
import type { CheckName, Finding } from '../../contract/data/findings';
import type { Exhibit } from '../../contract/exhibits/exhibit';
import { counted, say } from '../../display/languages/reader';
import { notes, translated } from '../building/exhibits';

/** Where one of a study's datasets came from. */
export interface Provenance {
  label: string;
  remarks: string[];
  isSimulated: boolean;
  /** Whether the author has excluded or rescaled any of it. */
  isAdjusted?: boolean;
  findings: () => Finding[];
}

const SUSPECT_VALUES: CheckName[] = ['spike', 'split', 'jump'];

function checkRemarks(findings: Finding[], columns: Set<string> | null): string[] {
  const relevant = findings.filter(({ series }) => columns === null || series.some((name) => columns.has(name)));
  const general = relevant
    .filter(({ check }) => check === 'dividends' || check === 'survivorship')
    .map(({ series, message }) =>
      columns === null && series.length > 1 ? `${listed(series, 3)}: ${message}` : message,
    );
  const suspect = relevant.filter(({ check }) => SUSPECT_VALUES.includes(check));
  const names = [...new Set(suspect.map(({ series }) => quoted(series[0])))];
  return suspect.length > 0
    ? [
        ...general,
        `The data checks found ${counted(suspect.length, 'suspect move or stretch', 'suspect moves or stretches')} in ${listed(names, 4)}, left as they are.`,
      ]
    : general;
}

/** A warning to go first, where any data is simulated, and the sources to go last. */
export function withDataNotes(
  exhibits: Exhibit[],
  used: readonly (Provenance & { columns: Set<string> | null })[],
): Exhibit[] {
  const simulated = [...new Set(used.filter(({ isSimulated }) => isSimulated).map(({ label }) => quoted(label)))];
  const warning = say('warning.simulated', { names: listed(simulated) });
  const paragraphs = used.map(({ label, remarks, findings, columns }) =>
    [`${label}.`, ...remarks, ...checkRemarks(findings(), columns)].join(' '),
  );
  return [
    ...translated(notes('simulated', say('label.simulated'), 'warning', simulated.length > 0 ? [warning] : [])),
    ...exhibits,
    ...notes('data', 'Data', 'small-print', paragraphs),
  ];
}
