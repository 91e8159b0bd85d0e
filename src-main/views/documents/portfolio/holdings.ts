import type { DocumentRow, Item, SharesItem, TableItem } from '../../../contract/documents/client-document';
import { attributionByGroup, attributionByHolding, type Attribution } from '../../../core/portfolios/attribution';
import { yearlyCosts } from '../../../core/portfolios/costs';
import { outsideBand, sharesOfWhole, type PortfolioResult } from '../../../core/portfolios/holdings';
import { isPresent } from '../../../core/stats/basics/missing';
import { sum } from '../../../core/stats/basics/moments';
import type { ShownPortfolios } from '../../portfolios/shown-portfolios';
import { LEAST_WEIGHT } from '../allocation';
import type { Brief } from '../drafting';
import type { Performer } from '../performers';

const MOST_CONTRIBUTORS = 14;

/** For amounts of money. Where no value is set, they are for each round sum. */
export function onValue({ words, basis }: Brief, { subject, value }: ShownPortfolios): string {
  return words.say('onValue', { isGiven: subject.value !== undefined, sum: words.money(value, basis.currency) });
}

/** By holding; or looked through, where the portfolio holds one thing alone. */
export function attributionOf(
  { comparison: { run }, nameOf }: ShownPortfolios,
  portfolio: PortfolioResult,
): Attribution {
  return portfolio.partHistory.names.length > 1
    ? attributionByHolding(portfolio, run.cash)
    : attributionByGroup(portfolio, run.cash, nameOf);
}

/** The largest contributions either way, then the rest as one, cash and costs. They add up to the total. */
export function contributionChart(
  { words }: Brief,
  heading: Pick<SharesItem, 'id' | 'title' | 'subtitle'>,
  { parts, cash, costs }: Attribution,
): SharesItem {
  const largest = parts
    .toSorted((a, b) => Math.abs(b.contribution) - Math.abs(a.contribution))
    .slice(0, parts.length > MOST_CONTRIBUTORS ? MOST_CONTRIBUTORS - 1 : MOST_CONTRIBUTORS);
  const others = parts.filter((part) => !largest.includes(part));
  const totalOf = (all: readonly { contribution: number }[]): number =>
    sum(all.map(({ contribution }) => contribution));
  const row = (label: string, value: number, look?: DocumentRow['look']): DocumentRow => ({
    label,
    look,
    cells: [words.cell(value, 'percent', { decimals: 2, isSigned: true })],
  });
  const lesser = [
    [words.say('others', { count: others.length }), totalOf(others)],
    [words.say('cash'), cash.contribution],
    [words.say('contribution.costs'), costs.contribution],
  ] as const;
  return {
    ...heading,
    type: 'shares',
    look: 'bars',
    series: [{ name: heading.title, shade: 0 }],
    rows: [
      ...parts.filter((part) => largest.includes(part)).map(({ name, contribution }) => row(name, contribution)),
      ...lesser
        .filter(([, value]) => Math.abs(value) >= LEAST_WEIGHT / 10)
        .map(([label, value]) => row(label, value, 'quiet')),
      row(words.say('total'), totalOf([...parts, cash, costs]), 'total'),
    ],
  };
}

export function holdingsTable(brief: Brief, shown: ShownPortfolios): TableItem {
  const { words } = brief;
  const { hasDrifted, mix, heldOn } = shown.own;
  const {
    holdings,
    cash: { weight: cash, target: targetCash },
  } = sharesOfWhole(shown.comparison.run, shown.own);
  const row = (label: string, weight: number, target: number, look?: DocumentRow['look']): DocumentRow => ({
    label,
    look,
    cells: [
      words.cell(weight, 'percent'),
      ...(hasDrifted
        ? [
            words.cell(target, 'percent'),
            look === 'total' ? { text: '' } : words.cell(weight - target, 'percent', { isSigned: true }),
          ]
        : []),
      ...(shown.subject.value ? [words.amount(weight * shown.value)] : []),
    ],
  });
  const outside = outsideBand(shown.own).map(({ name }) => name);
  const labels = [
    'weight',
    ...(hasDrifted ? (['target', 'term.drift'] as const) : []),
    ...(shown.subject.value ? (['value'] as const) : []),
  ] as const;
  return {
    type: 'table',
    id: 'holdings',
    title: words.say(hasDrifted ? 'drift.title' : 'holdings.title'),
    subtitle: words.say('at', { date: words.day(heldOn) }),
    columns: labels.map((key) => ({ label: words.say(key) })),
    rows: [
      ...holdings.map(({ name, weight, target }) => row(name, weight, target)),
      ...(Math.max(Math.abs(cash), Math.abs(targetCash)) >= LEAST_WEIGHT
        ? [row(words.say(cash < 0 ? 'borrowed' : 'cash'), cash, targetCash, 'quiet')]
        : []),
      row(words.say('total'), 1, 1, 'total'),
    ],
    footnotes:
      outside.length > 0
        ? [words.say('drift.outside', { band: words.rate(mix.band ?? 0), names: words.names(outside) })]
        : [],
  };
}

/** Each portfolio's yearly costs that are known, as a share of its value. */
export function knownCosts({
  all,
  facts,
}: ShownPortfolios): { fee: number; funds: number; total: number; unstated: string[] }[] {
  return all.map(({ result, positions }) => {
    const { fee, funds, unstated } = yearlyCosts(result, positions, facts);
    return {
      fee,
      funds,
      total: fee + (isPresent(funds) ? funds : 0),
      unstated: unstated.map(({ series }) => series.reference),
    };
  });
}

export function unstatedCosts({ words }: Brief, shown: ShownPortfolios): string[] {
  const count = new Set(knownCosts(shown).flatMap(({ unstated }) => unstated)).size;
  return count > 0 ? [words.say('costs.unstated', { count })] : [];
}

/** As a rate and in money, for each of `performers`. Nothing where no cost is known. */
export function costTables(brief: Brief, shown: ShownPortfolios, performers: readonly Performer[]): Item[] {
  const { words, basis } = brief;
  const costs = knownCosts(shown);
  if (costs.every(({ total }) => total === 0)) return [];
  const row = (label: string, key: 'fee' | 'funds' | 'total'): DocumentRow => ({
    label,
    look: key === 'total' ? 'total' : undefined,
    cells: costs.flatMap((each) => [
      words.cell(each[key], 'percent', { decimals: 2 }),
      words.amount(each[key] * shown.value),
    ]),
  });
  const hasCharges = costs.some(({ funds }) => isPresent(funds));
  return [
    {
      type: 'table',
      id: 'costs',
      title: words.say('costs.title'),
      subtitle: onValue(brief, shown),
      groups: performers.length > 1 ? performers.map(({ role }) => ({ label: role, span: 2 })) : undefined,
      columns: costs.flatMap(() => [{ label: '%' }, { label: basis.currency ?? words.say('trades.amount') }]),
      rows: [
        row(words.say('costs.fee'), 'fee'),
        ...(hasCharges ? [row(words.say('costs.funds'), 'funds'), row(words.say('total'), 'total')] : []),
      ],
      footnotes: [[words.say('costs.net'), ...unstatedCosts(brief, shown)].join(' ')],
    },
  ];
}
