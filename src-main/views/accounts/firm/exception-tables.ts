// Where accounts stand outside their mandates, or differ from the custodian.
import type { TableExhibit } from '../../../contract/exhibits/exhibit';
import { dateLabel, dayLabel, say } from '../../../display/languages/reader';
import { row, sentences, table } from '../../building/exhibits';
import { readingWords, unjudgedWords } from '../mandate-words';
import { exactLabel } from '../wording';
import type { ShownFirm } from './shown-firm';

/** The oldest first. */
export function breachesTable({ standings, period }: ShownFirm): TableExhibit {
  const all = standings
    .flatMap(({ account, standing }) => standing.breaches.map((breach) => ({ account, standing, breach })))
    .sort((a, b) => a.breach.since.localeCompare(b.breach.since));
  return table(
    ['firm-breaches', say('firm.breaches'), say('at', { date: dayLabel(period.to) })],
    [say('firm.breach'), say('firm.since'), say('firm.cause')],
    all.map(({ account, standing, breach }) =>
      row(account, [
        readingWords(breach, standing.nameOf),
        dateLabel(breach.since),
        say('firm.causeIs', { cause: breach.cause }),
      ]),
    ),
  );
}

export function breaksTable({ breaks, describe }: ShownFirm): TableExhibit {
  return table(
    ['firm-breaks', say('firm.breaks'), say('firm.breaksAre')],
    [say('books.instrument'), say('firm.since'), [say('firm.booked'), 'number'], [say('firm.stated'), 'number']],
    breaks
      .toSorted((a, b) => a.found.since.localeCompare(b.found.since))
      .map(({ account, found: { instrument, currency = '', booked, stated, since } }) =>
        row(account, [
          instrument === null ? say('books.cashIn', { currency }) : describe(instrument).name,
          dateLabel(since),
          ...[booked, stated].map((each) => exactLabel(each, instrument === null ? 2 : 0)),
        ]),
      ),
  );
}

/** It also says what could not be checked, so that "no breaches and no breaks" is not read as more than it means. */
export function exceptionsSentence({ standings, breaks, open, unchecked }: ShownFirm): string {
  const breached = standings.filter(({ standing }) => standing.breaches.length > 0).length;
  const unjudged = standings.filter(({ standing }) => unjudgedWords(standing).length > 0).length;
  const unruled = open.accounts - standings.length;
  return sentences(
    standings.length > 0 && say('firm.breached', { count: breached }),
    unruled > 0 && say('firm.unruled', { count: unruled }),
    unjudged > 0 && say('firm.unjudged', { count: unjudged }),
    (breaks.length > 0 || unchecked < open.accounts) && say('firm.broken', { count: breaks.length }),
    unchecked > 0 && say('firm.unchecked', { count: unchecked }),
  );
}
