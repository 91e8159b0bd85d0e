// The five ways in which universes differ, each as a sentence and as a column of bars.
import { MONTHS_PER_YEAR } from '../../../contract/basics/calendar';
import type { Paragraph, TableItem, TextItem } from '../../../contract/documents/client-document';
import type { RankedUniverses } from '../../../core/funds/ranked-universes';
import { returnGaps, type UniverseProfile } from '../../../core/funds/universe-profile';
import { isPresent } from '../../../core/stats/basics/missing';
import { sum } from '../../../core/stats/basics/moments';
import type { Phrasebook } from '../../../display/languages/phrasebook';
import { sentences } from '../drafting';
import { unplacedSentence } from './universe-words';

/** The firm's two colours, and then the two that stand furthest from them. */
export const SHADES = [0, 1, 3, 4];
export const CHARGE_DECIMALS = 2;

export interface Difference {
  topic: 'return' | 'risk' | 'cost' | 'spread' | 'survival';
  /** Over its column, and as the subject of its sentence. */
  label: string;
  measure: string;
  /** For each universe. */
  values: number[];
  decimals?: number;
  /** Replaces the sentence where the figures show no difference worth stating. */
  instead?: string;
  /** After the sentence. */
  caution?: string;
}

export function differencesOf(
  words: Phrasebook,
  profiles: readonly UniverseProfile[],
  universes: RankedUniverses,
): Difference[] {
  const isYearly = universes.months.length >= MONTHS_PER_YEAR;
  const { say } = words;
  const unplaced = unplacedSentence(words, universes);
  const medians = (key: keyof UniverseProfile['median']): number[] => profiles.map(({ median }) => median[key]);
  const ofMedian = (label: string): string => say('universes.median', { label });
  const { isQuartiles, gaps } = returnGaps(profiles);
  return [
    {
      topic: 'return',
      label: ofMedian(say(isYearly ? 'statistic.cagr' : 'statistic.cumulative')),
      measure: say('sides.medianReturn', { isYearly }),
      values: medians('return'),
    },
    {
      topic: 'risk',
      label: ofMedian(say(isYearly ? 'term.volatility' : 'term.worstFall')),
      measure: say(isYearly ? 'sides.medianVolatility' : 'sides.medianFall'),
      values: isYearly ? medians('volatility') : medians('maxDrawdown').map(Math.abs),
    },
    {
      topic: 'cost',
      label: ofMedian(say('term.charge')),
      measure: say('sides.medianCharge'),
      values: medians('charge'),
      decimals: CHARGE_DECIMALS,
      instead: medians('charge').some(isPresent) ? undefined : say('sides.noCharges'),
    },
    {
      topic: 'spread',
      label: say('sides.gapLabel', { isQuartiles }),
      measure: say('sides.gap', { isQuartiles }),
      values: gaps,
    },
    {
      topic: 'survival',
      label: say('sides.closed'),
      measure: say('sides.closedShare'),
      values: profiles.map(({ closed, started }) => closed / started),
      instead: profiles.some(({ closed }) => closed > 0) ? undefined : unplaced || say('sides.noneClosed'),
      caution: unplaced,
    },
  ];
}

/** The sentence names the highest and the lowest, judged by the figures as they are printed. */
function answerOf(words: Phrasebook, names: readonly string[], difference: Difference): string {
  const { topic, measure, values, decimals, instead, caution = '' } = difference;
  const printed = (value: number): string =>
    topic === 'spread'
      ? words.say('sides.points', { value: words.number(100 * value, 1) })
      : words.percent(value, decimals);
  const known = values
    .flatMap((value, place) =>
      isPresent(value) ? { value, text: printed(value), name: words.quoted(names[place]) } : [],
    )
    .sort((a, b) => b.value - a.value);
  if (instead !== undefined || known.length === 0) return instead ?? words.say('sides.tooFew');
  const [high, low] = [known[0], known[known.length - 1]];
  const shape = known.length === 1 ? 'one' : high.text === low.text ? 'same' : known.length === 2 ? 'two' : 'many';
  const unknown = names.filter((_, place) => !isPresent(values[place]));
  return sentences(
    words.say('sides.answer', {
      shape,
      measure,
      high: high.name,
      highValue: high.text,
      low: low.name,
      lowValue: low.text,
    }),
    shape !== 'one' && unknown.length > 0 && words.say('sides.unknown', { names: words.names(unknown) }),
    caution,
  );
}

export function answersItem(
  words: Phrasebook,
  { groups, months }: RankedUniverses,
  all: readonly Difference[],
): TextItem {
  const names = groups.map(({ name }) => name);
  const count = sum(groups.map(({ ranking }) => ranking.ranked.length));
  return {
    type: 'text',
    id: 'differences',
    title: words.say('sides.title'),
    subtitle: words.say('sides.subtitle', { count, period: words.period(months) }),
    look: 'body',
    paragraphs: all.map((each): Paragraph => ({
      runs: [
        { text: `${words.say(`sides.${each.topic}`)}.`, isBold: true },
        { text: ` ${answerOf(words, names, each)}` },
      ],
    })),
  };
}

/** A row for each universe. A figure that none of them has, or that is zero for all, has no column. */
export function glanceTable(words: Phrasebook, { groups }: RankedUniverses, all: readonly Difference[]): TableItem {
  const shown = all.filter(({ values }) => values.some(Boolean));
  return {
    type: 'table',
    id: 'glance',
    title: words.say('sides.glance'),
    hasCellBars: true,
    groups: shown.map(({ topic }) => ({ label: words.say(`sides.${topic}`), span: 1 })),
    columns: shown.map(({ label }) => ({ label })),
    rows: groups.map(({ name }, place) => ({
      label: name,
      shade: SHADES[place],
      look: 'strong',
      cells: shown.map(({ values, decimals }) => words.cell(values[place], 'percent', { decimals })),
    })),
  };
}
