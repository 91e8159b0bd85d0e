import type { Report } from '../contract/documents/report';
import type { View } from '../contract/exhibits/view';
import type { AnalysisName, AnalysisOptions } from '../contract/evidence/analyses';
import { PAPER_QUESTION, type PaperName } from '../contract/strategies/papers';
import { titleOf, type Study } from '../contract/strategies/study';
import { reportOf } from './templates';

/** Analyses of one strategy, or of several side by side. */
type Section = [strategies: string[], ...analyses: AnalysisName[]];

const managed = (...names: string[]): string[] => names.map((name) => `Managed ${name}`);
const MOMENTUM = ['12m quantile', '1m quantile', '12m signed', '1m signed', 'Equal weight'];
const weighted = (suffix: string): string[] => MOMENTUM.map((name) => `${name}, ${suffix}`);

/** After the tables of published figures: whether the gain survives, and then the paper's charts. */
const APPENDIX_SECTIONS: Record<PaperName, Section[]> = {
  'moreira-muir': [
    [managed('Mkt', 'SMB', 'HML', 'Mom', 'RMW', 'CMA', 'ROE', 'IA'), 'reality-check'],
    [
      managed('Mkt'),
      'volatility-buckets',
      'common-volatility',
      'regimes',
      'leverage',
      'impulse-response',
      'horizon',
      'price-of-risk',
      'equilibrium-models',
    ],
  ],
  'du-plessis-hallerbach': [
    [weighted('own volatility'), 'reality-check', 'spanning', 'attribution', 'timing-or-smoothing'],
    [weighted('normalized'), 'reality-check', 'spanning'],
    [['12m quantile, own volatility'], 'timing-or-smoothing', 'dispersion'],
  ],
  'haavik-overgaard': [
    [['Oslo', 'Europe', 'Japan', 'US'].map((market) => `${market}, managed`), 'reality-check', 'spanning', 'tails'],
    [['Oslo, managed'], 'volatility-buckets', 'tails'],
    [['US, managed'], 'risk-decomposition'],
  ],
  'bakken-horvei': [
    [managed('SMB', 'HML', 'PR1YR', 'UMD'), 'reality-check', 'spanning', 'costs'],
    [managed('PR1YR'), 'subsamples', 'leverage', 'horizon', 'tails'],
  ],
  bekker: [
    [['Low CVaR', 'Low 252-day volatility', 'Low 63-day volatility', 'Low beta'], 'reality-check', 'quantiles'],
    [['Low CVaR'], 'quantiles', 'double-sort'],
  ],
};

/** Strategies that the study lacks, or has since lost, are left out. */
export function paperAppendix(study: Study, options: AnalysisOptions = {}): Report {
  const sections = study.paper ? APPENDIX_SECTIONS[study.paper.name] : [];
  const analyses = sections.flatMap(([wanted, ...names]): View[] => {
    const strategies = wanted.filter((name) => study.strategies.some((each) => each.name === name));
    if (strategies.length === 0) return [];
    return names.map((analysis) => ({
      kind: 'analysis',
      study,
      strategy: strategies[0],
      strategies,
      analysis,
      options,
    }));
  });
  const report = reportOf(titleOf(study), 'Research appendix', [{ kind: 'paper', study }, ...analyses], true);
  return { ...report, blocks: report.blocks.with(0, { type: 'exhibit', view: 0, title: PAPER_QUESTION }) };
}
