import { z } from '../basics/schema';
import { libraryItemSchema } from './library-item';
import { nameSchema } from './references';
import { referencesOf } from './settings';
import { strategySchema, type Strategy } from './strategy';

/**
 * What a study or a universe takes from elsewhere in the library, such as a saved benchmark. The library keeps
 * `strategies` in step with the items, so the owner is still a value that runs by itself.
 */
export const linkedSchema = z.strictObject({
  items: z.array(z.strictObject({ name: nameSchema, item: libraryItemSchema })),
  strategies: z.array(strategySchema),
});
export type Linked = z.infer<typeof linkedSchema>;

/** The strategies that the references need, at any depth, in their original order. */
export function strategiesBeneath(strategies: readonly Strategy[], references: readonly string[]): Strategy[] {
  const needed = new Set(references);
  for (const strategy of strategies.toReversed())
    if (needed.has(strategy.name)) for (const reference of referencesOf(strategy)) needed.add(reference);
  return strategies.filter(({ name }) => needed.has(name));
}

/** The links that `references` still need. */
export function linksUsedBy(linked: Linked | undefined, references: readonly string[]): Linked | undefined {
  const items = linked?.items.filter(({ name }) => references.includes(name)) ?? [];
  return linked && items.length > 0
    ? { items, strategies: strategiesBeneath(linked.strategies, references) }
    : undefined;
}

/**
 * The study with its linked strategies added to its own. Each is put as late as possible, so that its own strategies
 * keep their colours.
 */
export function withLinksInPlace<Owner extends { strategies: Strategy[]; linked?: Linked }>(study: Owner): Owner {
  const { linked } = study;
  if (!linked) return study;
  const ordered = study.strategies.flatMap((own) => [...strategiesBeneath(linked.strategies, referencesOf(own)), own]);
  return { ...study, linked: undefined, strategies: [...new Set([...ordered, ...linked.strategies])] };
}
