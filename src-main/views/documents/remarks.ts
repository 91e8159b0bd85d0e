import type { Item } from '../../contract/documents/client-document';
import type { Remark } from '../../core/series/remarks';
import { graveEffectOnYardstick } from '../../core/evidence/verdict/doubtful-base';
import { graveEffectOn } from '../../core/study/grave-effect';
import { currenciesStated } from '../../core/study/result-currency';
import { remarkText } from '../building/remark-phrases';
import { isProminent } from '../building/remark-words';
import { sentences, text, type Brief } from './drafting';
import type { Performer, Performers } from './performers';

/** The warnings from a study's views that are repeated here in the client's language. */
export const TRANSLATED_WARNINGS = ['look-ahead', 'cautions', 'currencies', 'grave', 'model-history'];

/** A history that starts late changes no figure's meaning, since every exhibit gives its period. */
function standsFirst(remark: Remark): boolean {
  return isProminent(remark) && !(remark.type === 'limited-by' && remark.end === 'start');
}

function remarkTexts({ words }: Brief, { all, comparison }: Performers, areProminent: boolean): string[] {
  const shown = all.map(({ entry }) => entry.strategy.name);
  const remarks: (Remark & { owner?: string })[] = [
    ...comparison.run.remarks,
    ...all.flatMap(({ entry }) => entry.remarks.map((remark) => ({ ...remark, owner: entry.strategy.name }))),
  ];
  // Months left out are told once, and only from the first that the document shows.
  const leftOut = remarks.flatMap((remark) => (remark.type === 'left-out' ? remark.months : []));
  const months = leftOut.filter((month) => month > comparison.months[0]);
  const merged: typeof remarks = months.length > 0 ? [{ type: 'left-out', reason: 'partial', months }] : [];
  return [...remarks.filter(({ type }) => type !== 'left-out'), ...merged]
    .filter((remark) => remark.type !== 'ruined' && standsFirst(remark) === areProminent)
    .map((remark) => {
      // A remark that names its own series needs no owner. Any other names its layer, unless that is the only subject.
      const owner = remark.layer ?? (shown.length > 1 && remark.type !== 'left-out' ? remark.owner : undefined);
      const own = remarkText(remark, words);
      return owner === undefined || 'name' in remark || 'names' in remark
        ? own
        : words.say('labelled', { label: words.quoted(owner), text: own });
    });
}

function graveText({ words }: Brief, { comparison, benchmark }: Performers, performer: Performer): string {
  const { entry, name } = performer;
  const effect = (performer === benchmark ? graveEffectOnYardstick : graveEffectOn)(comparison.run, entry);
  if (!effect) return '';
  const repaired = effect.withAllRepaired ?? effect.withFirstRepaired;
  const key = entry.stats.cagr === null ? 'cumulative' : 'cagr';
  const months = effect.monthsRepaired.all ?? effect.monthsRepaired.first ?? entry.months;
  const isSamePeriod = words.period(months) === words.period(entry.months);
  return sentences(
    words.say('warning.grave', {
      names: words.names(
        effect.findings.map(({ series }) => series.name),
        3,
      ),
    }),
    repaired &&
      !isSamePeriod &&
      words.say('warning.graveWithout', {
        name: words.quoted(name),
        isYearly: repaired.cagr !== null,
        repaired: words.percent(repaired.cagr ?? repaired.cumulative),
        period: words.period(months),
      }),
    repaired &&
      isSamePeriod &&
      words.say('warning.graveEffect', {
        name: words.quoted(name),
        isYearly: key === 'cagr',
        asIs: words.percent(entry.stats[key]),
        repaired: words.percent(repaired[key]),
      }),
  );
}

/** A total loss, of the subject or of a part. It goes before all else. */
export function ruinItems({ words }: Brief, { all }: Performers): Item[] {
  const losses = all.flatMap(({ entry, name }) =>
    entry.remarks.flatMap((remark) =>
      remark.type === 'ruined'
        ? words.say('warning.ruined', {
            name: words.quoted(remark.layer ?? name),
            month: words.longMonth(remark.month),
          })
        : [],
    ),
  );
  return text('ruin', words.say('verdict.ruined'), 'warning', losses);
}

export function looksAhead({ all }: Performers): boolean {
  return all.some(({ entry }) => entry.backtest.series.lookAhead);
}

/** What must be read before the returns. */
export function warningItems(brief: Brief, performers: Performers): Item[] {
  const { words } = brief;
  const { all } = performers;
  const ahead = all.filter(({ entry }) => entry.backtest.series.lookAhead).map(({ name }) => name);
  const currencies = currenciesStated(all.map(({ entry }) => entry));
  return text('cautions', words.say('warning.title'), 'warning', [
    performers.lacksStart
      ? words.say('warning.modelHistory', { month: words.month(performers.comparison.months[0]) })
      : '',
    ahead.length > 0 ? words.say('warning.looksAhead', { names: words.names(ahead) }) : '',
    currencies.length > 1 ? words.say('warning.currencies', { currencies: words.list(currencies) }) : '',
    ...all.map((performer) => graveText(brief, performers, performer)),
    ...remarkTexts(brief, performers, true),
  ]);
}

/** The remarks for the small print, as one paragraph. */
export function lesserRemarks(brief: Brief, performers: Performers): string {
  const { own, comparison } = performers;
  const { availableMonths } = own.entry.alone;
  return sentences(
    availableMonths.length > comparison.months.length &&
      brief.words.say('remark.shared', {
        shared: brief.words.period(comparison.months),
        name: brief.words.quoted(own.name),
        own: brief.words.period(availableMonths),
      }),
    ...new Set(remarkTexts(brief, performers, false)),
  );
}
