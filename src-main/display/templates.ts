import { listed } from '../contract/basics/wording';
import { CLIENT_LANGUAGES, type Language } from '../contract/basics/languages';
import { CLIENT_GENRES, type ClientSettings, type ClientTemplate } from '../contract/documents/client-settings';
import type { Block, Report } from '../contract/documents/report';
import type { View } from '../contract/exhibits/view';
import { QUESTIONS, type AnalysisName } from '../contract/evidence/analyses';
import { titleOf, type Study } from '../contract/strategies/study';
import type { UniverseComparison, UniversePart } from '../contract/funds/universe';

export interface StudySubject {
  study: Study;
  studyId?: number;
  strategy: string;
  /** Those to compare. */
  strategies: string[];
}

export interface UniverseSubject {
  board: UniverseComparison;
  universeIds?: number[];
}

const USUAL = { paper: 'A4', locale: 'en-GB' } as const;
const APPENDIX: AnalysisName[] = [
  'reality-check',
  'spanning',
  'subsamples',
  'regimes',
  'costs',
  'leverage',
  'tails',
  'attribution',
  'quantiles',
];

function picked(view: number, ...ids: string[]): Block[] {
  return ids.map((id) => ({ type: 'exhibit', view, id, title: id }));
}

/** A report of everything in the views. */
export function reportOf(title: string, genre: string, views: View[], hasCover = false): Report {
  const titleFor = (view: View): string => (view.kind === 'analysis' ? QUESTIONS[view.analysis] : genre);
  return {
    ...USUAL,
    title: title.slice(0, 200),
    genre,
    hasCover,
    hasDatedName: true,
    views,
    blocks: views.map((view, place) => ({ type: 'exhibit', view: place, title: titleFor(view) })),
  };
}

/** A client's document on a subject, with room for commentary. */
export function clientReport(template: ClientTemplate, title: string, subject: View): Report {
  return {
    ...reportOf(title, CLIENT_GENRES[template], [subject], template !== 'factsheet'),
    blocks: [{ type: 'commentary', title: 'Commentary', text: '' }],
    document: { template },
    skipsMonthEnd: ['proposal', 'fund-selection', 'decision-paper'].includes(template) || undefined,
  };
}

/** The report in a language, with that language's numbers and dates. */
export function inLanguage(report: Report, language: Language): Report {
  return {
    ...report,
    language,
    locale: report.locale.startsWith(language) ? report.locale : CLIENT_LANGUAGES[language].locale,
  };
}

export const STUDY_TEMPLATES = {
  factsheet: ({ study, studyId, strategy }: Omit<StudySubject, 'strategies'>): Report =>
    clientReport('factsheet', strategy, { kind: 'profile', study, studyId, strategy }),
  review: ({ study, studyId, strategy }: StudySubject): Report => ({
    ...reportOf(
      strategy,
      'Strategy review',
      [
        { kind: 'profile', study, studyId, strategy },
        { kind: 'analysis', study, studyId, strategy, analysis: 'reality-check', options: {} },
      ],
      true,
    ),
    blocks: [
      ...picked(
        0,
        'key-figures',
        'summary',
        'growth',
        'trailing',
        'calendar-bars',
        'months',
        'rolling-return',
        'statistics',
        'risk',
        'drawdown',
        'worst-drawdowns',
        'crises',
        'exposure',
        'positions',
        'holdings',
      ),
      { type: 'exhibit', view: 1, title: QUESTIONS['reality-check'] },
    ],
  }),
  comparison: ({ study, studyId, strategies }: Omit<StudySubject, 'strategy'>): Report =>
    reportOf(titleOf(study), 'Strategy comparison', [{ kind: 'comparison', study, studyId, strategies }]),
  appendix: ({ study, studyId, strategy }: StudySubject): Report =>
    reportOf(
      strategy,
      'Research appendix',
      APPENDIX.map((analysis) => ({ kind: 'analysis', study, studyId, strategy, analysis, options: {} })),
      true,
    ),
};
export type StudyTemplate = keyof typeof STUDY_TEMPLATES;

/** What a comparison's document holds unless more is asked for. Its length does not grow with the universes. */
export function shortParts({ marked = [] }: UniverseComparison): UniversePart[] {
  return marked.length > 0 ? ['overview', 'shortlist'] : ['overview'];
}

export function selectionDocument(subject: UniverseSubject): Report {
  const title = listed(subject.board.universes.map(({ name }) => name));
  return clientReport('fund-selection', title, { kind: 'universes', ...subject, part: 'overview' });
}

/** It is about the universes alone, so a shortlist and a screen have no part in it. */
export function sideBySideDocument({ board, universeIds }: UniverseSubject): Report {
  const selection = selectionDocument({ board: { ...board, marked: undefined, screen: undefined }, universeIds });
  return {
    ...selection,
    genre: CLIENT_GENRES['side-by-side'],
    hasCover: false,
    document: { template: 'side-by-side' },
  };
}

export function universeReport(subject: UniverseSubject, parts = shortParts(subject.board)): Report {
  const { universes, fund } = subject.board;
  const isFundPage = fund !== undefined && parts.includes('fund');
  return reportOf(
    isFundPage ? fund : listed(universes.map(({ name }) => name)),
    isFundPage
      ? 'Fund profile'
      : parts.includes('shortlist') || parts.includes('funds')
        ? 'Fund selection'
        : 'Universe comparison',
    parts.map((part) => ({ kind: 'universes', ...subject, part })),
  );
}

/** The settings without those that apply to one subject only. Key facts keep their labels. */
export function settingsForOthers(settings: ClientSettings): ClientSettings {
  const facts = settings.facts?.map(({ label, text }) => ({ label, text: label === 'benchmark' ? text : '' }));
  return { ...settings, facts, objective: undefined, shareClass: undefined, fundHoldings: undefined };
}

/** A saved template turned to another strategy, or to other universes. Views that the subjects do not concern stay. */
export function retargeted(template: Report, study: StudySubject | null, board: UniverseSubject | null): Report {
  const views = template.views.map((view): View => {
    if (view.kind === 'universes') return { ...view, ...board };
    if (
      view.kind === 'series' ||
      view.kind === 'account' ||
      view.kind === 'firm' ||
      view.kind === 'portfolio' ||
      view.kind === 'live' ||
      !study
    )
      return view;
    const { strategy, strategies, ...whole } = study;
    return { ...view, ...whole, ...('strategy' in view && { strategy }), ...('strategies' in view && { strategies }) };
  });
  const document = template.document && settingsForOthers(template.document);
  return {
    ...template,
    views,
    document,
    title: (views.some((view) => 'strategy' in view) && study?.strategy) || template.title,
  };
}

/** Adds an exhibit, sharing its view with any other that has the same one. A report that has it already stays as it is. */
export function withExhibit(report: Report, view: View, id: string, title: string): Report {
  const known = report.views.findIndex((other) => JSON.stringify(other) === JSON.stringify(view));
  if (report.blocks.some((block) => block.type === 'exhibit' && block.view === known && (block.id ?? id) === id))
    return report;
  const views = known < 0 ? [...report.views, view] : report.views;
  return {
    ...report,
    views,
    blocks: [...report.blocks, { type: 'exhibit', view: known < 0 ? report.views.length : known, id, title }],
  };
}
