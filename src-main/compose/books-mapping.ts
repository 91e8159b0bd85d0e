// The edits that a user makes to the mapping of a custodian's layout.
import type { FileChoices } from '../contract/accounts/books-import';
import { PROPOSED, type BooksField, type BooksMapping, type LabelRule } from '../contract/accounts/mapping';

/** These fields may take several columns. For any other field, a second column replaces the first. */
const SUMMED: readonly string[] = ['fee', 'tax'];

/** Without a field, the column is not used. */
export function withColumnAs(mapping: BooksMapping, heading: string, field: BooksField | undefined): BooksMapping {
  const columns: BooksMapping['columns'] = Object.fromEntries(
    Object.entries(mapping.columns)
      .map(([each, headings]) => [each, headings.filter((other) => other !== heading)] as const)
      .filter(([, headings]) => headings.length > 0),
  );
  if (field) columns[field] = [...(SUMMED.includes(field) ? (columns[field] ?? []) : []), heading];
  return { ...mapping, columns };
}

export function withKind(mapping: BooksMapping, kind: BooksMapping['kind']): BooksMapping {
  const { amount, value, ...columns } = mapping.columns;
  const money = kind === 'positions' ? (value ?? amount) : (amount ?? value);
  return {
    ...mapping,
    kind,
    columns: { ...columns, ...(money && { [kind === 'positions' ? 'value' : 'amount']: money }) },
    labels: kind === 'positions' ? [{ label: 'Cash', means: 'cash' }] : [],
  };
}

export function withAnswers(rules: readonly LabelRule[], answers: readonly LabelRule[] = []): LabelRule[] {
  return [...answers, ...rules.filter(({ label }) => !answers.some((answer) => answer.label === label))];
}

/** The mapping with all the user's answers about the layout, in the form that is remembered and shared. */
export function settledMapping(
  mapping: BooksMapping,
  { types, dates, decimal }: FileChoices,
  file: string,
): BooksMapping {
  const name = mapping.name === PROPOSED ? `As in ${file.replace(/^.*\/|\.\w+$/g, '').slice(0, 200)}` : mapping.name;
  return {
    ...mapping,
    name,
    labels: withAnswers(mapping.labels, types),
    ...(dates && { dates }),
    ...(decimal && { decimal }),
  };
}
