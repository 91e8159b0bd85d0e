import { hasDailyReturns, ownCashRate } from '../../contract/data/dataset';
import type { CashRate } from '../../contract/library/cash-rates';
import { defaultCashRate, summaryOf } from '../../compose/strategies/default-cash-rate';
import type { DatasetEntry } from '../../contract/library/entries';
import { withLinksInPlace } from '../../contract/strategies/linked';
import { heldReferences, type Strategy } from '../../contract/strategies/strategy';
import { MAX_COMPARED, splitReference, type Study } from '../../contract/strategies/study';
import { freeStrategyName } from '../../compose/strategies/study-edits';
import { presetSettings, type ManagedPreset } from './managed';
import type { BlendPreset, Extras, SelectionPreset } from './selections';

/** A study that is being changed in place, with the library that its data comes from. */
export interface StudyDraft {
  study: Study;
  datasets: readonly DatasetEntry[];
  cashRates?: readonly CashRate[];
}

function datasetUnder({ study, datasets }: StudyDraft, key: string | undefined): DatasetEntry | undefined {
  return datasets.find(({ id }) => key !== undefined && id === study.data[key]?.library);
}

function isDailyDataset(draft: StudyDraft, key: string | undefined, column?: string): boolean {
  const keys = draft.study.universes?.[key ?? '']?.members.map(({ dataset }) => dataset) ?? [key];
  return keys.every((each) => hasDailyReturns(datasetUnder(draft, each)?.outline, column));
}

export function hasDailyData(draft: StudyDraft, reference: string): boolean {
  const strategy = withLinksInPlace(draft.study).strategies.find(({ name }) => name === reference);
  const parts = splitReference(reference);
  if (!strategy) return isDailyDataset(draft, parts?.dataset, parts?.column);
  if ('universe' in strategy) return isDailyDataset(draft, strategy.universe);
  return heldReferences(strategy).every((inner) => inner !== reference && hasDailyData(draft, inner));
}

/** Appends a strategy under a name that is free, and gives that name. */
export function append({ study }: StudyDraft, strategy: Strategy): string {
  const name = freeStrategyName(study, strategy.name);
  study.strategies.push({ ...strategy, name });
  if (study.compare && study.compare.length < MAX_COMPARED) study.compare.push(name);
  return name;
}

/** A study's first data sets its cash rate: the file's own, as factor files bring one, or else the library's for its currency. */
function adoptCashRate(draft: StudyDraft, key: string | undefined, column?: string): void {
  const { study, datasets, cashRates = [] } = draft;
  const dataset = datasetUnder(draft, key);
  if (!dataset || study.strategies.length > 0 || study.riskFree !== undefined) return;
  const cash = ownCashRate(dataset.outline);
  const { currency } = (column === undefined ? dataset.outline.series.at(0) : summaryOf(dataset, column)) ?? {};
  study.riskFree = cash
    ? `${key}/${cash.name}`
    : defaultCashRate(study, study.currency ?? currency, cashRates, datasets);
}

/** The strategy that holds a series as it is, which is added if there is none. A strategy stands for itself. */
export function addHold(draft: StudyDraft, reference: string): string {
  const { strategies } = draft.study;
  const known = strategies.find(
    (each) =>
      each.name === reference || (each.type === 'hold' && each.of === reference && !each.feeBps && !each.plusBps),
  );
  const parts = splitReference(reference);
  if (!known && draft.study.linked?.items.some(({ name }) => name === reference))
    return append(draft, { name: `${reference}, buy and hold`, type: 'hold', of: reference });
  if (known || !parts) return known?.name ?? reference;
  adoptCashRate(draft, parts.dataset, parts.column);
  const dataset = datasetUnder(draft, parts.dataset);
  const subject = dataset?.outline.series.length === 1 ? dataset.name : parts.column;
  return append(draft, { name: `${subject}, buy and hold`, type: 'hold', of: reference });
}

export function addManaged(draft: StudyDraft, reference: string, preset: ManagedPreset): string {
  const of = addHold(draft, reference);
  const isFirstBase = draft.study.strategies[0].name === of;
  const name = isFirstBase ? preset.name : `${preset.name} on ${of.replace(/, buy and hold$/, '')}`;
  return append(draft, { name, type: 'managed', of, ...presetSettings(preset, hasDailyData(draft, of)) });
}

export function addSelection(
  draft: StudyDraft,
  universe: string,
  preset: SelectionPreset,
  extras: Partial<Extras>,
): string {
  const { market = '', sizes = '', scores = '' } = extras;
  adoptCashRate(draft, universe);
  const isDaily = isDailyDataset(draft, universe) && (preset.needs !== 'market' || hasDailyData(draft, market));
  return append(draft, { name: preset.name, universe, ...preset.settings({ market, sizes, scores, isDaily }) });
}

export function adoptCashRates(draft: StudyDraft, references: readonly string[]): void {
  for (const parts of references.map(splitReference)) adoptCashRate(draft, parts?.dataset, parts?.column);
}

export function addBlend(draft: StudyDraft, of: string[], preset: BlendPreset): string {
  adoptCashRates(draft, of);
  return append(draft, { name: preset.name, type: 'blend', of, weights: preset.weights, costBps: 10 });
}
