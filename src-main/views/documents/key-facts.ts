import { quoted } from '../../contract/basics/wording';
import type { FactsItem } from '../../contract/documents/client-document';
import { USUAL_FACTS, type UsualFact } from '../../contract/documents/client-settings';
import type { DocumentProblem } from '../../contract/documents/document-check';
import { feeOf, yearlyCosts } from '../../core/portfolios/costs';
import type { Facts } from '../../core/portfolios/facts';
import type { Position } from '../../core/series/return-series';
import { isPresent } from '../../core/stats/basics/missing';
import { currenciesConverted } from '../../core/study/result-currency';
import { ENGLISH } from '../../display/languages/english';
import type { Brief } from './drafting';
import type { SubjectKind } from './live-figures';
import { benchmarkName, type Performers } from './performers';

const FIELDS: Partial<Record<UsualFact, RegExp>> = {
  isin: /^isin\b/i,
  launch: /launch|inception/i,
  manager: /^(fund |portfolio )?manager/i,
  domicile: /domicile/i,
};

function isUsual(label: string): label is UsualFact {
  return USUAL_FACTS.some((each) => each === label);
}

/** A fact of the one series that is held. */
export function factOfFund(facts: Facts, positions: readonly Position[], pattern: RegExp): string {
  return (
    facts.fields
      .filter((field) => pattern.test(field))
      .map((field) => facts.of(positions[0].series, field))
      .find(Boolean) ?? ''
  );
}

/** The usual facts that the data supplies. The charge is given only if every holding states one. */
export function knownFacts(
  { words }: Brief,
  { own, benchmark }: Performers,
  kind: SubjectKind,
  facts: Facts,
  positions: readonly Position[],
): Record<string, string> {
  const { funds, unstated } = yearlyCosts(own.entry, positions, facts);
  const ofFund = kind === 'fund' && positions.length === 1 ? Object.entries(FIELDS) : [];
  return {
    ...Object.fromEntries(ofFund.map(([label, pattern]) => [label, factOfFund(facts, positions, pattern)])),
    charge: isPresent(funds) && unstated.length === 0 ? words.percent(funds, 2) : '',
    benchmark: benchmark ? benchmarkName(benchmark.entry) : '',
  };
}

/** The author's facts, and then those that follow from the figures. One with no value is a problem, and is not printed. */
export function keyFacts(
  { words, settings, basis }: Brief,
  { own, benchmark }: Performers,
  known: Record<string, string>,
  holdingCount: number,
): { item: FactsItem; problems: DocumentProblem[] } {
  const given = (settings.facts ?? [])
    .filter(({ label }) => label !== 'benchmark' && label.trim() !== '')
    .map(({ label, text }) => ({
      label,
      text: text.trim() || (isUsual(label) && known[label]) || '',
    }));
  const has = (wanted: UsualFact): boolean => given.some(({ label, text }) => label === wanted && text);
  const fee = feeOf(own.entry);
  const isConverted =
    own.entry.backtest.series.origin.record === 'actual' && currenciesConverted([own.entry]).length > 0;
  const all = [
    ...given.map(({ label, text }) => [isUsual(label) ? words.say(`fact.${label}`) : label, text]),
    [words.say('fact.since'), has('launch') ? '' : words.longMonth(own.entry.alone.availableMonths[0])],
    [words.say(isConverted ? 'fact.shownIn' : 'fact.currency'), basis.currency ?? ''],
    [words.say('fact.charge'), has('charge') ? '' : known.charge],
    [words.say('fact.fee'), fee > 0 ? words.percent(fee, 2) : ''],
    [words.say('fact.holdings'), holdingCount > 1 ? words.number(holdingCount, 0) : ''],
    [words.say('fact.benchmark'), benchmark?.name ?? ''],
  ];
  const facts = all.filter(([, text]) => text).map(([label, text]) => ({ label, cell: { text } }));
  const empty = given
    .filter(({ text }) => !text)
    .map(({ label }) => quoted(isUsual(label) ? ENGLISH[`fact.${label}`] : label));
  return {
    item: { type: 'facts', id: 'facts', title: words.say('facts.title'), facts },
    problems:
      empty.length === 0
        ? []
        : [
            {
              kind: 'empty-facts',
              message: `Some key facts are empty, and are left out: ${empty.join(', ')}.`,
              remedy: 'Fill them in, or remove them.',
              link: { to: 'report' },
              holds: false,
            },
          ],
  };
}
