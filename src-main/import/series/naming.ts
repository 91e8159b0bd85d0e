import type { RawSeries, RawTable } from '../layout/raw-series';
import type { ReadContext } from '../read-context';
import { stemOf } from '../unpack';
import { namesInstrumentLine } from '../vocabulary/labels';
import { isOneOf, type LabelTest } from '../vocabulary/matching';

const isNameless = isOneOf(
  '((pasted|cells|file|data|download|export|table|sheet|book|tabelle|feuil|chart|histor\\w+|prices?|quotes?|navs?|returns?|performance|daily|monthly|report|untitled|copy|of) ?|\\d{1,2}( |$)|(?<=[a-z] ?)\\d+ ?)*',
);
const DOWNLOAD_WORDS = /[ _-]+(historical[ _-]?(data|prices|quotes)|(price[ _-])?history)$/i;
const LONGEST_NAME = 100;

/** The value of the first line above the table that reads such as "Currency: EUR", in one cell or two. */
export function statedAbove({ preamble }: RawTable, isKey: LabelTest): string | undefined {
  for (const line of preamble.split('\n')) {
    const [, key, value] = /^\t*([^\t:：]{1,30})[\t:：][\t:： ]*([^\t]+)\t*$/.exec(line) ?? [];
    if (key && isKey(key)) return value.trim();
  }
  return undefined;
}

function loneTitle({ preamble }: RawTable): string | undefined {
  const [first] = preamble.split('\n').filter((line) => line.trim() !== '');
  return first && !/[\t:：]/.test(first.trim()) && first.length <= LONGEST_NAME ? first.trim() : undefined;
}

/** Whose history a file is: as it states, or else as its name, its title or its sheet's name says. */
function instrumentOf(table: RawTable, context: ReadContext): string {
  const stem = stemOf(context.insight.file);
  // Among several files, the files' names are the one thing sure to differ.
  if (context.isOneOfSeveral) return stem;
  const tidy = stem.replace(/ \(\d+\)$/, '').replace(DOWNLOAD_WORDS, '');
  const candidates = [statedAbove(table, namesInstrumentLine), tidy, loneTitle(table), context.sheet];
  return candidates.find((name) => name && !isNameless(name)) ?? stem;
}

/** Gives the instrument's name to each series whose heading, such as "Close", does not say whose it is. */
export function namedAfterInstrument(all: readonly RawSeries[], table: RawTable, context: ReadContext): RawSeries[] {
  const genericCount = all.filter(({ hasGenericName }) => hasGenericName).length;
  if (genericCount === 0 || (genericCount > 1 && !context.isOneOfSeveral)) return [...all];
  const instrument = instrumentOf(table, context);
  const stem = stemOf(context.insight.file);
  const taken = new Set(all.map(({ name }) => name));
  return all.map((series) => {
    if (!series.hasGenericName) return series;
    const name =
      all.length === 1 || !(context.isOneOfSeveral || taken.has(instrument))
        ? instrument
        : `${instrument} ${series.name}`;
    return {
      ...series,
      name,
      aliases: [...series.aliases, series.name, ...(all.length === 1 ? [stem] : [])],
      description: `${series.description} ${instrument}`.trim(),
    };
  });
}

/** The names, other than its own, by which a reference finds a series. */
export function aliasesOf({ name, heading, aliases }: RawSeries, isHeadingShared: boolean): string[] {
  return [...new Set([...aliases, ...(isHeadingShared ? [] : [heading])])].filter((alias) => alias !== name);
}
