import { currencySchema } from '../basics/currency';
import { InputError } from '../basics/errors';
import { idOf, marked } from '../basics/marks';
import { monthSchema } from '../basics/month';
import { parseWith, z } from '../basics/schema';
import { quoted } from '../basics/wording';
import { datedMoveSchema, exclusionSchema, rescaleSchema } from '../data/adjustments';
import { importChoicesSchema } from '../data/import-choices';
import { linkedSchema } from './linked';
import { reproductionSchema } from './papers';
import { ownUniversesSchema } from './members';
import { datasetKeySchema, nameSchema, referenceSchema, strategyNameSchema } from './references';
import { referencesOf } from './settings';
import { strategySchema } from './strategy';

export const STUDY_FORMAT = 1;
export const MAX_COMPARED = 8;
export const DEFAULT_DAYS_PER_YEAR = 252;
const DEEPEST_NESTING = 100;

/** Either a file, with the choices for reading it, or a dataset in the library. */
export const dataSourceSchema = z
  .strictObject({
    file: z.string().min(1).optional(),
    monthlyFile: z.string().min(1).optional(),
    ...importChoicesSchema.shape,
    exclude: z.array(exclusionSchema).optional(),
    rescale: z.array(rescaleSchema).optional(),
    confirm: z.array(datedMoveSchema).optional(),
    /** The series whose last price of zero is real. */
    totalLoss: z.array(z.string()).optional(),
    /** The currency of the series that state none. */
    currency: currencySchema.optional(),
    library: idOf('dataset').optional(),
    version: z.int().min(1).optional(),
  })
  .refine(({ file, library }) => (file === undefined) !== (library === undefined), 'give either "file" or "library"')
  .refine(
    (source) =>
      source.library === undefined ||
      Object.keys(source).every((key) => ['library', 'version', 'currency'].includes(key)),
    'a library dataset takes only "version" and "currency"',
  )
  .refine(({ file, version }) => file === undefined || version === undefined, 'only a library dataset has a "version"');
export type DataSource = z.infer<typeof dataSourceSchema>;

/** The datasets of a study or a universe, under names of its own. */
export const dataSchema = z.record(marked(z.string(), { is: 'data-key' }), dataSourceSchema);

/** Its columns are pairs such as EURUSD, or currencies priced in units per one `base`. */
export const ratesSchema = z.strictObject({ dataset: datasetKeySchema, base: currencySchema });

export const studySchema = z
  .strictObject({
    format: z.literal(STUDY_FORMAT, `this version of Ballast reads study format ${STUDY_FORMAT}`),
    title: nameSchema.optional(),
    data: dataSchema,
    /** Funds picked from `data`. A strategy names one as it would a dataset. */
    universes: ownUniversesSchema.optional(),
    /** Every series that states a different currency is converted to this one. */
    currency: currencySchema.optional(),
    rates: ratesSchema.optional(),
    riskFree: referenceSchema.optional(),
    benchmark: referenceSchema.optional(),
    factors: z.array(referenceSchema).optional(),
    recessions: referenceSchema.optional(),
    from: monthSchema.optional(),
    to: monthSchema.optional(),
    daysPerYear: z.number().min(100).max(366).optional(),
    /** How many settings have been tried, which the reality check allows for. */
    variantsTried: z.int().min(1).optional(),
    strategies: z.array(strategySchema),
    linked: linkedSchema.optional(),
    paper: reproductionSchema.optional(),
    compare: z.array(strategyNameSchema).max(MAX_COMPARED).optional(),
  })
  .superRefine((study, context) => {
    const fault = (path: (string | number)[], message: string): void =>
      context.addIssue({ code: 'custom', path, message });
    const names = [...study.strategies, ...(study.linked?.strategies ?? [])].map(({ name }) => name);
    const depths = new Map<string, number>();
    names.forEach((name, index) => {
      if (depths.has(name)) fault(['strategies', index, 'name'], `two strategies are named ${quoted(name)}`);
      depths.set(name, 0);
    });
    for (const strategy of [...(study.linked?.strategies ?? []), ...study.strategies]) {
      const depth = referencesOf(strategy).reduce((deepest, name) => Math.max(deepest, depths.get(name) ?? 0), 0) + 1;
      depths.set(strategy.name, depth);
      if (depth <= DEEPEST_NESTING) continue;
      fault(
        ['strategies'],
        `${quoted(strategy.name)} is past the limit of ${DEEPEST_NESTING} strategies built one on another`,
      );
      break;
    }
    for (const key of Object.keys(study.data)) {
      if (key.includes('/')) fault(['data'], `the dataset name ${quoted(key)} may not contain "/"`);
    }
    for (const key of Object.keys(study.universes ?? {})) {
      if (Object.hasOwn(study.data, key)) fault(['universes'], `${quoted(key)} names both a universe and a dataset`);
    }
    for (const name of study.compare ?? []) {
      if (!names.includes(name)) fault(['compare'], `no strategy is named ${quoted(name)}`);
    }
    if (study.from && study.to && study.from > study.to)
      fault(['from'], `${study.from} is later than "to", ${study.to}`);
  });
export type Study = z.infer<typeof studySchema>;

export function parseStudy(
  value: unknown,
  remedy = 'Correct the study. The page "Study files and the command line" lists every key.',
): Study {
  return parseWith(studySchema, value, remedy);
}

export function titleOf(study: Study): string {
  return study.title ?? 'Untitled study';
}

/** The strategies that a comparison or a report shows. */
export function comparedNames(study: Study): string[] {
  return study.compare ?? study.strategies.slice(0, MAX_COMPARED).map(({ name }) => name);
}

/** Column names may contain a slash, so only the first one splits. */
export function splitReference(reference: string): { dataset: string; column: string } | null {
  const slash = reference.indexOf('/');
  return slash < 0 ? null : { dataset: reference.slice(0, slash), column: reference.slice(slash + 1) };
}

export function requireStrategies(names: readonly string[]): void {
  if (names.length === 0) throw new InputError('There is no strategy to show.', 'Add or choose at least one strategy.');
}
