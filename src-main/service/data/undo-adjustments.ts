import { isDeepStrictEqual } from 'node:util';
import type { Adjustments } from '../../contract/data/adjustments';

type Details = NonNullable<Adjustments['details']>;
/** A value before a change, after it, and as it is now. */
type Stages<Value> = [before: Value, after: Value, now: Value];

/** A value that has been changed again since then is left as it is now. */
function undoneValue<Value>(...[before, after, now]: Stages<Value>): Value {
  return isDeepStrictEqual(after, now) ? before : now;
}

function undoneList<Entry>(...[before = [], after = [], now = []]: Stages<Entry[] | undefined>): Entry[] {
  const [had, made, has] = [before, after, now].map((list) => new Set(list.map((entry) => JSON.stringify(entry))));
  const isAdded = (text: string): boolean => made.has(text) && !had.has(text);
  const isTakenAway = (text: string): boolean => !made.has(text) && !has.has(text);
  return [
    ...now.filter((entry) => !isAdded(JSON.stringify(entry))),
    ...before.filter((entry) => isTakenAway(JSON.stringify(entry))),
  ];
}

function undoneFacts(...[before = {}, after = {}, now = {}]: Stages<Details[number]['facts']>): Record<string, string> {
  const facts = Object.keys({ ...before, ...now }).map((field) => [
    field,
    undoneValue(before[field], after[field], now[field]),
  ]);
  return Object.fromEntries(facts.filter(([, text]) => text !== undefined)) as Record<string, string>;
}

function undoneDetails(...[before = [], after = [], now = []]: Stages<Details | undefined>): Details {
  return now.flatMap((own) => {
    const [had, made] = [before, after].map((all) => all.find(({ series }) => series === own.series));
    if (isDeepStrictEqual(had, made)) return own;
    if (isDeepStrictEqual(made, own)) return had ?? [];
    return {
      ...own,
      name: undoneValue(had?.name, made?.name, own.name),
      currency: undoneValue(had?.currency, made?.currency, own.currency),
      record: undoneValue(had?.record, made?.record, own.record),
      facts: undoneFacts(had?.facts, made?.facts, own.facts),
    };
  });
}

/** Today's adjustments without one earlier change, and with all that were made after it. */
export function withoutChange(...[before, after, now]: Stages<Adjustments>): Adjustments {
  if (isDeepStrictEqual(after, now)) return before;
  return {
    exclusions: undoneList(before.exclusions, after.exclusions, now.exclusions),
    // A series has one basis, and a later choice of it comes first.
    bases: undoneList(before.bases, after.bases, now.bases).filter(
      (own, place, all) => all.findIndex(({ series }) => series === own.series) === place,
    ),
    currency: undoneValue(before.currency, after.currency, now.currency),
    details: undoneDetails(before.details, after.details, now.details),
    rescales: undoneList(before.rescales, after.rescales, now.rescales),
    confirmations: undoneList(before.confirmations, after.confirmations, now.confirmations),
    totalLosses: undoneList(before.totalLosses, after.totalLosses, now.totalLosses),
  };
}
