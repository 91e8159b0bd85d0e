// In stored JSON an id stands where a name would, as `series 17` between two characters that Unicode keeps for such use.
import { localeOf } from '../../contract/basics/languages';
import type { Client } from '../../contract/accounts/client';
import { titleOf } from '../../contract/strategies/study';
import type { Directory } from './directory';

const [OPENS, CLOSES] = ['\ufdd0', '\ufdd1'];
/** The user's own text has any opening character doubled, so that it is never taken for an id. */
const STAND_IN = new RegExp(`${OPENS}(?:${OPENS}|([a-z]+) (\\d+)${CLOSES})`, 'g');

function speakerOf(directory: Directory, client: number): Pick<Client, 'language' | 'currency'> {
  return directory.document('client', client) ?? { language: 'en', currency: '' };
}

function titleOfStudy(directory: Directory, id: number): string | undefined {
  const study = directory.study(id);
  return study && titleOf(study);
}

/** Part of the format. Each gives undefined for what has been erased. */
const READERS = {
  series: (directory, id) => directory.seriesName(id),
  strategy: (directory, id) => directory.strategyName(id),
  study: titleOfStudy,
  universe: (directory, id) => directory.document('universe', id)?.name,
  portfolio: (directory, id) => directory.document('portfolio', id)?.name,
  account: (directory, id) => directory.document('clientAccount', id)?.name,
  client: (directory, id) => directory.document('client', id)?.name,
  language: (directory, id) => speakerOf(directory, id).language,
  locale: (directory, id) => localeOf(speakerOf(directory, id)),
} satisfies Record<string, (directory: Directory, id: number) => string | undefined>;
export type StandInKind = keyof typeof READERS;

export function standIn(kind: StandInKind, id: number): string {
  return `${OPENS}${kind} ${id}${CLOSES}`;
}

/** The text that an id stands for today. */
export function textOf(kind: StandInKind, id: number, directory: Directory): string {
  return READERS[kind](directory, id) ?? `Erased ${kind} ${id}`;
}

/** A copy of a value, ready to have ids put into it. */
export function escaped<Value>(value: Value): Value {
  return JSON.parse(JSON.stringify(value).replaceAll(OPENS, OPENS + OPENS)) as Value;
}

/** Stored JSON with today's names in place of its ids. That of an older format has none, and stays as it is. */
export function withNames(json: string, directory: Directory): string {
  return json.replace(STAND_IN, (found, kind: string | undefined, id: string) => {
    if (kind === undefined) return OPENS;
    if (!Object.hasOwn(READERS, kind)) return found;
    return JSON.stringify(textOf(kind as StandInKind, Number(id), directory)).slice(1, -1);
  });
}
