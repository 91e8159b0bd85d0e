import { isCashName } from './dataset';
import type { DatasetEntry } from './library';
import { presetSettings, type ManagedPreset } from './presets/managed';
import type { BlendPreset, Extras, PortfolioPreset } from './presets/portfolios';
import type { Strategy } from './strategy';
import { MAX_COMPARED, splitReference, type Study } from './study';
import { freeStrategyName } from './study-edits';

/** A study that is being changed in place, with the library that its data comes from. */
export interface Workbench {
  study: Study;
  datasets: readonly DatasetEntry[];
}

function datasetUnder({ study, datasets }: Workbench, key: string | undefined): DatasetEntry | undefined {
  return datasets.find(({ id }) => key !== undefined && id === study.data[key]?.library);
}

function isDailyDataset(bench: Workbench, key: string | undefined): boolean {
  return datasetUnder(bench, key)?.outline.frequency === 'daily';
}

export function hasDailyData(bench: Workbench, reference: string): boolean {
  const strategy = bench.study.strategies.find(({ name }) => name === reference);
  if (!strategy) return isDailyDataset(bench, splitReference(reference)?.dataset);
  if ('universe' in strategy) return isDailyDataset(bench, strategy.universe);
  return [strategy.of].flat().every((inner) => inner !== reference && hasDailyData(bench, inner));
}

/** Appends a strategy under a name that is free, and gives that name. */
export function append({ study }: Workbench, strategy: Strategy): string {
  const name = freeStrategyName(study, strategy.name);
  study.strategies.push({ ...strategy, name });
  if (study.compare && study.compare.length < MAX_COMPARED) study.compare.push(name);
  return name;
}

/** A study's first data sets its cash rate, where the file brings one, as factor files do. */
function adoptCashRate(bench: Workbench, key: string | undefined): void {
  const cash = datasetUnder(bench, key)?.outline.series.find(({ name }) => isCashName(name));
  if (cash && bench.study.strategies.length === 0) bench.study.riskFree ??= `${key}/${cash.name}`;
}

/** The strategy that holds a series as it is, which is added if there is none. A strategy stands for itself. */
export function addHold(bench: Workbench, reference: string): string {
  const { strategies } = bench.study;
  const known = strategies.find((each) => each.name === reference || (each.type === 'hold' && each.of === reference));
  const parts = splitReference(reference);
  if (known || !parts) return known?.name ?? reference;
  adoptCashRate(bench, parts.dataset);
  const dataset = datasetUnder(bench, parts.dataset);
  const subject = dataset?.outline.series.length === 1 ? dataset.name : parts.column;
  return append(bench, { name: `${subject}, buy and hold`, type: 'hold', of: reference });
}

export function addManaged(bench: Workbench, reference: string, preset: ManagedPreset): string {
  const of = addHold(bench, reference);
  const isFirstBase = bench.study.strategies[0].name === of;
  const name = isFirstBase ? preset.name : `${preset.name} on ${of.replace(/, buy and hold$/, '')}`;
  return append(bench, { name, type: 'managed', of, ...presetSettings(preset, hasDailyData(bench, of)) });
}

export function addPortfolio(
  bench: Workbench,
  universe: string,
  preset: PortfolioPreset,
  extras: Partial<Extras>,
): string {
  const { market = '', sizes = '', scores = '' } = extras;
  const isDaily = isDailyDataset(bench, universe) && (preset.needs !== 'market' || hasDailyData(bench, market));
  return append(bench, { name: preset.name, universe, ...preset.settings({ market, sizes, scores, isDaily }) });
}

export function addBlend(bench: Workbench, of: string[], preset: BlendPreset): string {
  for (const reference of of) adoptCashRate(bench, splitReference(reference)?.dataset);
  return append(bench, { name: preset.name, type: 'blend', of, weights: preset.weights(of.length), costBps: 10 });
}
