import { mapIds, type ReferredKind } from '../basics/marks';
import { z } from '../basics/schema';
import { studySchema } from '../strategies/study';
import { requireItem, type LibraryContents } from './contents';
import { clientSchema } from '../accounts/client';
import { benchmarkSchema, savedPortfolioSchema } from './saved-portfolios';

/** A client's mandate stays in the library that it is in. */
const sharedClientSchema = clientSchema.omit({ mandates: true });

/** The kinds of item that a portfolio can be built on, besides datasets. */
export const SHARED_SCHEMAS = {
  client: sharedClientSchema,
  portfolio: savedPortfolioSchema,
  benchmark: benchmarkSchema,
  study: studySchema,
};

function isShared(kind: ReferredKind): kind is keyof typeof SHARED_SCHEMAS {
  return kind in SHARED_SCHEMAS;
}

const numbered = <Schema extends z.ZodType>(value: Schema): z.ZodArray<z.ZodObject<{ id: z.ZodInt; value: Schema }>> =>
  z.array(z.object({ id: z.int(), value }));

/** A portfolio with all that it is built on, under the ids of the library that it left. The first portfolio is the one shared. */
export const sharedItemsSchema = z.strictObject({
  client: numbered(sharedClientSchema),
  portfolio: numbered(savedPortfolioSchema).min(1),
  benchmark: numbered(benchmarkSchema),
  study: numbered(studySchema),
});
export type SharedItems = z.infer<typeof sharedItemsSchema>;

/** With its proposals, and with nothing of other clients that it does not need. */
export function documentsBehind(contents: LibraryContents, portfolioId: number): SharedItems {
  const studies = contents.studies.map(({ id, study }) => ({ id, value: study }));
  const known = {
    client: contents.clients.map(({ id, value }) => ({ id, value: { ...value, mandates: undefined } })),
    portfolio: contents.portfolios,
    benchmark: contents.benchmarks,
    study: studies,
  };
  const found = {
    client: new Map<number, object>(),
    portfolio: new Map<number, object>(),
    benchmark: new Map<number, object>(),
    study: new Map<number, object>(),
  };
  const visit = (kind: ReferredKind, id: number): number => {
    if (!isShared(kind) || found[kind].has(id)) return id;
    const value = requireItem<object>(known[kind], id, kind);
    found[kind].set(id, value);
    mapIds(SHARED_SCHEMAS[kind], value, visit);
    return id;
  };
  visit('portfolio', portfolioId);
  for (const { id, value } of contents.portfolios) if (value.proposalFor === portfolioId) visit('portfolio', id);
  const lists = Object.entries(found).map(([kind, own]) => [kind, Array.from(own, ([id, value]) => ({ id, value }))]);
  return Object.fromEntries(lists) as SharedItems;
}
