import { InputError } from '../../../contract/basics/errors';
import { quoted } from '../../../contract/basics/wording';
import type { Item } from '../../../contract/documents/client-document';
import type { DocumentProblem } from '../../../contract/documents/document-check';
import { BLOCK_MONTHS, OUTCOME_PATHS } from '../../../core/portfolios/outcomes';
import { sleevesOf } from '../../../core/portfolios/sleeves';
import type { Switch } from '../../../core/portfolios/switch';
import { allocationTable, groupTables } from '../../portfolios/allocation';
import { switchOf } from '../../portfolios/proposal';
import { stressTables } from '../../portfolios/risk';
import type { ShownPortfolios } from '../../portfolios/shown-portfolios';
import { sentences, sideBySide, type Brief, type Draft, type LiveFigure } from '../drafting';
import { printed } from '../exhibit-items';
import { liveFigures } from '../live-figures';
import { methodOf } from '../method';
import { benchmarkName, inRoles, type Performer, type Performers } from '../performers';
import { lesserRemarks, looksAhead, ruinItems, warningItems } from '../remarks';
import { caveat, costWords, fallsChart, growthChart, returnsTable, yearsOrMonths } from '../returns';
import { riskScaleOf } from '../risk';
import { sleeveItems } from '../verdict';
import { riskShareCharts } from './attribution-bars';
import { costItems, outlookBands, summaryItem, tradesItem, weightBars } from './excerpts';

/** The current portfolio, and then the proposed one. */
type Pair = [Performer, Performer];

/** Up to this many rows leave room below them for the risk classes. */
const FEW_HOLDINGS = 9;

/** Nothing where all that is held is in one group. */
function groupBars(brief: Brief, shown: ShownPortfolios): Item[] {
  return groupTables(shown)
    .filter(({ rows }) => rows.filter(({ look }) => !look).length > 1)
    .map((each) => weightBars(brief, each));
}

function riskScales(brief: Brief, { comparison: { run } }: ShownPortfolios, pair: Pair): Item[] {
  const scales = pair.flatMap(({ entry, role, shade }) => {
    const scale = riskScaleOf(brief, run, entry.alone, role);
    return scale ? { ...scale, shade } : [];
  });
  return scales.length < pair.length
    ? []
    : [{ type: 'risk-scale', id: 'risk-class', title: brief.words.say('term.riskClass'), scales }];
}

function proposalFigures(brief: Brief, performers: Performers, [current]: Pair, { lines, cost }: Switch): LiveFigure[] {
  const { words, basis } = brief;
  const ofCurrent = liveFigures(brief, { ...performers, own: current, benchmark: undefined }, [])
    .filter(({ token }) => /^(return|volatility|worst fall)/.test(token))
    .map(({ token, label, text }) => ({
      token: `current ${token}`,
      label: `Current portfolio: ${label.toLowerCase()}`,
      text,
    }));
  const bySize = lines.toSorted((a, b) => a.trade - b.trade);
  const [cut, raised] = [bySize.find(({ trade }) => trade < 0), bySize.findLast(({ trade }) => trade > 0)];
  return [
    ...liveFigures(brief, performers, []),
    ...ofCurrent,
    ...(raised ? [{ token: 'largest increase', label: 'The holding most increased', text: raised.name }] : []),
    ...(cut ? [{ token: 'largest cut', label: 'The holding most cut', text: cut.name }] : []),
    { token: 'switching cost', label: 'The cost of switching', text: words.money(cost, basis.currency) },
  ];
}

function firstDraft({ words }: Brief, figures: readonly LiveFigure[]): string {
  const has = (token: string): boolean => figures.some((each) => each.token === token);
  return sentences(
    has('largest increase') &&
      has('largest cut') &&
      words.say('draft.changes', { raised: '{{largest increase}}', cut: '{{largest cut}}' }),
    has('return start') &&
      words.say('draft.proposal', {
        month: '{{first month}}',
        own: '**{{return start}}**',
        current: '{{current return start}}',
        isYearly: has('volatility'),
      }),
    has('volatility') &&
      words.say('draft.proposalRisk', {
        volatility: '**{{volatility}}**',
        currentVolatility: '{{current volatility}}',
        fall: '**{{worst fall}}**',
        currentFall: '{{current worst fall}}',
      }),
  );
}

export function proposal(brief: Brief, shown: ShownPortfolios): Draft {
  const { words } = brief;
  const { comparison, subject } = shown;
  if (!shown.current)
    throw new InputError(
      `${quoted(shown.own.entry.label)} is not a proposal.`,
      'Make one from it with "Propose a change".',
    );
  const [currentRole, proposedRole] = [words.say('role.current'), words.say('role.proposed')];
  const pair: Pair = [
    { role: currentRole, name: currentRole, shade: 1, entry: shown.current.entry },
    { role: proposedRole, name: proposedRole, shade: 0, entry: shown.own.entry },
  ];
  const benchmark = shown.benchmark && {
    role: words.say('term.benchmark'),
    name: benchmarkName(shown.benchmark),
    shade: null,
    entry: shown.benchmark,
  };
  const performers = {
    comparison,
    own: pair[1],
    benchmark,
    all: benchmark ? [...pair, benchmark] : pair,
    lacksStart: shown.lacksStart,
    portfolios: shown.all,
  };
  const named = inRoles(shown, pair);
  const trades = switchOf(shown);
  const figures = proposalFigures(brief, performers, pair, trades);
  const outlook = outlookBands(brief, named);
  const holdings = allocationTable(named, 'holdings', words.say('holdings.title'), shown.nameOf);
  const scales = riskScales(brief, shown, pair);
  const isShortList = holdings.rows.length <= FEW_HOLDINGS;
  const hindsight = words.say('caveat.hindsight');
  const noValue: DocumentProblem = {
    kind: 'empty-facts',
    message: `No value is set, so the trades and costs are for each ${shown.money(shown.value)}.`,
    remedy: 'Enter what the portfolio is worth, or give --value.',
    link: subject.portfolioId ? { to: 'portfolio', portfolio: subject.portfolioId } : undefined,
    holds: false,
  };
  return {
    sections: ({ commentary, warnings }) => [
      {
        id: 'changes',
        title: words.say('section.changes'),
        bands: [
          [
            {
              items: [...ruinItems(brief, performers), ...warnings, ...warningItems(brief, performers), ...commentary],
            },
          ],
          sideBySide(
            [
              summaryItem(brief, named, costWords(brief, performers)),
              ...caveat(brief, 'caveat', hindsight),
              ...(isShortList ? [] : scales),
            ],
            [weightBars(brief, holdings), ...(isShortList ? scales : [])],
          ),
          [{ look: 'card', items: sleeveItems(brief, sleevesOf(comparison.whole, shown.own)) }],
        ],
      },
      {
        id: 'past',
        title: words.say('section.past'),
        startsPage: true,
        bands: [
          [
            {
              items: [
                growthChart(brief, performers),
                returnsTable(brief, performers),
                yearsOrMonths(brief, performers),
                ...caveat(brief, 'past-caveat', hindsight),
              ],
            },
          ],
        ],
      },
      {
        id: 'risk',
        title: words.say('section.risk'),
        startsPage: true,
        bands: [
          [{ items: [fallsChart(brief, performers), ...printed(words, ...stressTables(named))] }],
          sideBySide(...riskShareCharts(brief, named)),
          [{ items: groupBars(brief, named) }],
        ],
      },
      { id: 'outlook', title: words.say('section.outlook'), startsPage: true, bands: outlook },
      {
        id: 'trades',
        title: words.say('section.trades'),
        startsPage: true,
        bands: [[{ items: [tradesItem(brief, named), ...costItems(brief, named)] }]],
      },
    ],
    method: [
      ...methodOf(brief, performers),
      outlook.length > 0
        ? words.say('outlook.method', { paths: words.number(OUTCOME_PATHS, 0), block: BLOCK_MONTHS })
        : words.say('outlook.tooShort'),
      lesserRemarks(brief, performers),
    ],
    figures,
    firstDraft: firstDraft(brief, figures),
    looksAhead: looksAhead(performers),
    problems: (subject.value ?? shown.unusedValueOf) ? [] : [noValue],
  };
}
