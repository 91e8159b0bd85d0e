import { counted } from '../contract/basics/wording';
import type { Restatement } from '../contract/documents/month-end';
import type { ReportFormat } from '../contract/documents/report';

/** What follows an archived report's name. */
export const FORMAT_WORDS: Record<ReportFormat, string> = { pdf: '', pptx: ', as slides', xlsx: ', as a workbook' };

/** A heading, and then a line for each figure that is listed. */
export function restatementLines({ figures, count, failure }: Restatement): string[] {
  if (failure) return [`It cannot be set against today's data. ${failure}`];
  return [
    `The data has been restated since, and ${counted(count, 'figure that was sent has', 'figures that were sent have')} changed.`,
    ...figures.map(
      ({ table, row, column, sent, now }) =>
        `${[table, row, column].filter(Boolean).join(', ')}: ${sent} then, ${now} now`,
    ),
  ];
}
