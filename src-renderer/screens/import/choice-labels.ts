import { capitalised } from '$contract/basics/wording';
import { FREQUENCIES } from '$contract/data/dataset';
import { ENCODINGS, FILE_KIND_LABELS, SEPARATORS, type ChoiceName } from '$contract/data/import-choices';
import { VALUE_FORM_LABELS } from '$contract/data/value-forms';
import type { FileInsight } from '$contract/library/import-preview';

export interface ChoicePlan {
  choice: ChoiceName;
  label: string;
  options: [value: string, label: string][];
  /** Shown only once the file has raised the matter. */
  isRare?: boolean;
}

function plain(values: readonly string[]): ChoicePlan['options'] {
  return values.map((value) => [value, capitalised(value)]);
}

/** The choices that this file leaves open, in the order in which they matter. */
export function choicePlans({ sheets, blocks, detections }: FileInsight): ChoicePlan[] {
  const plans: ChoicePlan[] = [
    { choice: 'kind', label: 'The file is', options: Object.entries(FILE_KIND_LABELS) },
    { choice: 'sheet', label: 'Sheet', options: sheets.length > 1 ? sheets.map((name) => [name, name]) : [] },
    {
      choice: 'block',
      label: 'Table',
      options: blocks.length > 1 ? blocks.map((label, index) => [String(index + 1), label]) : [],
    },
    { choice: 'values', label: 'The numbers are', options: Object.entries(VALUE_FORM_LABELS) },
    {
      choice: 'layout',
      label: 'Layout',
      options: [
        ['dates-down', 'Dates down a column'],
        ['dates-across', 'Dates across the top'],
        ['year-grid', 'Years or days by months'],
        ['attributes', 'Attributes, with no dates'],
      ],
    },
    {
      choice: 'years',
      label: 'A financial year is named after',
      options: [
        ['ends', 'The year in which it ends'],
        ['starts', 'The year in which it starts'],
      ],
      isRare: !detections.some(({ choice }) => choice === 'years'),
    },
    { choice: 'frequency', label: 'Frequency', options: plain(FREQUENCIES) },
    {
      choice: 'dates',
      label: 'Order of dates',
      options: [
        ['dmy', 'Day, month, year'],
        ['mdy', 'Month, day, year'],
        ['ymd', 'Year, month, day'],
      ],
    },
    {
      choice: 'decimal',
      label: 'Decimal mark',
      options: [
        ['point', 'Point: 1,234.5'],
        ['comma', 'Comma: 1.234,5'],
      ],
    },
    {
      choice: 'basis',
      label: 'Returns are',
      options: [
        ['total', 'Ordinary returns'],
        ['excess', 'Over cash already'],
      ],
    },
    {
      choice: 'market',
      label: 'The market is',
      options: [
        ['excess', 'Over cash'],
        ['total', 'A total return'],
      ],
      isRare: true,
    },
    { choice: 'separator', label: 'Separator', options: sheets.length > 0 ? [] : plain(SEPARATORS) },
    {
      choice: 'encoding',
      label: 'Text encoding',
      options: sheets.length > 0 ? [] : ENCODINGS.map((name) => [name, name.toUpperCase()]),
    },
    {
      choice: 'duplicates',
      label: 'Where a date has two values',
      options: [
        ['first', 'Keep the first'],
        ['last', 'Keep the last'],
      ],
      isRare: true,
    },
    { choice: 'unreadable', label: 'Unreadable cells', options: [['skip', 'Treat as missing']], isRare: true },
  ];
  return plans.filter(({ options }) => options.length > 0);
}
