import { isoDay, monthOfDay } from '../../../contract/basics/calendar';
import type { Item } from '../../../contract/documents/client-document';
import { sum } from '../../../core/stats/basics/moments';
import { isPhraseKey } from '../../../display/languages/english';
import { crisesOf, type Crises } from '../../portfolios/risk';
import type { ShownPortfolios } from '../../portfolios/shown-portfolios';
import { sentences, type Brief } from '../drafting';
import type { Performer } from '../performers';
import { attributionOf } from './holdings';

const MOST_HOLDINGS = 12;

function nameAndPeriod({ words }: Brief, { from, to, name, isOwn }: Crises['rows'][number]['span']): [string, string] {
  if (isOwn) return [words.say('crises.own'), words.say('period', { first: words.day(from), last: words.day(to) })];
  const key = `crisis.${isoDay(from + 1).slice(0, 4)}`;
  return [isPhraseKey(key) ? words.say(key) : name, words.period([monthOfDay(from + 1), monthOfDay(to)])];
}

/** `performers` are the portfolios on show. */
export function crisisTables(brief: Brief, shown: ShownPortfolios, performers: readonly Performer[]): Item[] {
  const { words } = brief;
  const { rows, lacking, filledIn, suspect, isManaged } = crisesOf(shown);
  if (rows.length === 0) return [];
  const remarks = sentences(
    filledIn.length > 0 && words.say('crises.proxy', { names: words.names(filledIn) }),
    lacking.length > 0 && words.say('crises.lacking', { names: words.names(lacking) }),
    suspect.length > 0 && words.say('warning.grave', { names: words.names(suspect) }),
    isManaged && words.say('crises.managed'),
  );
  return [
    {
      type: 'table',
      id: 'crises',
      title: words.say('crises.title'),
      subtitle: words.say('crises.subtitle'),
      columns: [
        { label: words.say('periodHeading'), isText: true },
        ...performers.map(({ role, shade }) => ({ label: role, shade })),
      ],
      rows: rows.map(({ span, stresses }) => {
        const [name, period] = nameAndPeriod(brief, span);
        return {
          label: stresses.some((each) => each.filledIn.length > 0) ? `${name}*` : name,
          cells: [{ text: period }, ...stresses.map(({ total }) => words.cell(total, 'percent'))],
        };
      }),
      footnotes: remarks ? [remarks] : [],
    },
  ];
}

/** A chart for each portfolio on show: how much of its swings each holding accounts for, beside its weight. */
export function riskShareCharts({ words }: Brief, shown: ShownPortfolios, performers: readonly Performer[]): Item[][] {
  return shown.all.map((portfolio, place): Item[] => {
    const parts = attributionOf(shown, portfolio).parts.flatMap(({ riskShare, ...part }) =>
      riskShare === null ? [] : { ...part, riskShare },
    );
    if (parts.length < 2) return [];
    const { role, shade } = performers[place];
    const title = words.say('term.riskShare');
    const ordered = parts.toSorted((a, b) => b.riskShare - a.riskShare);
    const rest = ordered.splice(ordered.length > MOST_HOLDINGS ? MOST_HOLDINGS - 1 : MOST_HOLDINGS);
    const groups = [
      ...ordered.map((part) => [part.name, [part]] as const),
      ...(rest.length > 0 ? [[words.say('others', { count: rest.length }), rest] as const] : []),
    ];
    return [
      {
        type: 'shares',
        id: `risk-shares-${place + 1}`,
        title: performers.length > 1 ? words.say('labelled', { label: title, text: role }) : title,
        subtitle: words.say('riskShare.subtitle', { period: words.period(portfolio.result.months) }),
        look: 'bars',
        series: [
          { name: title, shade },
          { name: words.say('meanWeight'), shade: null },
        ],
        rows: groups.map(([label, own]) => ({
          label,
          cells: (['riskShare', 'meanWeight'] as const).map((key) =>
            words.cell(sum(own.map((part) => part[key])), 'percent'),
          ),
        })),
      },
    ];
  });
}
