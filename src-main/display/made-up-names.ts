// The names that Ballast generates are stored in English. A name counts as generated only if it is exactly what Ballast
// would call that strategy, so a name that the user typed is never changed.
import { parseIsoMonth } from '../contract/basics/calendar';
import { mapMarked } from '../contract/basics/marks';
import { unusedName } from '../contract/basics/wording';
import { viewSchema, type View } from '../contract/exhibits/view';
import type { Universe } from '../contract/funds/universe';
import type { Strategy } from '../contract/strategies/strategy';
import { splitReference } from '../contract/strategies/study';
import type { Phrasebook } from './languages/phrasebook';
import { SCREEN_WORDS } from './languages/reader';

type Namer = (reference: string) => string;
type Naming = (words: Phrasebook, nameOf: Namer) => string;

const BASIS_POINTS = 10_000;

export function spliceName({ say }: Phrasebook, names: readonly string[]): string {
  return names.reduce((earlier, later) => say('rule.then', { earlier, later }));
}

export function marginName({ rate }: Phrasebook, name: string, margin = 0): string {
  return margin ? `${name} ${margin > 0 ? '+' : '−'} ${rate(Math.abs(margin))}` : name;
}

export function mixName(
  { rate, say }: Phrasebook,
  parts: readonly (readonly [name: string, weight: number])[],
): string {
  const rest = Number(parts.reduce((left, [, weight]) => left - weight, 1).toFixed(6));
  const all = rest > 0 ? [...parts, [say('name.cash'), rest] as const] : parts;
  return all.map(([name, weight]) => `${rate(weight)} ${name}`).join(', ');
}

/** Every name that Ballast might have given it. */
function namingsOf(strategy: Strategy, all: readonly Strategy[]): Naming[] {
  const usual: Naming[] = [({ say }) => say('name.proposal'), ({ say }) => say('name.current')];
  if (strategy.type === 'hold' && strategy.plusBps) {
    const margin = strategy.plusBps / BASIS_POINTS;
    return [(words, nameOf) => marginName(words, nameOf(strategy.of), margin)];
  }
  if (strategy.type === 'hold') {
    // A dataset with a single series gives the series its own name.
    const name = strategy.name.slice(0, strategy.name.lastIndexOf(','));
    return [
      ({ say }, nameOf) => say('name.held', { name: nameOf(strategy.of) }),
      ({ say }) => say('name.held', { name }),
    ];
  }
  if (strategy.type === 'managed' && strategy.scale.type === 'target') {
    const { volatility } = strategy.scale;
    return [
      ...usual,
      ({ say, rate }, nameOf) => say('name.managed', { name: nameOf(strategy.of), target: rate(volatility) }),
    ];
  }
  if (strategy.type === 'splice') {
    const [{ series: proxy, until }, { series: own }] = strategy.of;
    const filled: Naming = ({ say, month }, nameOf) =>
      say('name.filled', { name: nameOf(own), proxy: nameOf(proxy), month: until ? month(parseIsoMonth(until)) : '' });
    return [
      filled,
      (words, nameOf) =>
        spliceName(
          words,
          strategy.of.map(({ series }) => nameOf(series)),
        ),
    ];
  }
  if (strategy.type !== 'portfolio') return [];
  const weights = Object.entries(strategy.allocations[0].weights);
  const wholes = all.filter((each) => each.type === 'managed' && each.of === strategy.name);
  return [
    ...usual,
    (words, nameOf) =>
      mixName(
        words,
        weights.map(([reference, weight]) => [nameOf(reference), weight]),
      ),
    ...wholes.map(
      ({ name }): Naming =>
        ({ say }, nameOf) =>
          say('name.unmanaged', { name: nameOf(name) }),
    ),
  ];
}

/** The reader's name for each strategy whose own was made up. */
function readersNames(strategies: readonly Strategy[], words: Phrasebook): Map<string, string> {
  const byName = new Map(strategies.map((each) => [each.name, each]));
  const stored: Namer = (reference) =>
    byName.has(reference) ? reference : (splitReference(reference)?.column ?? reference);
  const names = new Map<string, string>();
  const read: Namer = (reference) => {
    const strategy = byName.get(reference);
    if (!strategy) return words.name(stored(reference));
    const known = names.get(reference);
    if (known !== undefined) return known;
    // The second strategy with the same name has a number after it.
    const naming = namingsOf(strategy, strategies).find((each) =>
      [reference, reference.replace(/ \(\d+\)$/, '')].includes(each(SCREEN_WORDS, stored)),
    );
    const isTaken = (name: string): boolean =>
      name !== reference && (byName.has(name) || [...names.values()].includes(name));
    const name = naming ? unusedName(naming(words, read), isTaken) : reference;
    names.set(reference, name);
    return name;
  };
  for (const { name } of strategies) read(name);
  return names;
}

/** The funds that lack a fact are a group, which is named after that fact. */
function withGroupNamed(universe: Universe, { say }: Phrasebook): Universe {
  const field = universe.members[0].where?.field ?? '';
  const isMadeUp = universe.name === SCREEN_WORDS.say('name.without', { field });
  return isMadeUp ? { ...universe, name: say('name.without', { field }) } : universe;
}

/** A view whose made-up names are the reader's, and the new name of anything in it. */
export function withReadersNames(view: View, words: Phrasebook): { view: View; renamed: Namer } {
  // A live record knows its positions by the names under which they were stored.
  const study = 'study' in view && view.kind !== 'live' ? view.study : undefined;
  const owners = view.kind === 'universes' ? view.board.universes : study ? [study] : [];
  const names = readersNames(
    [...(study?.strategies ?? []), ...owners.flatMap(({ linked }) => linked?.strategies ?? [])],
    words,
  );
  const renamed: Namer = (name) => names.get(name) ?? name;
  const own = mapMarked(viewSchema, view, (found, { is }) =>
    is === 'strategy' || is === 'chosen-strategy' || is === 'reference' ? renamed(String(found)) : found,
  );
  if (own.kind !== 'universes') return { view: own, renamed };
  const universes = own.board.universes.map((each) => withGroupNamed(each, words));
  return { view: { ...own, board: { ...own.board, universes } }, renamed };
}
