// Why a return differed from its benchmark's, for an account and for a portfolio alike.
import { CASH } from '../../contract/accounts/figures';
import type { Exhibit, TableExhibit, TableRow } from '../../contract/exhibits/exhibit';
import { UNCLASSIFIED } from '../../core/portfolios/versus-benchmark';
import type { Effects, GroupEffects } from '../../core/stats/returns/brinson';
import { reader, say } from '../../display/languages/reader';
import { bars, folded, notes, plot, row, table } from './exhibits';
import { fieldWords } from './weights';

/** Under this, an effect shows as 0.00 points. */
const LEAST_EFFECT = 5e-5;
const MOST_BARS = 8;
const MOST_PLOTTED = 12;
export const POINTS = { unit: 'percent', decimals: 2, isSigned: true } as const;

export interface Explained {
  effects: Effects;
  subject: 'account' | 'household' | 'portfolio';
  benchmark: string;
  /** In the reader's words. */
  period: string;
  /** Without one, all that is invested is one group. */
  fact: string | undefined;
  /** What must be said beneath its figures. */
  footnotes: string[];
}

/** How an effect reads in a sentence: its size in points, and which way it went. */
export function inPoints(value: number): { size: string; direction: string } {
  const direction = Math.abs(value) < LEAST_EFFECT ? 'none' : value > 0 ? 'up' : 'down';
  return { size: reader().number(Math.abs(value) * 100, 2), direction };
}

function groupLabel({ fact }: Explained, name: string): string {
  if (name === UNCLASSIFIED) return say(fact === undefined ? 'effects.invested' : 'notStated');
  return name === CASH ? say('cash') : name;
}

/** The benchmark's largest first, and cash last. */
function groupsOf({ effects }: Explained): GroupEffects[] {
  const figures = ['weight', 'benchmarkWeight', 'allocation', 'selection'] as const;
  return effects.groups
    .filter((each) => figures.some((key) => Math.abs(each[key]) >= LEAST_EFFECT))
    .sort(
      (a, b) =>
        Number(a.name === CASH) - Number(b.name === CASH) ||
        b.benchmarkWeight - a.benchmarkWeight ||
        b.weight - a.weight,
    );
}

function subtitleOf({ fact, period }: Explained): string {
  return say('effects.subtitle', { hasFact: fact !== undefined, field: fieldWords(fact ?? ''), period });
}

function footnotesOf(explained: Explained): string[] {
  const { effects, fact, footnotes } = explained;
  const unknown = effects.groups.find(({ name }) => name === UNCLASSIFIED);
  const isBlurred = fact !== undefined && Math.max(unknown?.weight ?? 0, unknown?.benchmarkWeight ?? 0) >= 0.05;
  return [
    say('effects.meaning'),
    isBlurred ? say('effects.unknown', { field: fieldWords(fact), label: reader().quoted(say('notStated')) }) : '',
    ...footnotes,
  ];
}

function effectsSentence({ effects, subject, period }: Explained): string {
  const moves = (['allocation', 'selection', 'costs'] as const).map((key) => [
    key,
    say('effects.move', inPoints(effects[key])),
  ]);
  return say('effects.story', {
    subject,
    period,
    lead: say('live.lead', inPoints(effects.difference)),
    ...(Object.fromEntries(moves) as Record<string, string>),
  });
}

/** For a page or a slide: a bar for each effect, which add up to the difference. */
function effectsBars(explained: Explained): TableExhibit {
  const { effects } = explained;
  const rows = (['allocation', 'selection'] as const).flatMap((effect) =>
    groupsOf(explained)
      .filter((each) => Math.abs(each[effect]) >= LEAST_EFFECT)
      .map((each) =>
        row(say('labelled', { label: say(`effects.${effect}`), text: groupLabel(explained, each.name) }), [
          each[effect],
        ]),
      ),
  );
  const costs: TableRow[] =
    Math.abs(effects.costs) < LEAST_EFFECT ? [] : [{ ...row(say('effects.costs'), [effects.costs]), look: 'quiet' }];
  return {
    ...table(
      ['effects', say('effects.title'), subtitleOf(explained)],
      [{ label: say('effects.effect'), ...POINTS }],
      folded([...rows, ...costs], MOST_BARS, ({ values }) => Math.abs(Number(values[0]))),
      ...footnotesOf(explained),
    ),
    total: row(say('difference'), [effects.difference]),
    look: 'bars',
  };
}

/** For a review: one sentence and one chart. */
export function effectsInBrief(explained: Explained): Exhibit[] {
  return [...notes('effects-story', '', 'plain', [effectsSentence(explained)]), effectsBars(explained)];
}

/** For the screen. */
export function effectsExhibits(explained: Explained): Exhibit[] {
  const { effects, subject, benchmark, period } = explained;
  const [groups, own] = [groupsOf(explained), say('effects.own', { subject })];
  const tiles = [
    row(own, [effects.portfolio], 'percent'),
    row(say('books.benchmark'), [effects.benchmark], 'percent', benchmark),
    ...(['allocation', 'selection', 'costs'] as const).map((key) => ({
      ...row(say(`effects.${key}`), [effects[key]]),
      ...POINTS,
    })),
    { ...row(say('difference'), [effects.difference]), ...POINTS },
  ].map((each) => ({ ...each, isKey: true }));
  const sizeOf = ({ allocation, selection }: GroupEffects): number => Math.abs(allocation) + Math.abs(selection);
  const largest = groups.toSorted((a, b) => sizeOf(b) - sizeOf(a)).slice(0, MOST_PLOTTED);
  const plotted = groups.filter((each) => largest.includes(each));
  const byGroup = table(
    ['effects-by-group', say('effects.byGroup'), subtitleOf(explained)],
    [
      [say('labelled', { label: say('meanWeight'), text: own }), 'percent'],
      [say('labelled', { label: say('meanWeight'), text: say('books.benchmark') }), 'percent'],
      ...[say('effects.allocation'), say('effects.selection'), say('total')].map((label) => ({ label, ...POINTS })),
    ],
    [
      ...groups.map(({ name, weight, benchmarkWeight, allocation, selection }) =>
        row(groupLabel(explained, name), [weight, benchmarkWeight, allocation, selection, allocation + selection]),
      ),
      { ...row(say('effects.costs'), ['', '', '', '', effects.costs]), look: 'quiet' },
    ],
    ...footnotesOf(explained),
  );
  const against = say('effects.against', { name: reader().quoted(benchmark), period });
  return [
    { ...table(['effects-key', say('effects.title'), against], [own], tiles), isTiles: true },
    ...notes('effects-story', say('summary'), 'plain', [effectsSentence(explained)]),
    plot(
      ['effects-plot', say('effects.both'), subtitleOf(explained)],
      { categories: plotted.map(({ name }) => groupLabel(explained, name)) },
      'percent',
      bars(
        (['allocation', 'selection'] as const).map((effect, colour) => ({
          name: say(`effects.${effect}`),
          colour,
          values: plotted.map((each) => each[effect]),
        })),
      ),
    ),
    { ...byGroup, total: row(say('total'), [1, 1, effects.allocation, effects.selection, effects.difference]) },
  ];
}
