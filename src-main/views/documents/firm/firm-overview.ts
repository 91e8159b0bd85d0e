// For the investment committee. It names clients' accounts, so it is never a client's document.
import { monthOfDay } from '../../../contract/basics/calendar';
import type { Band, Item } from '../../../contract/documents/client-document';
import type { TableExhibit } from '../../../contract/exhibits/exhibit';
import { roundedBridge } from '../../../core/portfolios/rounding';
import {
  assetsChart,
  assetsSentence,
  exposureTables,
  firmBridgeTable,
  firmHoldingsTable,
  firmKeyFigures,
} from '../../accounts/firm/asset-tables';
import {
  compositeChart,
  compositeYears,
  compositesOver,
  compositesTable,
  outlierNotes,
  spreadTable,
} from '../../accounts/firm/composite-tables';
import { breachesTable, breaksTable, exceptionsSentence } from '../../accounts/firm/exception-tables';
import { compositeMethod, firmWarnings } from '../../accounts/firm/firm-exhibits';
import type { ShownFirm } from '../../accounts/firm/shown-firm';
import { required, sideBySide, text, type Brief, type Draft, type LiveFigure } from '../drafting';
import { printed, printedAs } from '../exhibit-items';
import { caveat } from '../returns';

const YEARS_LISTED = 5;

function liveFigures({ words }: Brief, { bridge, currency, open, period }: ShownFirm): LiveFigure[] {
  const { closing, paidIn, paidOut, gain } = roundedBridge(bridge);
  return [
    { token: 'month', label: 'The month reported', text: words.longMonth(monthOfDay(period.to)) },
    { token: 'assets', label: 'Assets at the end', text: words.money(closing, currency) },
    { token: 'net flows', label: 'Paid in less taken out', text: words.money(paidIn + paidOut, currency) },
    { token: 'gain', label: 'Gain or loss', text: words.money(gain, currency) },
    { token: 'clients', label: 'Number of clients', text: words.number(open.clients, 0) },
    { token: 'accounts', label: 'Number of accounts', text: words.number(open.accounts, 0) },
  ];
}

export function firmOverview(brief: Brief, firm: ShownFirm): Draft {
  const { words } = brief;
  const tables = (...all: TableExhibit[]): Item[] => printed(words, ...all.filter(({ rows }) => rows.length > 0));
  const composites = compositesOver(firm);
  const records = composites.map((each, place): Band => [
    { items: [printedAs(words, compositeChart(each, `composite-growth-${place + 1}`))] },
    { share: 1.15, items: tables(compositeYears(each, `composite-years-${place + 1}`, YEARS_LISTED)) },
  ]);
  // The table says which of its figures are hypothetical, so its caveat must not say that all are.
  const warning = caveat({ ...brief, basis: { ...brief.basis, subjects: [] } });
  const exposures = exposureTables(firm).map((each) => tables(each));
  const pairs = exposures.flatMap((_, place) =>
    place % 2 === 0 ? [sideBySide(...exposures.slice(place, place + 2))] : [],
  );
  return {
    sections: ({ commentary, warnings }) => [
      {
        id: 'overview',
        title: words.say('firm.assetsAndFlows'),
        bands: [
          [
            {
              items: [
                ...warnings,
                ...printed(words, ...firmWarnings(firm)),
                ...required([printedAs(words, firmKeyFigures(firm), { title: '' })]),
                ...text('firm-story', '', 'body', [assetsSentence(firm), exceptionsSentence(firm)]),
                ...commentary,
              ],
            },
          ],
          [{ share: 1.4, items: [printedAs(words, assetsChart(firm))] }, { items: tables(firmBridgeTable(firm)) }],
        ],
      },
      {
        id: 'composites',
        title: words.say('composite.section'),
        bands:
          composites.length === 0
            ? []
            : [
                [{ items: [...tables(compositesTable(firm)), ...warning] }],
                [{ items: [...tables(spreadTable(firm)), ...printed(words, ...outlierNotes(firm))] }],
                ...records,
              ],
      },
      {
        id: 'exposures',
        title: words.say('firm.exposures'),
        bands: [...pairs, [{ items: tables(firmHoldingsTable(firm)) }]],
      },
      {
        id: 'exceptions',
        title: words.say('firm.exceptions'),
        bands: [[{ items: tables(breachesTable(firm), breaksTable(firm)) }]],
      },
    ],
    isMadeUp: firm.accounts.some(({ isMadeUp }) => isMadeUp),
    audience: words.say('firm.audience'),
    method: [
      ...(composites.length > 0 ? compositeMethod() : []),
      words.say('method.currency', { currency: firm.currency }),
    ],
    figures: liveFigures(brief, firm),
    firstDraft: '',
  };
}
