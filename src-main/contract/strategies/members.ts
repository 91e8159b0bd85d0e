import { currencySchema } from '../basics/currency';
import { z } from '../basics/schema';
import { datasetKeySchema, seriesNameIn } from './references';

/** Series of one dataset: those named, those with an attribute, or else all. */
export const membersSchema = z.strictObject({
  dataset: datasetKeySchema,
  names: z.array(seriesNameIn('dataset')).optional(),
  where: z.strictObject({ dataset: datasetKeySchema, field: z.string(), values: z.array(z.string()) }).optional(),
  /** A table of facts about them, besides the dataset's own and that of `where`. */
  facts: z.strictObject({ dataset: datasetKeySchema }).optional(),
  /** For those whose attributes name none. */
  currency: currencySchema.optional(),
});
export type Members = z.infer<typeof membersSchema>;

/** Sets of members, by the names under which strategies select from them. */
export const ownUniversesSchema = z.record(z.string(), z.strictObject({ members: z.array(membersSchema).min(1) }));

/** The facts by which members are picked. They are today's, so a backtest on such members looks ahead. */
export function pickingFacts(members: readonly Members[] = []): string[] {
  return [...new Set(members.flatMap(({ where }) => where?.field ?? []))];
}
