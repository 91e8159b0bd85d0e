import type { Breach, Reading, Rule } from '../../contract/accounts/mandate';
import { FEWEST_RISK_MONTHS } from '../../core/accounts/held-risk';
import { isPresent } from '../../core/stats/basics/missing';
import { dateLabel, reader, say } from '../../display/languages/reader';
import type { Standing } from './standing';
import { exactLabel } from './wording';

const MOST_NAMED = 3;

export function ruleLabel(rule: Rule, nameOf: Standing['nameOf']): string {
  if ('instrument' in rule) return nameOf(rule.instrument);
  return rule.is === 'range' ? rule.group : say(rule.is === 'cash' ? 'cash' : 'mandate.risk');
}

/** One decimal, or as many as it takes to tell a share from its limit. */
export function decimalsFor({ actual, atLeast, atMost }: Reading): number {
  const isApart = (decimals: number): boolean =>
    [atLeast, atMost].every((limit) => limit === undefined || Math.abs(actual - limit) >= 10 ** -(decimals + 2));
  return [1, 2].find(isApart) ?? 3;
}

/** "Shares at 72.4%, above the maximum of 70.0%", with no full stop. */
export function readingWords(reading: Reading, nameOf: Standing['nameOf']): string {
  const { rule, actual, atLeast = 0, atMost = Infinity } = reading;
  const [what, isAbove] = [ruleLabel(rule, nameOf), actual > atMost];
  const share = (value: number): string => reader().percent(value, decimalsFor(reading));
  if (rule.is === 'sold') return say('mandate.sold', { what, units: exactLabel(actual) });
  if (rule.is === 'excluded') return say('mandate.holdsExcluded', { what, actual: share(actual) });
  const limit = share(isAbove ? atMost : atLeast);
  return say('mandate.outside', { what, actual: share(actual), isAbove: String(isAbove), limit });
}

/** Two whole sentences: what is broken, and since when and why. */
export function breachWords(breach: Breach, nameOf: Standing['nameOf']): string {
  return say('mandate.breach', {
    breach: readingWords(breach, nameOf),
    date: dateLabel(breach.since),
    cause: breach.cause,
  });
}

/** What the limits could not judge, in whole sentences. */
export function unjudgedWords({
  readings,
  unstated,
  nameOf,
}: Pick<Standing, 'readings' | 'unstated' | 'nameOf'>): string[] {
  const namesOf = (codes: readonly string[]): string[] =>
    codes.length > MOST_NAMED + 1
      ? [...codes.slice(0, MOST_NAMED).map(nameOf), say('others', { count: codes.length - MOST_NAMED })]
      : codes.map(nameOf);
  return [
    ...unstated.map(({ fact, lacking }) =>
      say('mandate.unstated', {
        fact: reader().quoted(fact),
        names: reader().list(namesOf(lacking)),
        count: lacking.length,
      }),
    ),
    ...(readings.some(({ rule, actual }) => rule.is === 'risk' && !isPresent(actual))
      ? [say('mandate.noRisk', { months: FEWEST_RISK_MONTHS })]
      : []),
  ];
}
