import { MONTHS_PER_YEAR, isoMonth } from '../../../contract/basics/calendar';
import type { Band, Cell, DocumentRow, LinesItem } from '../../../contract/documents/client-document';
import { FEWEST_MONTHS, simulateOutcomes, type Outcomes, type WealthRange } from '../../../core/portfolios/outcomes';
import { longerHistoriesOf, roughly } from '../../portfolios/outlook';
import type { ShownPortfolios } from '../../portfolios/shown-portfolios';
import { required, sideBySide, text, type Brief } from '../drafting';
import type { Performer } from '../performers';

/** A simulation never justifies "certain". */
function chanceCell({ words }: Brief, chance: number): Cell {
  if (chance >= 0.01 && chance <= 0.99) return words.cell(chance, 'percent', { decimals: 0 });
  return { text: chance < 0.01 ? `<\u00a0${words.percent(0.01, 0)}` : `>\u00a0${words.percent(0.99, 0)}` };
}

function fan({ words, basis }: Brief, { subject, value, own }: ShownPortfolios, { ranges }: Outcomes): LinesItem {
  const { years, goal, monthlyFlow = 0, inflation } = subject.outlook;
  const along = (key: keyof WealthRange): number[] => ranges.map((each) => each[key]);
  const end = (key: keyof WealthRange): string => words.number(roughly(ranges[ranges.length - 1][key]), 0);
  return {
    type: 'lines',
    id: 'outcomes',
    title: words.say('outlook.title', { years }),
    subtitle: words.say('outlook.subtitle', {
      sum: words.money(value, basis.currency),
      flow: monthlyFlow === 0 ? 'none' : monthlyFlow > 0 ? 'in' : 'out',
      amount: words.money(Math.abs(monthlyFlow), basis.currency),
      isReal: inflation !== undefined,
      inflation: words.rate(inflation ?? 0),
    }),
    measure: 'money',
    months: ranges.map(({ months }) => isoMonth(own.result.next.month - 1 + months)),
    series: [
      { name: words.say('term.median'), shade: 0, values: along('middle'), endText: end('middle') },
      ...(goal === undefined ? [] : [{ name: words.say('outlook.goal'), shade: null, values: ranges.map(() => goal) }]),
    ],
    ranges: [
      {
        name: words.say('outlook.wide'),
        lows: along('poor'),
        highs: along('good'),
        endTexts: [end('poor'), end('good')],
      },
      { name: words.say('outlook.narrow'), lows: along('low'), highs: along('high') },
    ],
  };
}

/** The proposal's fan, and the ends of both portfolios. Nothing where the history is too short to draw from. */
export function outlookBands(brief: Brief, shown: ShownPortfolios, performers: readonly Performer[]): Band[] {
  const { words, basis } = brief;
  const { outlook } = shown.subject;
  const { years, goal, monthlyFlow = 0, returnCut } = outlook;
  const { entries, months } = shown.todaysMixes();
  if (months.length < FEWEST_MONTHS) return [];
  const outcomes = entries.map(({ total }) => simulateOutcomes(total, shown.value, outlook));
  const proposed = outcomes[outcomes.length - 1];
  const row = (label: string, cellOf: (each: Outcomes) => Cell): DocumentRow => ({
    label,
    cells: outcomes.map(cellOf),
  });
  const risk = monthlyFlow < 0 ? 'depletionChance' : 'lossChance';
  const rows = [
    ...(goal === undefined
      ? []
      : [
          {
            ...row(words.say('outlook.goalChance', { sum: words.money(goal, basis.currency) }), (each) =>
              chanceCell(brief, each.goalChance),
            ),
            look: 'strong' as const,
          },
        ]),
    ...(['good', 'middle', 'poor'] as const).map((key) =>
      row(words.say(`outlook.${key}`), ({ ranges }) => words.amount(roughly(ranges[ranges.length - 1][key]))),
    ),
    row(words.say(`outlook.${risk}`), (each) => chanceCell(brief, each[risk])),
    row(words.say('outlook.assumed', { isReal: outlook.inflation !== undefined }), (each) =>
      words.cell(each.assumedReturn, 'percent'),
    ),
  ];
  const history = words.say('outlook.history', {
    years: words.number(months.length / MONTHS_PER_YEAR, 1),
    period: words.period(months),
    rate: words.percent(proposed.historicalReturn),
    isCut: Boolean(returnCut),
    cut: words.number((returnCut ?? 0) * 100, 1),
  });
  const shortened = longerHistoriesOf(shown).map((longer) =>
    words.say('outlook.shortened', {
      names: words.names(longer.shorter, 3),
      period: words.period(longer.months),
      role: words.quoted(performers[longer.place].role),
      rate: words.percent(longer.outcomes.historicalReturn),
      middle: words.money(roughly(longer.outcomes.ranges[longer.outcomes.ranges.length - 1].middle), basis.currency),
      hasGoal: goal !== undefined,
      chance: chanceCell(brief, longer.outcomes.goalChance).text,
    }),
  );
  const columns = performers.map(({ role, shade }) => ({ label: role, shade }));
  const [table, caution] = sideBySide(
    [{ type: 'table', id: 'outcome-table', title: words.say('outlook.after', { years }), columns, rows }],
    required(text('outlook-history', words.say('outlook.historyTitle'), 'body', [history, ...shortened])).map(
      (item) => ({ ...item, explainsSection: true }),
    ),
  );
  return [
    [{ items: [fan(brief, shown, proposed)] }],
    [
      { ...table, share: 1.5 },
      { ...caution, look: 'card' },
    ],
  ];
}
