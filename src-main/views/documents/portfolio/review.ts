import { MONTHS_PER_YEAR, dateLabel, parseIsoDay, parseIsoMonth, type Month } from '../../../contract/basics/calendar';
import type { Item, TilesItem } from '../../../contract/documents/client-document';
import type { ReviewPeriod } from '../../../contract/documents/client-settings';
import type { DocumentProblem } from '../../../contract/documents/document-check';
import { inLastMonths, type Attribution } from '../../../core/portfolios/attribution';
import { weightsByGroup } from '../../../core/portfolios/facts';
import { sleevesOf } from '../../../core/portfolios/sleeves';
import { dateOfValue } from '../../../core/portfolios/valuation';
import { effectsInBrief } from '../../building/effects';
import { portfolioEffects } from '../../portfolios/attribution';
import type { ShownPortfolios } from '../../portfolios/shown-portfolios';
import { returnFor, type Horizon } from '../../strategies/return-tables';
import { allocationChart } from '../allocation';
import { required, sideBySide, text, type Brief, type Draft, type LiveFigure } from '../drafting';
import { printed } from '../exhibit-items';
import { allocationCharts, performersOf } from '../factsheet';
import { firstDraft, liveFigures } from '../live-figures';
import { methodOf } from '../method';
import { inRoles, lastMonthOf, type Performers } from '../performers';
import { lesserRemarks, looksAhead, ruinItems, warningItems } from '../remarks';
import { caveat, fallsChart, growthChart, returnsTable, yearsOrMonths } from '../returns';
import { riskScaleOf, riskTables } from '../risk';
import { sleeveItems } from '../verdict';
import { attributionOf, contributionChart } from './attribution-bars';
import { costItems, holdingsItem } from './excerpts';
import { statementBands } from './statement-lead';

type Tile = TilesItem['tiles'][number];

function monthsIn(period: ReviewPeriod, performers: Performers): number {
  return { '1m': 1, '3m': 3, ytd: (lastMonthOf(performers) % MONTHS_PER_YEAR) + 1, '1y': MONTHS_PER_YEAR }[period];
}

/** A value that was typed in some earlier month is carried forward, and says so. */
function valueTiles({ words, basis }: Brief, { subject, value, own }: ShownPortfolios): Tile[] {
  const { lastDay, next } = own.result;
  const date = dateOfValue(subject);
  if (!subject.value) return [];
  const beneath =
    date && (parseIsoMonth(date) < next.month - 1 || (date !== subject.valuedIn && parseIsoDay(date) < lastDay))
      ? words.say('review.estimated', {
          month: date === subject.valuedIn ? words.month(parseIsoMonth(date)) : words.day(parseIsoDay(date)),
        })
      : words.say('at', { date: words.day(lastDay) });
  return [
    { label: words.say('value'), cell: { ...words.amount(value), text: words.money(value, basis.currency) }, beneath },
  ];
}

function returnTiles({ words }: Brief, { own, benchmark }: Performers, period: ReviewPeriod): Tile[] {
  const { months, stats } = own.entry;
  const horizons: Horizon[] = [period, period === '1y' ? 'ytd' : '1y', 'start'];
  return horizons
    .filter((horizon) => returnFor(own.entry, horizon) !== null)
    .map((horizon) => ({
      label:
        horizon === 'start'
          ? words.say('review.start', { month: words.month(months[0]), isYearly: stats.cagr !== null })
          : words.say(`horizon.${horizon}`),
      cell: words.cell(returnFor(own.entry, horizon), 'percent', { isSigned: true }),
      beneath:
        benchmark &&
        words.say('labelled', {
          label: benchmark.role,
          text: words.cell(returnFor(benchmark.entry, horizon), 'percent', { isSigned: true }).text,
        }),
    }));
}

function contributorFigures({ parts }: Attribution): LiveFigure[] {
  if (parts.length < 2) return [];
  return [
    { token: 'best contributor', label: 'What contributed the most', text: parts[0].name },
    { token: 'worst contributor', label: 'What contributed the least', text: parts[parts.length - 1].name },
  ];
}

/** A total loss cannot be split into effects. */
function versusBenchmark({ words }: Brief, shown: ShownPortfolios, months: readonly Month[]): Item[] {
  const explained = shown.comparison.entries.some(({ isRuined }) => isRuined) ? null : portfolioEffects(shown, months);
  return explained ? printed(words, ...effectsInBrief(explained)) : [];
}

export function portfolioReview(brief: Brief, shown: ShownPortfolios): Draft {
  const { words, settings } = brief;
  const { comparison, own, subject, facts, nameOf } = shown;
  const titled = { ...brief, report: { ...brief.report, title: words.say('role.portfolio') } };
  const performers = {
    ...performersOf(titled, comparison, 'portfolio'),
    lacksStart: shown.lacksStart,
    portfolios: shown.all,
  };
  const period = settings.period ?? '3m';
  // On the months shown, which a benchmark may shorten, so that the contributions add up to the returns beside them.
  const whole = { ...own, result: own.entry };
  const recent = inLastMonths(whole, monthsIn(period, performers));
  const attributed = [recent, ...(recent.result.months.length < whole.result.months.length ? [whole] : [])].map(
    (portfolio) => ({ months: portfolio.result.months, attribution: attributionOf(shown, portfolio) }),
  );
  const contributions = attributed.map(({ months, attribution }, place) => {
    const key = place === 0 ? 'period' : 'whole';
    const subtitle = words.say('contribution.subtitle', { period: words.period(months) });
    return [contributionChart(brief, [`contribution-${key}`, words.say(`contribution.${key}`), subtitle], attribution)];
  });
  const holdings = weightsByGroup(own.positions, nameOf);
  const figures = [...liveFigures(brief, performers, holdings), ...contributorFigures(attributed[0].attribution)];
  const subtitle = words.say('lookedThrough', { date: words.day(own.heldOn) });
  const byFact = allocationCharts(brief, { positions: own.positions, facts, groupBy: subject.groupBy }, subtitle);
  const allocations =
    byFact.length > 0
      ? byFact
      : [
          allocationChart(
            brief,
            { id: 'allocation-1', title: words.say('allocation.title'), subtitle, look: 'doughnut' },
            holdings,
          ),
        ];
  const riskScale = riskScaleOf(brief, comparison.run, own.entry.alone, words.say('role.portfolio'));
  const scales: Item[] = riskScale
    ? [
        {
          type: 'risk-scale',
          id: 'risk-class',
          title: words.say('term.riskClass'),
          scales: [{ ...riskScale, shade: 0 }],
        },
      ]
    : [];
  const actual = statementBands(brief, shown);
  const isLed = actual.length > 0;
  const apart = required(text('model-apart', '', 'lead', isLed ? [words.say('review.modelApart')] : []));
  const tiles: Item = {
    type: 'tiles',
    id: 'headline',
    title: '',
    isRequired: true,
    tiles: [...(isLed ? [] : valueTiles(brief, shown)), ...returnTiles(brief, performers, period)],
  };
  const unusedValue = (date: string): DocumentProblem => ({
    kind: 'stale',
    message:
      parseIsoMonth(date) >= own.result.next.month
        ? 'The value that is set is of a later month than this review, so it is left out.'
        : `The value that is set is of ${dateLabel(date)}, and cannot be carried to this review’s month, so it is left out.`,
    remedy: 'Enter the value at this month’s end.',
    link: subject.portfolioId ? { to: 'portfolio', portfolio: subject.portfolioId } : undefined,
    holds: false,
  });
  return {
    sections: ({ commentary, warnings }) => [
      { id: 'statement', title: words.say('review.earned'), bands: isLed ? [[{ items: warnings }], ...actual] : [] },
      {
        id: 'overview',
        title: words.say(isLed ? 'the.portfolio' : 'section.review'),
        forcesPage: isLed,
        bands: [
          [
            {
              items: [
                ...apart,
                ...ruinItems(brief, performers),
                ...(isLed ? [] : warnings),
                ...warningItems(brief, performers),
                tiles,
              ],
            },
          ],
          [{ items: commentary }],
          [{ items: [growthChart(brief, performers), returnsTable(brief, performers), ...caveat(brief)] }],
        ],
      },
      {
        id: 'contribution',
        title: words.say('section.contribution'),
        startsPage: true,
        bands: [
          [{ items: versusBenchmark(brief, shown, recent.result.months) }],
          sideBySide(...contributions),
          [{ items: [yearsOrMonths(brief, performers), fallsChart(brief, performers)] }],
        ],
      },
      {
        id: 'allocation',
        title: words.say('section.holdings'),
        startsPage: true,
        bands: [
          [{ items: [holdingsItem(brief, shown)] }],
          sideBySide(
            [...allocations, ...costItems(brief, inRoles(shown, [performers.own]))],
            [...riskTables(brief, performers), ...scales],
          ),
          [{ look: 'card', items: sleeveItems(brief, sleevesOf(comparison.whole, own)) }],
        ],
      },
    ],
    method: [...methodOf(brief, performers), lesserRemarks(brief, performers)],
    figures,
    firstDraft: firstDraft(brief, 'portfolio', figures),
    hasActualPart: isLed,
    looksAhead: looksAhead(performers),
    problems: shown.unusedValueOf ? [unusedValue(shown.unusedValueOf)] : [],
  };
}
