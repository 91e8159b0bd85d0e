import { gunzipSync, gzipSync } from 'node:zlib';
import { InputError, within } from '../../contract/basics/errors';
import { parseWith, z } from '../../contract/basics/schema';
import { quoted } from '../../contract/basics/wording';
import type { SharedLine } from '../../contract/calls/sharing';
import { adjustmentsSchema } from '../../contract/data/adjustments';
import { BASES, FREQUENCIES, RECORDS, type Table } from '../../contract/data/dataset';
import { VALUE_FORMS } from '../../contract/data/value-forms';
import { CAME_WITH } from '../../contract/library/entries';
import { sharedItemsSchema, type SharedItems } from '../../contract/portfolios/shared-items';
import { withLinksInPlace } from '../../contract/strategies/linked';
import { nameSchema } from '../../contract/strategies/references';
import { studySchema, type Study } from '../../contract/strategies/study';
import { applyAdjustments } from '../../core/series/adjustments';
import { isFromBooks } from '../../core/series/statements';
import { outlineOf } from '../../core/series/summary';
import { LIMITS } from '../../import/limits';
import type { NamedPath } from '../../import/read-paths';
import { readWhole } from '../../import/sealed-files';
import type { NewDataset } from '../../store/data/datasets';
import type { Workspace } from '../workspace/workspace';
import { textsIn } from '../../store/references/texts';
import { parcelOf } from './parcel';
import { linesOf } from './parcel-lines';
import { hasPassword, openedWith, underPassword } from './password-box';
import type { SharedWork } from './shared-data';

const numbersSchema = z.array(z.number().nullable());

const tableSchema = z
  .strictObject({
    frequency: z.enum(FREQUENCIES),
    /** Days since 1970-01-01. */
    dates: z.array(z.int().min(-200_000).max(200_000)),
    columns: z.array(
      z.strictObject({
        name: z.string(),
        kind: z.enum(['prices', 'returns', 'yield', 'levels', 'exchange-rates']),
        basis: z.enum(BASES),
        income: z.enum(['adjusted', 'reinvested', 'accumulated', 'left-out']).optional(),
        values: numbersSchema,
        quotes: numbersSchema.optional(),
        earlyDays: z.array(z.int()).optional(),
        currency: z.string().optional(),
        record: z.enum(RECORDS).optional(),
        aliases: z.array(z.string()).optional(),
        source: z
          .strictObject({
            file: z.string(),
            heading: z.string(),
            form: z.enum(VALUE_FORMS),
            last: z.strictObject({ quoted: z.number(), stored: z.number() }).optional(),
            layout: z.strictObject({ key: z.string(), roles: z.array(z.string()) }).optional(),
          })
          .optional(),
        account: z
          .strictObject({
            values: numbersSchema,
            flows: numbersSchema,
            entries: z
              .array(
                z.strictObject({
                  day: z.int(),
                  value: z.number().nullable(),
                  flow: z.number(),
                  earned: z.number().optional(),
                }),
              )
              .optional(),
          })
          .optional(),
      }),
    ),
  })
  .refine(
    ({ dates, columns }) =>
      columns.every(({ values, quotes = values, account }) =>
        [values, quotes, ...(account ? [account.values, account.flows] : [])].every(
          ({ length }) => length === dates.length,
        ),
      ) && dates.every((day, row) => !(day <= dates[row - 1])),
    'the dates and values do not fit',
  );

const studyFileSchema = z.strictObject({
  format: z.literal([1, 2, 3], 'it comes from a newer Ballast'),
  study: studySchema,
  /** Set when a portfolio is shared. The study then only names its data. */
  documents: sharedItemsSchema.optional(),
  /** Under the study's own names for them. */
  datasets: z.record(
    z.string(),
    z.strictObject({
      label: z.strictObject({ name: nameSchema, description: z.string(), isSimulated: z.boolean() }),
      table: tableSchema,
      monthly: tableSchema.nullable(),
      attributes: z.strictObject({ fields: z.array(z.string()), rows: z.array(z.array(z.string())) }).nullable(),
      adjustments: adjustmentsSchema,
    }),
  ),
});

const REMEDY = 'Choose a file that was made with "Share the study", or ask for it again.';

/** What `packStudy` would write: in words, and every text in it. */
export function listParcel(
  work: SharedWork,
  workspace: Workspace,
): { going: SharedLine[]; texts: string[]; client?: number } {
  const parcel = parcelOf(work, workspace.library());
  const { study, documents, datasets, client } = parcel;
  const words = datasets.map(({ key, label, adjustments, dataset: { table, monthly, attributes } }) => [
    [key, label, adjustments, attributes],
    [...table.columns, ...(monthly?.columns ?? [])].map(({ name, aliases, source }) => [name, aliases, source]),
  ]);
  const going = linesOf(parcel, workspace.library().directory().document('client', client)?.name);
  return { going, texts: [...new Set(textsIn([study, documents, words]))], client };
}

/** A study with its data, as gzipped JSON. */
export function packStudy({ password, ...work }: SharedWork & { password?: string }, workspace: Workspace): Uint8Array {
  const { study, documents, datasets } = parcelOf(work, workspace.library());
  const packed = datasets.map(
    ({ key, label, dataset, adjustments }) => [key, { label, ...dataset, adjustments }] as const,
  );
  // Format 3 adds only the quotes, the early days and accounts' exact returns. A file with none can still be opened by the releases before it.
  const columns = packed.flatMap(([, { table, monthly }]) => [...table.columns, ...(monthly?.columns ?? [])]);
  const format = columns.some(({ quotes, earlyDays, account }) => quotes ?? earlyDays ?? isFromBooks(account?.entries))
    ? 3
    : 2;
  const asLists = (_: string, value: unknown): unknown =>
    value instanceof Float64Array || value instanceof Int32Array ? Array.from(value) : value;
  const plain = gzipSync(JSON.stringify({ format, study, documents, datasets: Object.fromEntries(packed) }, asLists));
  return password === undefined ? plain : underPassword(plain, password);
}

function tableOf({ frequency, dates, columns }: z.infer<typeof tableSchema>): Table {
  const numbers = (values: (number | null)[]): Float64Array => Float64Array.from(values, (value) => value ?? NaN);
  return {
    frequency,
    dates: Int32Array.from(dates),
    columns: columns.map(({ values, quotes, account, ...rest }) => ({
      ...rest,
      values: numbers(values),
      ...(quotes && { quotes: numbers(quotes) }),
      ...(account && { account: { ...account, values: numbers(account.values), flows: numbers(account.flows) } }),
    })),
  };
}

type SharedFile = NamedPath & { password?: string };

export function needsPassword({ path }: NamedPath): boolean {
  return hasPassword(readWhole(path));
}

function readJson({ name, path, password }: SharedFile): unknown {
  const bytes = readWhole(path);
  const plain = hasPassword(bytes) ? openedWith(password, bytes, name) : bytes;
  try {
    return JSON.parse(gunzipSync(plain, { maxOutputLength: LIMITS.bytes / 2 }).toString());
  } catch {
    throw new InputError(`${quoted(name)} is not a Ballast study, or is damaged or too large.`, REMEDY);
  }
}

export function unpackStudy(file: SharedFile): {
  study: Study;
  documents?: SharedItems;
  datasets: [key: string, dataset: NewDataset][];
} {
  const json = readJson(file);
  const { study, documents, datasets } = within(quoted(file.name), () => parseWith(studyFileSchema, json, REMEDY));
  const unpacked = Object.keys(study.data).map((key): [string, NewDataset] => {
    if (!Object.hasOwn(datasets, key))
      throw new InputError(`${quoted(file.name)} lacks the data for ${quoted(key)}.`, REMEDY);
    const { label, table, monthly, attributes, adjustments } = datasets[key];
    const dataset = { table: tableOf(table), monthly: monthly && tableOf(monthly), attributes };
    return [
      key,
      {
        label,
        version: {
          dataset,
          adjustments,
          notes: [],
          outline: outlineOf(applyAdjustments(dataset, adjustments)),
          summary: `${CAME_WITH} ${file.name}.`,
        },
      },
    ];
  });
  return { study: withLinksInPlace(study), documents, datasets: unpacked };
}
