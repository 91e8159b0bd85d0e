import { monthOfDay, parseIsoDay, type Month } from '../basics/calendar';
import { monthSchema } from '../basics/month';
import { z } from '../basics/schema';
import { strategiesBeneath, withLinksInPlace } from './linked';
import { chosenStrategySchema, referenceSchema } from './references';
import { mapReferences } from './settings';
import { splitReference, studySchema, type Study } from './study';

/** Positions that are stored after this day of the month for which they are held are marked as late. */
export const LAST_DAY_ON_TIME = 15;

const heldMonthSchema = z.strictObject({
  month: monthSchema,
  storedOn: z.iso.date(),
  /** The underlying holdings. Whatever their weights leave short of 1 is cash. */
  positions: z.array(z.strictObject({ series: referenceSchema, weight: z.number() })),
});
export type HeldMonth = z.infer<typeof heldMonthSchema>;

export const STOP_MEASURES = ['fall', 'volatility', 'lag'] as const;
export type StopMeasure = (typeof STOP_MEASURES)[number];

/** Limits on a fall from a peak, on twelve months' volatility, and on twelve months' lag behind `share` of the benchmark. */
export const stopConditionsSchema = z.strictObject({
  fall: z.number(),
  volatility: z.number(),
  lag: z.number(),
  share: z.number(),
});
export type StopConditions = z.infer<typeof stopConditionsSchema>;

/** Nothing in it is ever worked out again. */
export const liveRecordSchema = z.strictObject({
  frozenOn: z.iso.date(),
  /** Positions that were stored before it ended still earn their month's return. */
  endedOn: z.iso.date().optional(),
  /** The backtest as it stood on the day of the freeze. */
  backtest: z.strictObject({ months: z.array(monthSchema), returns: z.array(z.number()), looksAhead: z.boolean() }),
  /** In order, from the record's first month, with none missing. */
  held: z.array(heldMonthSchema),
  /** The conditions for stopping, if the record came from a decision paper. */
  stops: stopConditionsSchema.optional(),
});
export type LiveRecord = z.infer<typeof liveRecordSchema>;

/** A strategy's frozen rules, as a study of their own, with their record. */
export const liveStrategySchema = z.strictObject({
  study: studySchema,
  strategy: chosenStrategySchema,
  record: liveRecordSchema,
});
export type LiveStrategy = z.infer<typeof liveStrategySchema>;

/** The first month that had not begun before the freeze. */
export function firstLiveMonth({ frozenOn }: Pick<LiveRecord, 'frozenOn'>): Month {
  return monthOfDay(parseIsoDay(frozenOn) - 1) + 1;
}

export function isFilledInLate({ month, storedOn }: HeldMonth): boolean {
  return storedOn > `${month}-${LAST_DAY_ON_TIME}`;
}

function sortedKeys(_: string, value: unknown): unknown {
  const isObject = typeof value === 'object' && value !== null && !Array.isArray(value);
  return isObject ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1))) : value;
}

/** Text that is the same for two strategies only if their rules are, whatever they and their datasets are called. */
export function rulesOf(whole: Study, name: string): string {
  const study = withLinksInPlace(whole);
  const layers = strategiesBeneath(study.strategies, [name]);
  const sourceOf = (key: string): string => {
    if (Object.hasOwn(study.data, key)) return `${study.data[key].library} ${study.data[key].currency}`;
    return JSON.stringify(identified((study as { universes?: Record<string, unknown> }).universes?.[key] ?? null));
  };
  const identified = (settings: unknown): unknown =>
    mapReferences(settings, (reference, kind) => {
      if (kind === 'dataset') return sourceOf(reference);
      const [place, parts] = [layers.findIndex((layer) => layer.name === reference), splitReference(reference)];
      return place < 0 && parts ? `${sourceOf(parts.dataset)}/${parts.column}` : String(place);
    });
  const { riskFree, currency, daysPerYear } = study;
  const rules = { layers: layers.map((layer) => ({ ...layer, name: '' })), series: riskFree, currency, daysPerYear };
  return JSON.stringify(identified(rules), sortedKeys);
}
