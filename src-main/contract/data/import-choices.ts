import { z } from '../basics/schema';
import { BASES, FREQUENCIES } from './dataset';
import { VALUE_FORMS } from './value-forms';

/**
 * What a file is. Each kind is read by rules of its own; transactions and positions are only recognised here, and
 * `import/accounts` reads them.
 */
export const FILE_KINDS = ['series', 'rates', 'statement', 'transactions', 'positions', 'facts'] as const;
export type FileKind = (typeof FILE_KINDS)[number];

export const FILE_KIND_LABELS: Record<FileKind, string> = {
  series: 'Prices or returns',
  rates: 'Interest or exchange rates',
  statement: 'An account’s statement',
  transactions: 'Transactions',
  positions: 'Positions',
  facts: 'Facts, with no history',
};

const DISTRIBUTION_ROLES = ['distribution', 'distribution-cents', 'distribution-yearly', 'distribution-yield'] as const;
const FLOW_ROLES = ['flow', 'outflow', 'deposit', 'withdrawal', 'paid-in'] as const;
export const ROLES = [
  'date',
  'year',
  'month',
  'day',
  'id',
  'value',
  'quote',
  ...DISTRIBUTION_ROLES,
  'split',
  ...FLOW_ROLES,
  'flow-kind',
  'opening-value',
  'units-held',
  'unit',
  'currency',
  'base-currency',
  'quote-currency',
  'attribute',
  'ignore',
] as const;
export type Role = (typeof ROLES)[number];

export const ROLE_LABELS: Record<Role, string> = {
  date: 'Date',
  year: 'Year',
  month: 'Month',
  day: 'Day',
  id: 'Name',
  value: 'Value',
  quote: 'Close as quoted',
  distribution: 'Distribution',
  'distribution-cents': 'Distribution in cents',
  'distribution-yearly': 'Distribution as a yearly amount',
  'distribution-yield': 'Distribution as a yearly yield',
  split: 'Split factor',
  flow: 'Flow, positive inwards',
  outflow: 'Flow, positive outwards',
  deposit: 'Deposit',
  withdrawal: 'Withdrawal',
  'paid-in': 'Total paid in so far',
  'flow-kind': 'Type of row',
  'opening-value': 'Opening value',
  'units-held': 'Units held',
  unit: 'Unit of the figures',
  currency: 'Currency',
  'base-currency': 'Currency that is priced',
  'quote-currency': 'Currency that it is priced in',
  attribute: 'Attribute',
  ignore: 'Ignore',
};

/** What a label in a column of types stands for. */
export const ROW_TYPES = [
  'deposit',
  'withdrawal',
  'transfer',
  'value',
  'income',
  'fee',
  'tax',
  'gain',
  'buy',
  'sell',
  'ignore',
] as const;
export type RowType = (typeof ROW_TYPES)[number];

export const ROW_TYPE_LABELS: Record<RowType, string> = {
  deposit: 'Money paid in',
  withdrawal: 'Money taken out',
  transfer: 'Money in or out, by its sign',
  value: 'A valuation',
  income: 'Income, part of the return',
  fee: 'A fee, part of the return',
  tax: 'A tax, part of the return',
  gain: 'A gain or loss, part of the return',
  buy: 'A purchase within the account',
  sell: 'A sale within the account',
  ignore: 'Ignore the amount',
};

export function isFlowType(type: RowType | undefined): boolean {
  return type === 'deposit' || type === 'withdrawal' || type === 'transfer';
}

export function isDistributionRole(role: Role): boolean {
  return DISTRIBUTION_ROLES.some((each) => each === role);
}

/** Shows the money paid into or out of an account. */
export function isFlowRole(role: Role): boolean {
  return role === 'units-held' || FLOW_ROLES.some((each) => each === role);
}

/** Whether a financial year is named after the year in which it starts or ends. */
export const YEAR_NAMINGS = ['starts', 'ends'] as const;

export const LAYOUTS = ['dates-down', 'dates-across', 'year-grid', 'attributes'] as const;
export type LayoutName = (typeof LAYOUTS)[number];

export const DATE_ORDERS = ['dmy', 'mdy', 'ymd'] as const;
export type DateOrder = (typeof DATE_ORDERS)[number];

export const DECIMAL_MARKS = ['point', 'comma'] as const;
export type DecimalMark = (typeof DECIMAL_MARKS)[number];

export const SEPARATORS = ['comma', 'semicolon', 'tab', 'pipe', 'space'] as const;
export type Separator = (typeof SEPARATORS)[number];

export const ENCODINGS = [
  'utf-8',
  'utf-16le',
  'utf-16be',
  'windows-1252',
  'windows-1250',
  'windows-1251',
  'windows-1253',
  'windows-1254',
  'windows-1257',
  'macintosh',
  'shift_jis',
  'euc-jp',
  'gbk',
  'big5',
  'euc-kr',
] as const;
export type Encoding = (typeof ENCODINGS)[number];

export const DUPLICATE_RULES = ['first', 'last'] as const;

/** Each choice is detected when it is left out. Rows, columns and blocks count from 1. */
export const importChoicesSchema = z.strictObject({
  kind: z.enum(FILE_KINDS).optional(),
  values: z.enum(VALUE_FORMS).optional(),
  basis: z.enum(BASES).optional(),
  /** The basis of a column such as "MKT" that stands beside factors. */
  market: z.enum(BASES).optional(),
  dates: z.enum(DATE_ORDERS).optional(),
  decimal: z.enum(DECIMAL_MARKS).optional(),
  separator: z.enum(SEPARATORS).optional(),
  encoding: z.enum(ENCODINGS).optional(),
  sheet: z.string().optional(),
  block: z.int().min(1).optional(),
  layout: z.enum(LAYOUTS).optional(),
  headerRow: z.int().min(1).optional(),
  firstRow: z.int().min(1).optional(),
  /** The year of a table of days by months, if the file does not state it. */
  year: z.int().min(1600).max(2200).optional(),
  frequency: z.enum(FREQUENCIES).optional(),
  duplicates: z.enum(DUPLICATE_RULES).optional(),
  unreadable: z.literal('skip').optional(),
  years: z.enum(YEAR_NAMINGS).optional(),
  /** A role from a mapping has a heading, and follows that heading if it moves to another column. */
  roles: z
    .array(z.strictObject({ column: z.int().min(1), role: z.enum(ROLES), heading: z.string().optional() }))
    .optional(),
  types: z.array(z.strictObject({ label: z.string(), type: z.enum(ROW_TYPES) })).optional(),
  /** The header of the file in which the rows and columns above were counted. In another file they move with its headings. */
  header: z.strictObject({ row: z.int().min(1), headings: z.array(z.string()) }).optional(),
  series: z
    .array(
      z.strictObject({
        /** The series' name, another name that it goes by, or its heading. */
        name: z.string(),
        values: z.enum(VALUE_FORMS).optional(),
        basis: z.enum(BASES).optional(),
        /** Ignore this choice if the file has no such series. */
        ifPresent: z.boolean().optional(),
      }),
    )
    .optional(),
});
export type ImportChoices = z.infer<typeof importChoicesSchema>;

/** The choices that take one value for the whole file. */
export type ChoiceName = Exclude<keyof ImportChoices, 'roles' | 'series' | 'types' | 'header'>;

/** A column of things that happen to a series on some days, and not of its values. */
export function isEventRole(role: Role): boolean {
  return isFlowRole(role) || isDistributionRole(role) || role === 'split' || role === 'opening-value';
}
