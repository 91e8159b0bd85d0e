import type { CompositeOwner } from '../../contract/accounts/firm';
import { dateLabel, lastDayOf, parseIsoMonth, type Day } from '../../contract/basics/calendar';
import type { Table } from '../../contract/data/dataset';
import type { Item } from '../../contract/documents/client-document';
import type { DocumentProblem } from '../../contract/documents/document-check';
import { weightsByGroup, type Facts } from '../../core/portfolios/facts';
import type { Holding, ImportedSeries, Position } from '../../core/series/return-series';
import { sum } from '../../core/stats/basics/moments';
import { sizeTable } from '../accounts/firm/composite-size';
import { ruleOf } from '../building/rule-phrases';
import { allocationTitle, groupingFields } from '../building/weights';
import type { Comparison } from '../strategies/comparison';
import { allocationChart, largestHoldings } from './allocation';
import { required, text, type Brief, type Draft } from './drafting';
import { printed } from './exhibit-items';
import { parseFundHoldings } from './fund-holdings';
import { factOfFund, keyFacts, knownFacts } from './key-facts';
import { firstDraft, liveFigures, type SubjectKind } from './live-figures';
import { methodOf } from './method';
import { benchmarkName, lastMonthOf, type Performers } from './performers';
import { lesserRemarks, looksAhead, ruinItems, warningItems } from './remarks';
import { caveat, fallsChart, growthChart, monthlyGrids, returnsTable, yearsOrMonths } from './returns';
import { extremesFacts, riskScaleOf, riskTables } from './risk';

/** A fund, a strategy or a portfolio, as a factsheet needs it. */
export interface FactsheetSubject {
  /** The subject, and then any benchmark. */
  comparison: Comparison;
  /** Today's, looked through. */
  positions: Position[];
  facts: Facts;
  nameOf: (series: ImportedSeries) => string;
  groupBy?: string;
  /** Of a saved portfolio. */
  heldOn?: Day;
  lacksStart?: boolean;
  /** It is the record of several accounts, and says nothing of what they hold. */
  composite?: { of: CompositeOwner; table: Table };
  verdicts: (brief: Brief) => Item[];
}

interface Held {
  holdings: Holding[];
  table: Item[];
  charts: Item[];
  problems: DocumentProblem[];
}

/** Items in the sidebar that leave room beside them for the risk figures. */
const ROOM_IN_SIDEBAR = 9;

function kindOf({ entries: [{ backtest, strategy }] }: Comparison): SubjectKind {
  const { record, layers } = backtest.series.origin;
  if (record === 'actual') return 'fund';
  return record === 'model' || strategy.type === 'portfolio' || layers.at(1)?.type === 'portfolio'
    ? 'portfolio'
    : 'strategy';
}

/** The subject under the document's title, and its benchmark under the name that the author gives it. */
export function performersOf(
  { words, report, settings }: Brief,
  comparison: Comparison,
  kind: SubjectKind,
): Performers {
  const [entry, other] = [comparison.entries[0], comparison.entries.at(1)];
  const own = { role: words.say(`role.${kind}`), name: report.title, shade: 0, entry };
  const given = settings.facts?.find(({ label }) => label === 'benchmark')?.text.trim();
  const isUniverse = other?.strategy.type === 'equal-weight' && !comparison.whole.study.benchmark;
  const name = isUniverse ? words.say('benchmark.universe') : other && benchmarkName(other);
  const benchmark = other && {
    role: words.say('term.benchmark'),
    name: (given ?? '') || (name ?? ''),
    shade: 1,
    entry: other,
  };
  return { comparison, own, benchmark, all: benchmark ? [own, benchmark] : [own] };
}

/** Up to two ways of grouping the positions, of those that tell them apart. */
export function allocationCharts(
  brief: Brief,
  { positions, facts, groupBy }: Pick<FactsheetSubject, 'positions' | 'facts' | 'groupBy'>,
  subtitle: string,
): Item[] {
  return groupingFields(facts.fields, groupBy)
    .map((field) => ({
      field,
      groups: weightsByGroup(positions, (series) => facts.of(series, field) || brief.words.say('notStated')),
    }))
    .filter(({ groups }) => groups.length > 1)
    .slice(0, 2)
    .map(({ field, groups }, place) =>
      allocationChart(
        brief,
        {
          id: `allocation-${place + 1}`,
          title: allocationTitle(field),
          subtitle,
          look: place === 0 ? 'doughnut' : 'bars',
        },
        groups,
      ),
    );
}

/** A fund's prices do not show what it holds, so the author lists that. */
function listedByAuthor(brief: Brief, performers: Performers): Held {
  const { words, settings } = brief;
  const holdings = parseFundHoldings(settings.fundHoldings?.text ?? '');
  if (!settings.fundHoldings || holdings.length === 0) return { holdings, table: [], charts: [], problems: [] };
  const month = parseIsoMonth(settings.fundHoldings.month);
  const isCurrent = month === lastMonthOf(performers);
  const subtitle = words.say('at', { date: words.day(isCurrent ? performers.own.entry.lastDay : lastDayOf(month)) });
  const groups = Array.from(
    Map.groupBy(holdings, ({ group }) => group),
    ([name, all]) => ({ name: name || words.say('notStated'), weight: sum(all.map(({ weight }) => weight)) }),
  );
  const heading = { id: 'allocation-1', title: words.say('allocation.title'), subtitle, look: 'doughnut' as const };
  return {
    holdings,
    table: [largestHoldings(brief, holdings, subtitle, false)],
    charts: groups.length > 1 ? [allocationChart(brief, heading, groups, words.say('unlisted'))] : [],
    problems: isCurrent
      ? []
      : [
          {
            kind: 'stale',
            message: `The fund's holdings are those of ${dateLabel(settings.fundHoldings.month)}, and are dated so.`,
            remedy: 'Paste this month’s.',
            link: { to: 'report' },
            holds: false,
          },
        ],
  };
}

function lookedThrough(brief: Brief, subject: FactsheetSubject, { own }: Performers): Held {
  const holdings = weightsByGroup(subject.positions, subject.nameOf);
  const subtitle = brief.words.say('at', {
    date: brief.words.day(
      Math.max(
        subject.heldOn ?? own.entry.lastDay,
        own.entry.current().isWeekly ? own.entry.current().decidedOn : -Infinity,
      ),
    ),
  });
  const table = own.entry.isRuined ? [] : [largestHoldings(brief, holdings, subtitle, true)];
  return { holdings, table, charts: allocationCharts(brief, subject, subtitle), problems: [] };
}

export function factsheet(brief: Brief, subject: FactsheetSubject): Draft {
  const { words, settings } = brief;
  const { comparison, positions, facts } = subject;
  const kind = subject.composite ? 'composite' : kindOf(comparison);
  const performers = {
    ...performersOf(brief, comparison, kind),
    lacksStart: subject.lacksStart,
    isComposite: kind === 'composite',
  };
  const { entry } = performers.own;
  const isActual = kind === 'fund' || kind === 'composite';
  const held = isActual ? listedByAuthor(brief, performers) : lookedThrough(brief, subject, performers);
  const known = knownFacts(brief, performers, kind, facts, positions);
  const key = keyFacts(brief, performers, known, isActual ? 0 : held.holdings.length);
  const rule = entry.backtest.series.origin.layers
    .map((layer) => ruleOf(layer, comparison.run.study, words))
    .find(Boolean);
  const ownObjective = rule ?? (positions.length === 1 ? factOfFund(facts, positions, /objective/i) : '');
  const nature =
    subject.composite && words.say('model' in subject.composite.of ? 'composite.ofModel' : 'composite.ofChosen');
  const objective = (settings.objective?.trim() ?? '') || ownObjective;
  const riskScale = riskScaleOf(brief, comparison.run, entry.alone);
  const verdicts = subject.verdicts(brief);
  const [risk, extremes] = [riskTables(brief, performers), extremesFacts(brief, performers)];
  const crowding = Math.min(held.holdings.length, 10) + 8 * verdicts.length + key.item.facts.length - 6;
  const inSidebar = [risk, extremes].filter((_, place) => crowding <= ROOM_IN_SIDEBAR * (1.4 - place));
  const overflow = [
    ...verdicts.slice(1),
    ...held.charts,
    ...printed(words, ...(subject.composite ? sizeTable(subject.composite.table, lastMonthOf(performers), 10) : [])),
    ...[risk, extremes].filter((each) => !inSidebar.includes(each)).flat(),
  ];
  const figures = liveFigures(brief, performers, held.holdings);
  const noObjective: DocumentProblem = {
    kind: 'empty-facts',
    message: 'The factsheet does not say what the fund is for.',
    remedy: 'Write its objective.',
    link: { to: 'report' },
    holds: false,
  };
  return {
    sections: ({ commentary, warnings }) => [
      {
        id: 'overview',
        title: '',
        bands: [
          [
            {
              share: 2.12,
              items: [
                ...ruinItems(brief, performers),
                ...text(
                  'objective',
                  words.say(settings.objective?.trim() || !rule ? 'objective' : 'approach'),
                  'lead',
                  objective.split('\n'),
                ),
                ...required(text('composite', '', objective ? 'body' : 'lead', nature ? [nature] : [])),
                ...warnings,
                ...warningItems(brief, performers),
                growthChart(brief, performers),
                returnsTable(brief, performers),
                yearsOrMonths(brief, performers),
                ...caveat(brief),
              ],
            },
            { look: 'sidebar', items: [key.item, ...verdicts.slice(0, 1), ...held.table, ...inSidebar.flat()] },
          ],
        ],
      },
      {
        id: 'detail',
        title: '',
        startsPage: true,
        isFlowing: overflow.length > 0,
        bands: [[{ items: [...commentary, ...overflow, fallsChart(brief, performers)] }]],
      },
      { id: 'months', title: '', bands: [[{ items: monthlyGrids(brief, performers, overflow.length > 1 ? 5 : 10) }]] },
    ],
    method: [
      nature ? words.say('composite.method') : '',
      ...methodOf(brief, performers),
      lesserRemarks(brief, performers),
      riskScale ? '' : words.say('method.noRiskClass'),
    ],
    figures,
    firstDraft: firstDraft(brief, kind, figures),
    looksAhead: looksAhead(performers),
    riskScale,
    objective: ownObjective,
    facts: known,
    takesHoldings: kind === 'fund',
    problems: [...(objective || nature ? [] : [noObjective]), ...key.problems, ...held.problems],
  };
}
