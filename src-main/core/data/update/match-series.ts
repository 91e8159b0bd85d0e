import { distance } from 'fastest-levenshtein';
import { InputError } from '../../../contract/basics/errors';
import { quoted, suggestion } from '../../../contract/basics/wording';
import type { Table } from '../../../contract/data/dataset';
import type { UpdateAnswers } from '../../../contract/data/update';
import { nameKey } from '../../series/attributes';
import { isLive, type IncomingSeries, type KnownSeries } from './incoming';
import { extendsName, fileKey } from './name-likeness';
import { compareHistory } from './shared-history';

const MOST_CANDIDATES = 4;

export interface SeriesMatch {
  incoming: IncomingSeries;
  /** Null for a new series, and while there are candidates. */
  known: KnownSeries | null;
  /** The series that it may continue, likeliest first, where only the user can tell. */
  candidates: KnownSeries[];
  /** Only the user's answer tells which it is. */
  isRenamed: boolean;
}

/** Its heading, such as "Close", does not say whose it is, so the reader has named it after the file or the instrument. */
function hasGenericHeading({ heading, column }: IncomingSeries): boolean {
  return !nameKey(column.name).includes(nameKey(heading)) && !nameKey(heading).includes(nameKey(column.name));
}

/** The name by which an answer refers to it. If several files use the same name, the file's name is used. */
export function labelOf(incoming: IncomingSeries, table: Table): string {
  const { name } = incoming.column;
  const isShared =
    incoming.table.columns.length === 1 &&
    table.columns.length > 1 &&
    table.columns.some((other) => other.name === name);
  return isShared ? incoming.file : name;
}

class Matcher {
  private readonly byName = new Map<string, KnownSeries[]>();
  private readonly bySource: Map<string, KnownSeries[]>;

  constructor(
    private readonly table: Table,
    private readonly known: readonly KnownSeries[],
  ) {
    for (const series of known) {
      for (const key of new Set(series.names.map(nameKey))) {
        if (!this.byName.has(key)) this.byName.set(key, []);
        this.byName.get(key)?.push(series);
      }
    }
    this.bySource = Map.groupBy(known, ({ column: { source } }) =>
      source ? `${fileKey(source.file)}/${nameKey(source.heading)}` : '',
    );
  }

  /** The series that a name given in an answer stands for. */
  named(name: string): KnownSeries {
    const series = this.known.find((each) => each.name === name) ?? this.byName.get(nameKey(name))?.at(0);
    if (series) return series;
    throw new InputError(
      `The dataset has no series ${quoted(name)}.`,
      suggestion(
        name,
        this.known.map((each) => each.name),
      ),
    );
  }

  /** By its name, or by its file and heading: one series if that settles it, or else those that it may be. */
  byNames(incoming: IncomingSeries): KnownSeries | KnownSeries[] {
    const { column, heading, table } = incoming;
    const having = (key: string): KnownSeries[] => this.byName.get(key) ?? [];
    const [file, isGeneric] = [fileKey(incoming.file), hasGenericHeading(incoming)];
    const byOwnName = having(nameKey(column.name));
    const byFile = table.columns.length === 1 ? [...new Set([...having(nameKey(incoming.file)), ...having(file)])] : [];
    const sure = [
      isGeneric ? byOwnName : [],
      this.bySource.get(`${file}/${nameKey(heading)}`) ?? [],
      having(file + nameKey(heading)),
      isGeneric ? byFile : [...new Set([...byOwnName, ...byFile])],
      // Names that differ only in case, in one table.
      table.columns.length > 1 &&
      byOwnName.every((each) => each.column.source?.heading !== heading || each.column.name === heading)
        ? byOwnName.filter((each) => each.column.name === column.name)
        : [],
      byOwnName.length === 0 ? [...new Set(incoming.otherNames.map(nameKey).flatMap(having))] : [],
    ].find(({ length }) => length === 1);
    if (sure) return sure[0];

    const all = [...new Set([...byOwnName, ...byFile, ...having(nameKey(heading))])];
    // A file of one series continues a dataset of one series, unless it names another instrument.
    if (this.known.length === 1 && all.length === 1 && extendsName(column.name, incoming.file)) return all[0];
    const { same = [], unknown = [], different = [] } = Object.groupBy(all, (each) => this.history(each, incoming));
    if (same.length === 1) return same[0];
    return this.known.length === 1 ? [...unknown, ...different] : [...same, ...unknown];
  }

  /**
   * The stored series that the files lack, and that this one may be under a new name. `siblings` are the other series
   * of its file.
   */
  renamedFrom(
    incoming: IncomingSeries,
    absent: readonly KnownSeries[],
    siblings: readonly KnownSeries[],
  ): KnownSeries[] {
    const siblingFiles = new Set(siblings.map(({ column }) => column.source?.file));
    const isOnlyOne = this.known.length === 1 && incoming.table.columns.length === 1;
    const { name } = incoming.column;
    const rated = absent.flatMap((series) => {
      const history = this.history(series, incoming);
      const isAlike = extendsName(series.name, name);
      const isOfThisFile = siblings.length === 0 || siblingFiles.has(series.column.source?.file);
      if (!(history === 'same' || isAlike || isOnlyOne || (history === 'unknown' && isOfThisFile))) return [];
      return { series, rank: (history === 'same' ? 0 : isAlike ? 1e3 : 2e3) + distance(series.name, name) };
    });
    return rated.sort((a, b) => a.rank - b.rank).map(({ series }) => series);
  }

  private history({ column }: KnownSeries, incoming: IncomingSeries): ReturnType<typeof compareHistory> {
    return compareHistory(this.table, column, incoming);
  }
}

/** Which series of the dataset each series of the files continues. Where that is in doubt, it is left to the user. */
export function matchSeries(
  table: Table,
  known: readonly KnownSeries[],
  files: readonly IncomingSeries[],
  answers: UpdateAnswers['matches'] = [],
): SeriesMatch[] {
  const matcher = new Matcher(table, known);
  const answered = new Map(answers.map(({ column, series }) => [nameKey(column), series]));
  const settled = new Set<SeriesMatch>();
  const matches = files.map((incoming): SeriesMatch => {
    const answer = answered.get(nameKey(labelOf(incoming, table)));
    const found = answer === undefined ? matcher.byNames(incoming) : answer === null ? [] : matcher.named(answer);
    const match = Array.isArray(found)
      ? { incoming, known: null, candidates: found, isRenamed: false }
      : {
          incoming,
          known: found,
          candidates: [],
          isRenamed: answer !== undefined && matcher.byNames(incoming) !== found,
        };
    if (answer !== undefined) settled.add(match);
    return match;
  });

  const byFile = Map.groupBy(matches, ({ incoming }) => incoming.table);
  for (const inFile of byFile.values()) {
    // Two columns of one file cannot continue the same series. The user's answer decides, or else the series' present
    // name.
    for (const [series, rivals] of Map.groupBy(inFile, (match) => match.known)) {
      const isNamed = ({ incoming }: SeriesMatch): boolean => incoming.column.name === series?.column.name;
      const keeper = rivals.find((match) => settled.has(match)) ?? rivals.find(isNamed) ?? rivals[0];
      for (const rival of rivals) if (rival !== keeper) rival.known = null;
    }
  }
  const taken = new Set(matches.map((match) => match.known));
  const absent = known.filter((series) => !taken.has(series) && isLive(table, series.column));
  for (const inFile of byFile.values()) {
    const siblings = inFile.flatMap((match) => match.known ?? []);
    for (const match of inFile) {
      if (match.known || settled.has(match)) continue;
      const candidates = [
        ...match.candidates.filter((series) => !taken.has(series)),
        ...matcher.renamedFrom(match.incoming, absent, siblings),
      ];
      match.candidates = [...new Set(candidates)].slice(0, MOST_CANDIDATES);
    }
  }
  return matches;
}
