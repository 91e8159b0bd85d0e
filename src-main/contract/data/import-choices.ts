import { z } from '../basics/schema';
import { BASES, FREQUENCIES } from './dataset';
import { VALUE_FORMS } from './value-forms';

export const ROLES = ['date', 'year', 'month', 'id', 'value', 'distribution', 'attribute', 'ignore'] as const;
export type Role = (typeof ROLES)[number];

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
] as const;
export type Encoding = (typeof ENCODINGS)[number];

export const DUPLICATE_RULES = ['first', 'last'] as const;

/** Each choice is detected when it is left out. Rows, columns and blocks count from 1. */
export const importChoicesSchema = z.strictObject({
  values: z.enum(VALUE_FORMS).optional(),
  basis: z.enum(BASES).optional(),
  dates: z.enum(DATE_ORDERS).optional(),
  decimal: z.enum(DECIMAL_MARKS).optional(),
  separator: z.enum(SEPARATORS).optional(),
  encoding: z.enum(ENCODINGS).optional(),
  sheet: z.string().optional(),
  block: z.int().min(1).optional(),
  layout: z.enum(LAYOUTS).optional(),
  frequency: z.enum(FREQUENCIES).optional(),
  duplicates: z.enum(DUPLICATE_RULES).optional(),
  unreadable: z.literal('skip').optional(),
  roles: z.array(z.strictObject({ column: z.int().min(1), role: z.enum(ROLES) })).optional(),
  series: z
    .array(
      z.strictObject({ name: z.string(), values: z.enum(VALUE_FORMS).optional(), basis: z.enum(BASES).optional() }),
    )
    .optional(),
});
export type ImportChoices = z.infer<typeof importChoicesSchema>;

/** The choices that take one value for the whole file. */
export type ChoiceName = Exclude<keyof ImportChoices, 'roles' | 'series'>;
