import { isoMonth, parseIsoDay } from '../../../contract/basics/calendar';
import { InputError } from '../../../contract/basics/errors';
import type { DocumentRow, Item, Measure, TableItem } from '../../../contract/documents/client-document';
import { monthsIn } from '../../../core/funds/fund';
import type { RankedUniverses } from '../../../core/funds/ranked-universes';
import { growthQuartiles } from '../../../core/funds/spread';
import { profileOf, type UniverseProfile } from '../../../core/funds/universe-profile';
import { isPresent } from '../../../core/stats/basics/missing';
import type { Phrasebook } from '../../../display/languages/phrasebook';
import { GROWN_SUM } from '../../strategies/comparison-charts';
import { sentences, text, type Brief, type Draft } from '../drafting';
import { caveat } from '../returns';
import { CHARGE_DECIMALS, SHADES, answersItem, differencesOf, glanceTable, type Difference } from './differences';
import { calendarSpans, trailingSpans } from './shortlist';
import { universeFigures, universeMethod, universeWarnings } from './universe-words';
import { medianColumns, scatters } from './universes';

const LEADERS_LISTED = 3;

function medianGrowth({ words, basis }: Brief, { groups, span, months }: RankedUniverses): Item {
  const series = groups.flatMap(({ name, ranking: { ranked } }, place) => {
    if (ranked.length === 0) return [];
    const [, middle] = growthQuartiles(ranked.map(({ returns }) => returns));
    const values = [1, ...middle].map((wealth) => wealth * GROWN_SUM);
    return { name, shade: SHADES[place], values, endText: words.number(values[span.count], 0) };
  });
  return {
    type: 'lines',
    id: 'growth',
    title: words.say('growth.title', { sum: words.money(GROWN_SUM, basis.currency) }),
    subtitle: words.say('sides.growth', { period: words.period(months) }),
    measure: 'money',
    months: monthsIn({ ...span, count: span.count + 1 }).map(isoMonth),
    series,
  };
}

/** A row that no universe has a figure for is left out, and so is a heading with no rows. */
function detailTable(words: Phrasebook, profiles: readonly UniverseProfile[], all: readonly Difference[]): TableItem {
  const { say } = words;
  const row = (label: string, values: number[], measure: Measure = 'percent', decimals?: number): DocumentRow[] =>
    values.some(isPresent) ? [{ label, cells: values.map((value) => words.cell(value, measure, { decimals })) }] : [];
  const each = (valueOf: (profile: UniverseProfile) => number | undefined): number[] =>
    profiles.map((profile) => valueOf(profile) ?? NaN);
  const medianOf = (term: 'volatility' | 'worstFall' | 'sharpe'): string =>
    say('universes.median', { label: say(`term.${term}`) });
  const [growth, , cost, spread, survival] = all;
  const own = ({ label, values, decimals }: Difference): DocumentRow[] => row(label, values, 'percent', decimals);
  const rows: Record<Difference['topic'], DocumentRow[][]> = {
    return: [
      row(
        say('universes.ranked'),
        each(({ funds }) => funds.length),
        'count',
      ),
      row(
        say('sides.best'),
        each(({ funds }) => funds.at(0)?.return),
      ),
      row(
        say('universes.upper', { label: say('sides.return') }),
        each(({ upperQuartile }) => upperQuartile),
      ),
      own(growth),
      row(
        say('universes.lower', { label: say('sides.return') }),
        each(({ lowerQuartile }) => lowerQuartile),
      ),
      row(
        say('sides.worst'),
        each(({ funds }) => funds.at(-1)?.return),
      ),
    ],
    risk: [
      row(
        medianOf('volatility'),
        each(({ median }) => median.volatility),
      ),
      row(
        medianOf('worstFall'),
        each(({ median }) => median.maxDrawdown),
      ),
      row(
        medianOf('sharpe'),
        each(({ median }) => median.sharpe),
        'ratio',
      ),
    ],
    cost: cost.instead
      ? []
      : [
          own(cost),
          row(
            say('sides.stating'),
            each(({ stating }) => stating),
            'count',
          ),
        ],
    spread: [
      own(spread),
      row(
        say('sides.correlation'),
        each(({ correlation }) => correlation),
        'ratio',
      ),
    ],
    survival: [
      row(
        say('sides.started'),
        each(({ started }) => started),
        'count',
      ),
      row(
        say('universes.closed'),
        each(({ closed }) => closed),
        'count',
      ),
      survival.instead ? [] : own(survival),
    ],
  };
  return {
    type: 'table',
    id: 'detail',
    title: say('sides.detail'),
    footnotes: survival.caution ? [survival.caution] : [],
    columns: profiles.map(({ name }, place) => ({ label: name, shade: SHADES[place] })),
    rows: all.flatMap(({ topic }): DocumentRow[] => {
      const shown = rows[topic].flat();
      return shown.length > 0 ? [{ label: say(`sides.${topic}`), look: 'heading', cells: [] }, ...shown] : [];
    }),
  };
}

function leadersTable(words: Phrasebook, profiles: readonly UniverseProfile[], isYearly: boolean): TableItem {
  const leaders = profiles.map(({ funds }) => funds.slice(0, LEADERS_LISTED));
  const labels = {
    return: isYearly ? 'statistic.cagr' : 'statistic.cumulative',
    volatility: 'term.volatility',
    maxDrawdown: 'term.worstFall',
    charge: 'term.charge',
  } as const;
  const keys = (['return', 'volatility', 'maxDrawdown', 'charge'] as const).filter((key) =>
    leaders.flat().some((fund) => isPresent(fund[key])),
  );
  return {
    type: 'table',
    id: 'leaders',
    title: words.say('sides.leaders'),
    columns: keys.map((key) => ({ label: words.say(labels[key]) })),
    rows: leaders.flatMap((funds, place): DocumentRow[] => [
      ...(funds.length > 0
        ? [{ label: profiles[place].name, shade: SHADES[place], look: 'heading' as const, cells: [] }]
        : []),
      ...funds.map((fund) => ({
        label: fund.name,
        cells: keys.map((key) =>
          words.cell(fund[key], 'percent', key === 'charge' ? { decimals: CHARGE_DECIMALS } : {}),
        ),
      })),
    ]),
  };
}

/** Its first page answers how the universes differ, and the rest shows the detail. Its length does not grow with them. */
export function universesSideBySide(brief: Brief, universes: RankedUniverses): Draft {
  const { words, basis } = brief;
  const { groups, months } = universes;
  if (groups.length < 2) throw new InputError('There is only one universe to set side by side.', 'Choose two to four.');
  const profiles = groups.map(profileOf);
  const differences = differencesOf(words, profiles, universes);
  const subtitle = words.period(months);
  const medians = (
    heading: Omit<TableItem, 'type' | 'columns' | 'rows'>,
    periods: ReturnType<typeof calendarSpans>,
  ): Item[] => {
    const { columns, rows } = medianColumns(brief, universes, periods);
    const shaded = rows.map((row, place) => ({ ...row, shade: SHADES[place] }));
    return columns.length > 0 ? [{ type: 'table', ...heading, columns, rows: shaded }] : [];
  };
  const trailing = medians(
    {
      id: 'trailing',
      title: words.say('universes.medians'),
      subtitle: words.say('sides.trailing', { date: words.day(parseIsoDay(basis.lastDate)) }),
    },
    trailingSpans(brief, universes),
  );
  const years = medians({ id: 'years', title: words.say('sides.years'), hasBars: true }, calendarSpans(universes));
  const cautions = text('cautions', words.say('warning.title'), 'warning', universeWarnings(brief, universes));
  const answers = answersItem(words, universes, differences);
  const leaders = leadersTable(
    words,
    profiles,
    profiles.some(({ median }) => isPresent(median.volatility)),
  );
  const detail = { ...detailTable(words, profiles, differences), subtitle };
  const isNarrow = groups.length === 2 && years.length > 0;
  return {
    sections: ({ commentary, warnings }) => [
      {
        id: 'overview',
        title: '',
        bands: [
          [{ items: [...warnings, ...cautions, answers, glanceTable(words, universes, differences)] }],
          [{ share: 1.25, items: [medianGrowth(brief, universes)] }, { items: scatters(brief, universes, []) }],
          [{ items: caveat(brief) }],
        ],
      },
      { id: 'returns', title: '', bands: [[{ items: [...trailing, ...commentary] }]] },
      {
        id: 'detail',
        title: '',
        startsPage: true,
        // A narrow table leaves room for the chart beside it, and so for the small print on the same page.
        bands: [isNarrow ? [{ items: [detail] }, { items: years }] : [{ items: [detail, ...years] }]],
      },
      { id: 'leaders', title: '', bands: [[{ items: [{ ...leaders, subtitle }] }]] },
    ],
    method: [sentences(universeMethod(brief, universes), words.say('sides.method'))],
    figures: [
      ...universeFigures(brief, universes),
      ...profiles.flatMap(({ name, median }, place) => [
        { token: `universe ${place + 1}`, label: `Universe ${place + 1}`, text: name },
        {
          token: `return ${place + 1}`,
          label: `Universe ${place + 1}: median return`,
          text: words.percent(median.return),
        },
      ]),
    ],
    firstDraft: '',
  };
}
