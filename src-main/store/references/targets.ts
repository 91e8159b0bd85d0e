// What each marked name in a value stands for. A name means nothing without the study or the universe around it.
import { mapMarked, type Fields, type Mark, type SeriesPlace } from '../../contract/basics/marks';
import type { z } from '../../contract/basics/schema';
import type { Strategy } from '../../contract/strategies/strategy';
import { splitReference, type Study } from '../../contract/strategies/study';
import type { Universe } from '../../contract/funds/universe';
import type { Directory } from './directory';
import type { ImportedColumn } from './series-ids';

export type NamedTarget =
  | ({ kind: 'series' } & ImportedColumn)
  /** If `isChosen` is false, the strategy only appears in a copy of its study. */
  | { kind: 'strategy'; study: number; name: string; isChosen: boolean };

/** Gives what is to stand in place of the name, or undefined to leave it. */
type Rename = (target: NamedTarget) => string | undefined;

/** A study, a universe or a comparison. Only a study's or a universe's `universes` have names. */
type Scope = Pick<Study, 'data' | 'linked' | 'universes'> & { strategies?: Strategy[] };

const NAME_ON_A_LINE = /^([^\S\n]*)([^\t;\n]*[^\s;])(?= *[\t;])/gm;

function copyOfStudyIn({ study }: Fields): Scope | undefined {
  return typeof study === 'object' ? (study as Scope) : undefined;
}

function scopeOf(holders: readonly Fields[]): Scope | undefined {
  const holder = holders.findLast((each) => each.data ?? copyOfStudyIn(each));
  return holder?.data ? (holder as Scope) : holder && copyOfStudyIn(holder);
}

/**
 * The library's datasets behind one of the scope's names. A source that is pinned to a version uses that version's
 * names.
 */
function datasetsUnder({ data, universes }: Scope, key: string): number[] {
  const keys =
    universes && Object.hasOwn(universes, key) ? universes[key].members.map(({ dataset }) => dataset) : [key];
  return keys.flatMap((each) => (Object.hasOwn(data, each) && !data[each].version && data[each].library) || []);
}

class NameReader {
  constructor(
    private readonly directory: Directory,
    private readonly rename: Rename,
    private readonly holders: readonly Fields[],
  ) {}

  renamed(text: string, mark: Mark): string | undefined {
    switch (mark.is) {
      case 'reference':
        return this.reference(text);
      case 'series':
        return this.series(text, this.datasetsIn(mark.in), mark.in === 'dataset');
      case 'holdings':
        return this.holdings(text);
      case 'strategy':
      case 'chosen-strategy':
        return this.strategy(text, mark.is === 'chosen-strategy');
      case 'id':
      case 'data-key':
      case 'dataset':
        return undefined;
    }
  }

  private reference(reference: string): string | undefined {
    const scope = scopeOf(this.holders);
    const isIn = (strategies?: Strategy[]): boolean => strategies?.some(({ name }) => name === reference) ?? false;
    if (!scope || isIn(scope.linked?.strategies)) return undefined;
    if (isIn(scope.strategies)) return this.strategy(reference, false);
    const parts = splitReference(reference);
    const name = parts && this.series(parts.column, datasetsUnder(scope, parts.dataset), true);
    return name ? `${parts.dataset}/${name}` : undefined;
  }

  /** If several datasets have a series of this name, the first is used, as in a universe. */
  private series(name: string, datasets: readonly number[], takesAliases: boolean): string | undefined {
    for (const dataset of datasets) {
      const column = this.directory.columnNamed(dataset, name, takesAliases);
      if (column !== undefined) return this.rename({ kind: 'series', dataset, column });
    }
    return undefined;
  }

  private strategy(name: string, isChosen: boolean): string | undefined {
    const holder = this.holders.findLast((each) => 'study' in each || 'studyId' in each);
    if (!holder) return undefined;
    const [copy, study] = [copyOfStudyIn(holder), holder.studyId ?? holder.study];
    if (copy?.linked?.strategies.some((each) => each.name === name)) return undefined;
    if (typeof study === 'number') return this.rename({ kind: 'strategy', study, name, isChosen });
    // A fund's factsheet has a study of its own, whose one strategy is the fund under the fund's name.
    const own = holder.strategy === name ? copy?.strategies?.find((each) => each.name === name) : undefined;
    const held = own?.type === 'hold' ? splitReference(own.of) : null;
    const datasets = copy && held ? datasetsUnder(copy, held.dataset) : [];
    const isOneFund = (dataset: number): boolean =>
      this.directory.columnNamed(dataset, name, false) ===
      this.directory.columnNamed(dataset, held?.column ?? '', true);
    return this.series(name, datasets.filter(isOneFund), false);
  }

  private holdings(text: string): string {
    const study = scopeOf(this.holders) ?? this.directory.study(Number(this.nearest('studyId') ?? 0));
    const datasets = study ? Object.keys(study.data).flatMap((key) => datasetsUnder(study, key)) : [];
    return text.replace(
      NAME_ON_A_LINE,
      (_, indent: string, name: string) => indent + (this.series(name, datasets, false) ?? name),
    );
  }

  private datasetsIn(place: SeriesPlace): number[] {
    if (place === 'comparison') return this.datasetsCompared();
    const [named, scope] = [this.nearest(place), scopeOf(this.holders)];
    if (typeof named === 'number') return [named];
    const own = scope ? datasetsUnder(scope, String(named)) : [];
    // A comparison's strategy is run in each of its universes, whichever it names itself.
    return place === 'universe' ? [...own, ...this.datasetsCompared()] : own;
  }

  /** A view has copies of its universes, and the stored comparison has their ids. */
  private datasetsCompared(): number[] {
    const copies = this.holders.map(({ universes }) => universes).findLast(Array.isArray) as Universe[] | undefined;
    const ids = (this.nearest('universeIds') ?? []) as number[];
    const grouped = (this.nearest('grouping') as { universe: Universe } | undefined)?.universe ?? [];
    const universes = copies ?? ids.flatMap((id) => this.directory.document('universe', id) ?? []).concat(grouped);
    return universes.flatMap((universe) => universe.members.flatMap(({ dataset }) => datasetsUnder(universe, dataset)));
  }

  private nearest(key: string): unknown {
    return this.holders.findLast((holder) => key in holder)?.[key];
  }
}

/** A copy in which the name of every series and strategy of the library has passed through `rename`. */
export function mapNames<Value>(schema: z.ZodType, value: Value, directory: Directory, rename: Rename): Value {
  return mapMarked(
    schema,
    value,
    (found, mark, holders) => new NameReader(directory, rename, holders).renamed(String(found), mark) ?? found,
  );
}

/** The datasets that a value takes as a whole, as a universe or a table of facts, and so may show any series of. */
export function wholeDatasetsIn(schema: z.ZodType, value: object): number[] {
  const ids: number[] = [];
  mapMarked(schema, value, (found, { is }, holders) => {
    const scope = is === 'dataset' && !holders.at(-1)?.names && scopeOf(holders);
    if (scope) ids.push(...datasetsUnder(scope, String(found)));
    return found;
  });
  return ids;
}

/** A copy in which the scope's own name for a dataset has passed through `rename`, wherever it stands. */
export function mapDataKeys<Value>(
  schema: z.ZodType,
  value: Value,
  rename: (key: string, data: Study['data']) => string,
): Value {
  return mapMarked(schema, value, (found, { is }, holders) => {
    const [text, scope] = [String(found), scopeOf(holders)];
    if (!scope) return found;
    const renamed = (key: string): string => (Object.hasOwn(scope.data, key) ? rename(key, scope.data) : key);
    if (is === 'data-key' || is === 'dataset') return renamed(text);
    const strategies = [...(scope.strategies ?? []), ...(scope.linked?.strategies ?? [])];
    const parts = is === 'reference' && !strategies.some(({ name }) => name === text) && splitReference(text);
    return parts ? `${renamed(parts.dataset)}/${parts.column}` : found;
  });
}
