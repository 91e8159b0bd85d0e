import type { Reading } from '../../contract/accounts/mandate';
import type { TableExhibit, TableRow } from '../../contract/exhibits/exhibit';
import { RISK_MONTHS } from '../../core/accounts/held-risk';
import { isBroken } from '../../core/accounts/limits';
import { isPresent } from '../../core/stats/basics/missing';
import { sum } from '../../core/stats/basics/moments';
import { dayLabel, labelled, say } from '../../display/languages/reader';
import { row, table } from '../building/exhibits';
import { breachWords, decimalsFor, ruleLabel, unjudgedWords } from './mandate-words';
import type { ShownAccount } from './shown-account';
import type { Standing } from './standing';

function stateOf(reading: Reading): string {
  if (!isPresent(reading.actual)) return 'unknown';
  if (!isBroken(reading)) return 'within';
  if (reading.rule.is === 'excluded') return 'broken';
  return reading.actual > (reading.atMost ?? Infinity) ? 'above' : 'below';
}

function limitRow(label: string, reading: Reading): TableRow {
  const { actual, atLeast = '', atMost = '' } = reading;
  return {
    ...row(label, [actual, atLeast, atMost, say('mandate.state', { state: stateOf(reading) })]),
    ...(isBroken(reading) && { isMarked: true, decimals: decimalsFor(reading) }),
  };
}

/** Each limit beside what is held, with a footnote for each breach. In a household, `account` names whose it is. */
export function mandateTable(standing: Standing, account?: { id: number; name: string }): TableExhibit {
  const { name, day, limits, readings, breaches, nameOf } = standing;
  const under = (is: Reading['rule']['is']): Reading[] => readings.filter(({ rule }) => rule.is === is);
  const plain = (reading: Reading): TableRow => limitRow(ruleLabel(reading.rule, nameOf), reading);
  const hasSeveralFacts = new Set(limits.ranges?.map(({ fact }) => fact)).size > 1;
  const positions = under('cap').sort((a, b) => b.actual - a.actual);
  const excluded = sum(under('excluded').map(({ actual }) => actual));
  const isSold = breaches.some(({ rule }) => rule.is === 'sold');
  const rows = [
    ...under('range').map((each) =>
      hasSeveralFacts && each.rule.is === 'range'
        ? limitRow(labelled(each.rule.fact, each.rule.group), each)
        : plain(each),
    ),
    ...under('cash').map(plain),
    ...positions
      .filter((each, place) => place === 0 || isBroken(each))
      .map((each, place) =>
        limitRow(
          labelled(say(place === 0 ? 'mandate.largest' : 'mandate.position'), ruleLabel(each.rule, nameOf)),
          each,
        ),
      ),
    ...(limits.excluded?.length
      ? [limitRow(say('mandate.excluded'), { rule: { is: 'excluded', instrument: '' }, actual: excluded, atMost: 0 })]
      : []),
    ...under('risk').map(plain),
    ...(limits.notToBeSold?.length
      ? [
          {
            ...row(say('mandate.kept'), ['', '', '', say('mandate.state', { state: isSold ? 'broken' : 'within' })]),
            isMarked: isSold,
          },
        ]
      : []),
  ];
  return table(
    [
      account ? `account-mandate-${account.id}` : 'account-mandate',
      account ? labelled(say('mandate.title'), account.name) : say('mandate.title'),
      say('mandate.basis', { name, date: dayLabel(day) }),
    ],
    [
      [say('mandate.held'), 'percent'],
      [say('mandate.atLeast'), 'percent'],
      [say('mandate.atMost'), 'percent'],
      say('mandate.status'),
    ],
    rows,
    ...breaches.map((breach) => breachWords(breach, nameOf)),
    ...unjudgedWords(standing),
    under('risk').some(({ actual }) => isPresent(actual)) ? say('mandate.riskIs', { months: RISK_MONTHS }) : '',
  );
}

/** One for each of its accounts that has a mandate with any limits, and holds anything. */
export function mandateTables(shown: ShownAccount): TableExhibit[] {
  return shown
    .standings()
    .map(({ account, standing }) => mandateTable(standing, shown.isHousehold ? account : undefined))
    .filter(({ rows }) => rows.length > 0);
}
