import { lastDayOf, parseIsoMonth, type Month } from '../../contract/basics/calendar';
import { InputError } from '../../contract/basics/errors';
import { quoted } from '../../contract/basics/wording';
import type { StatementEntry } from '../../contract/data/dataset';
import { roundedBridge, type RoundedBridge } from './rounding';
import { breaksIn, latestUnbroken, type Stretch } from '../series/statement-breaks';
import { accountPerformance, entriesOf, type StatementPerformance } from '../series/statements';
import type { StudyRun } from '../study/study-run';

/**
 * The account's own returns within the study's period, from its last value before the period. They never span a stretch
 * that has no return, and `lastBreak` is the latest such stretch. Null with fewer than two values.
 */
export function statementPerformance(
  { study, data }: StudyRun,
  reference: string,
  last: Month | undefined = study.to ? parseIsoMonth(study.to) : undefined,
): {
  name: string;
  currency?: string;
  entries: StatementEntry[];
  performance: StatementPerformance | null;
  lastBreak?: Stretch;
} {
  const { table, column } = data.stored(reference);
  const { name } = column;
  if (!column.account)
    throw new InputError(
      `${quoted(name)} is not an account statement.`,
      'Import a file of dates, values and flows, and choose that; or choose none.',
    );
  const entries = entriesOf(table, column.account);
  const [eve, end] = [
    study.from ? lastDayOf(parseIsoMonth(study.from) - 1) : -Infinity,
    last === undefined ? Infinity : lastDayOf(last),
  ];
  const opening = entries.findLastIndex(({ day, value }) => day <= eve && value !== null);
  const inPeriod = entries.slice(Math.max(0, opening)).filter(({ day }) => day <= end);
  const span = latestUnbroken(inPeriod);
  const unbroken = inPeriod.filter(({ day }) => span && day >= span.from && day <= span.to);
  return {
    name,
    entries: unbroken,
    currency: column.currency,
    performance: accountPerformance(unbroken),
    lastBreak: breaksIn(inPeriod).at(-1),
  };
}

/** A statement does not say where its gain came from. */
export function statementBridge({ opening, paidIn, takenOut, gain, closing }: StatementPerformance): RoundedBridge {
  const unknown = { income: 0, currencyGain: 0, tradingCosts: 0, fees: 0, taxes: 0 };
  return roundedBridge({ ...unknown, opening, paidIn, paidOut: takenOut, priceGain: gain, closing });
}
