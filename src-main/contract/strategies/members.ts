import { currencySchema } from '../basics/currency';
import { z } from '../basics/schema';
import { datasetKeySchema, seriesNameIn } from './references';

/** Series of one dataset: those named, those with an attribute, or else all. */
export const membersSchema = z.strictObject({
  dataset: datasetKeySchema,
  names: z.array(seriesNameIn('dataset')).optional(),
  where: z.strictObject({ dataset: datasetKeySchema, field: z.string(), values: z.array(z.string()) }).optional(),
  /** A further table of facts about the members, besides the dataset's own and the one that `where` names. */
  facts: z.strictObject({ dataset: datasetKeySchema }).optional(),
  /** The currency of the members whose facts state none. */
  currency: currencySchema.optional(),
});
export type Members = z.infer<typeof membersSchema>;

/** Sets of members, by the names under which strategies select from them. */
export const ownUniversesSchema = z.record(z.string(), z.strictObject({ members: z.array(membersSchema).min(1) }));

/** The facts by which members are picked. They are today's, so a backtest on such members looks ahead. */
export function pickingFacts(members: readonly Members[] = []): string[] {
  return [...new Set(members.flatMap(({ where }) => where?.field ?? []))];
}
