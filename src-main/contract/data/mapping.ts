import { z } from '../basics/schema';
import { importChoicesSchema, type ImportChoices } from './import-choices';

/** How to read one supplier's files, as data: the library keeps it, and its JSON is the file that a colleague is given. */
export const mappingSchema = z.strictObject({
  format: z.literal(1),
  name: z.string().min(1).max(200),
  choices: importChoicesSchema,
});
export type Mapping = z.infer<typeof mappingSchema>;

/**
 * The mapping of a file that was read with these choices, under this header. Choices that only skip its faults are not
 * kept.
 */
export function mappingOf(name: string, choices: ImportChoices, header: ImportChoices['header']): Mapping {
  const series = choices.series?.map((choice) => ({ ...choice, ifPresent: true }));
  const roles = choices.roles?.map((choice) => ({ ...choice, heading: header?.headings[choice.column - 1] }));
  const ofThisFile = { duplicates: undefined, unreadable: undefined, year: undefined };
  return { format: 1, name, choices: { ...choices, ...ofThisFile, series, roles, header } };
}

export function mappingText(mapping: Mapping): string {
  return `${JSON.stringify(mapping, null, 2)}\n`;
}

/** For each heading its column in the row, from 0, or −1. Headings that repeat keep their order. */
export function columnsOfHeadings(headings: readonly string[], row: readonly string[]): number[] {
  const plain = (text: string): string => text.trim().toLowerCase();
  const places = Map.groupBy(row.keys(), (column) => plain(row[column]));
  return headings.map((heading) => places.get(plain(heading))?.shift() ?? -1);
}

/** Whether a row has these headings and no others, in any order. */
export function hasJustHeadings(headings: readonly string[], row: readonly string[]): boolean {
  const [own, other] = [headings.filter(Boolean), row.filter(Boolean)];
  return own.length > 0 && own.length === other.length && !columnsOfHeadings(own, other).includes(-1);
}
