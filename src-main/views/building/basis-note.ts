import { weekdayOf, isoDay, lastDayOf, monthOfDay, type Day } from '../../contract/basics/calendar';
import { listed, quoted } from '../../contract/basics/wording';
import type { PerformanceRecord } from '../../contract/data/dataset';
import type { FigureBasis, NoteExhibit } from '../../contract/exhibits/exhibit';
import { holidaysOn } from '../../core/series/holidays';
import { range } from '../../core/stats/basics/range';
import { dayLabel, isForClient, labelled, monthLabel, reader, say } from '../../display/languages/reader';
import { sentences } from './exhibits';

const RECORD_SENTENCES: Record<PerformanceRecord, string> = {
  actual: 'past performance',
  model: 'model performance, which is hypothetical: the holdings are real, and no account was run in just this way',
  backtest: 'hypothetical, from a backtest',
};

function dateAdvice(lastDay: Day, currency: string | undefined): string[] {
  const month = monthOfDay(lastDay);
  const isOpen = (day: Day): boolean => weekdayOf(day) < 5 && holidaysOn(day, currency).length === 0;
  return range(lastDay + 1, lastDayOf(month)).some(isOpen)
    ? [
        `The data for ${monthLabel(month)} ends on ${dayLabel(lastDay)}, before the month's last weekday. Unless that was a holiday, update it.`,
      ]
    : [];
}

interface Figures {
  subjects: FigureBasis['subjects'];
  /**
   * Subjects that are shown beside the main ones, such as a benchmark. They are named, but do not decide the document's
   * label.
   */
  others?: FigureBasis['subjects'];
  currency: string | null;
  lastDay: Day;
  /** Whether the data goes on into the next month, so that an update would add nothing to this one. */
  hasLaterData?: boolean;
  /** The currencies from which some of the returns were converted. */
  convertedFrom?: readonly string[];
}

/** Says what a view's figures are. Every view with figures ends with it. */
export function basisNote({
  subjects,
  others = [],
  currency,
  lastDay,
  hasLaterData,
  convertedFrom = [],
}: Figures): NoteExhibit {
  const records = Array.from(
    Map.groupBy([...subjects, ...others], ({ record }) => record),
    ([record, all]) =>
      `${listed(
        all.map(({ name }) => quoted(name)),
        8,
      )}: ${RECORD_SENTENCES[record]}.`,
  );
  const conversion =
    convertedFrom.length > 0 ? ` Returns in ${listed(convertedFrom)} are converted without hedging.` : '';
  const sentence = `Figures run to ${dayLabel(lastDay)}${currency ? `, in ${currency}` : ''}.${conversion}`;
  const forClient = (): string[] =>
    Array.from(
      Map.groupBy([...subjects, ...others], ({ record }) => record),
      ([record, all]) =>
        labelled(
          reader().names(
            all.map(({ name }) => name),
            8,
          ),
          `${say(`record.${record}`)}.`,
        ),
    ).concat(
      sentences(
        `${say('asOf', { date: dayLabel(lastDay) })}.`,
        currency && say('method.currency', { currency }),
        convertedFrom.length > 0 && say('method.converted', { currencies: reader().list(convertedFrom) }),
      ),
    );
  return {
    type: 'note',
    id: 'basis',
    title: say('notes.basis'),
    isTranslated: true,
    tone: 'small-print',
    paragraphs: isForClient() ? forClient() : [...records, sentence],
    advice: hasLaterData ? [] : dateAdvice(lastDay, convertedFrom.length > 0 ? undefined : (currency ?? undefined)),
    basis: { subjects, currency, lastDate: isoDay(lastDay) },
  };
}
