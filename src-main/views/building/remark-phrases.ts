import type { Month } from '../../contract/basics/calendar';
import type { Remark } from '../../core/series/remarks';
import type { Phrasebook } from '../../display/languages/phrasebook';

/** A remark in the words that a client reads. */
export function remarkText(remark: Remark, words: Phrasebook): string {
  const { say, quoted, percent } = words;
  const some = (months: readonly Month[]): string =>
    words.list([...new Set(months)].sort((a, b) => a - b).map(words.month), 3);
  switch (remark.type) {
    case 'implausible-cash':
    case 'rounded-cash':
    case 'flat-asset':
    case 'odd-calendar':
    case 'ends-at-zero':
      return say(`remark.${remark.type}`, { name: quoted(remark.name) });
    case 'failed-fits':
    case 'no-forecast':
      return say('remark.no-forecast', { months: some(remark.months) });
    case 'fell-back':
      return say('remark.fell-back', { count: remark.months.length, of: remark.of });
    case 'too-few-assets':
    case 'left-out':
    case 'short-cash':
      return say(`remark.${remark.type}`, { months: some(remark.months) });
    case 'stale':
    case 'no-rate':
    case 'partly-priced':
      return say(`remark.${remark.type}`, { name: quoted(remark.name), months: some(remark.months) });
    case 'high-leverage':
    case 'drifted-past-cap':
      return say(`remark.${remark.type}`, { share: percent(remark.exposure, 0), month: words.month(remark.month) });
    case 'vanished':
      return say('remark.vanished', {
        count: remark.holdings.length,
        hasLoss: Boolean(remark.delistingReturn),
        loss: words.rate(remark.delistingReturn ?? 0),
      });
    case 'unmatched-assets':
      return say('remark.unmatched-assets', { count: remark.assets.length });
    case 'screen-on-adjusted-prices':
      return say('remark.screen-on-adjusted-prices');
    case 'currency-assumed':
      return say('remark.currency-assumed', { names: words.names(remark.names, 3), currency: remark.currency });
    case 'suspended':
      return say('remark.suspended', {
        names: words.names(
          remark.holdings.map(({ name }) => name),
          3,
        ),
      });
    case 'limited-by':
      return say('remark.limited-by', { end: remark.end, name: quoted(remark.name), month: words.month(remark.month) });
    case 'traded-unpriced':
      return say('remark.traded-unpriced', { name: quoted(remark.name), month: words.month(remark.month) });
    case 'filled-in':
      return say('remark.filled-in', {
        period: words.period(remark.months),
        proxy: quoted(remark.proxy),
        name: quoted(remark.name),
      });
    case 'ruined':
      return say('remark.ruined', { month: words.month(remark.month) });
  }
}
