import type { Month } from '../../../contract/basics/calendar';
import { InputError } from '../../../contract/basics/errors';
import { quoted } from '../../../contract/basics/wording';
import type { Signal, SignalOf } from '../../../contract/strategies/signal';
import { attributeNumber } from '../../series/attributes';
import { ifAnyMonth } from '../../series/remarks';
import { isPresent } from '../../stats/basics/missing';
import { mean } from '../../stats/basics/moments';
import { rankShares } from '../../stats/basics/ranks';
import { attributeFor, levelsFor, type SelectionInputs } from './facts';
import { priceSignal, type PriceSignal } from './price-signals';

/** A new list, with a value for each of the given assets at a month's end; NaN where one has none. It may depend on the others given. */
export type Measure = (assets: readonly number[], month: Month) => Float64Array;

/** A measure that depends only on each asset by itself. */
export function ofEachAsset(valueOf: (asset: number, month: Month) => number): Measure {
  return (assets, month) => new Float64Array(assets.map((asset) => valueOf(asset, month)));
}

/** Moves the values at the places where `judged` has one to the front of `values`, and gives their number. */
function closeUp(values: Float64Array, judged: Float64Array): number {
  let count = 0;
  for (let place = 0, end = judged.length; place < end; place++)
    if (isPresent(judged[place])) values[count++] = values[place];
  return count;
}

function assetsWithValues(assets: readonly number[], judged: Float64Array): number[] {
  const kept = assets.slice();
  let count = 0;
  for (let place = 0; place < assets.length; place++) if (isPresent(judged[place])) kept[count++] = assets[place];
  kept.length = count;
  return kept;
}

/** The assets that have a value by every measure, and those values by measure. */
export function measured(
  measures: readonly Measure[],
  assets: readonly number[],
  month: Month,
): { assets: readonly number[]; values: Float64Array[] } {
  const all = measures.map((measure) => measure(assets, month));
  const judged =
    all.length === 1 ? all[0] : all[0].map((_, place) => (all.every((values) => isPresent(values[place])) ? 1 : NaN));
  return {
    assets: assetsWithValues(assets, judged),
    values: all.map((values) => values.subarray(0, closeUp(values, judged))),
  };
}

function acrossAssets(all: readonly Float64Array[], assets: readonly number[], index: number): Float64Array {
  const found = new Float64Array(assets.length);
  for (let place = 0; place < assets.length; place++) found[place] = all[assets[place]][index];
  return found;
}

function score(selection: SelectionInputs, { dataset, lagMonths, changeMonths, sector }: SignalOf<'score'>): Measure {
  const levelAt = levelsFor(selection, dataset);
  const own = ofEachAsset((asset, month) => {
    const level = levelAt(asset, month - lagMonths);
    if (!changeMonths) return level;
    const earlier = levelAt(asset, month - lagMonths - changeMonths);
    return earlier === 0 ? NaN : (level - earlier) / Math.abs(earlier);
  });
  const sectors = sector && attributeFor(selection, sector);
  return (assets, month) => {
    const values = own(assets, month);
    if (!sectors) return values;
    const peers = Map.groupBy(values, (_, place) => sectors[assets[place]]);
    const means = new Map(
      Array.from(peers, ([name, all]) => [name, name === undefined ? NaN : mean(all.filter(isPresent))]),
    );
    return values.map((value, place) => value - (means.get(sectors[assets[place]]) ?? NaN));
  };
}

function attribute(selection: SelectionInputs, signal: SignalOf<'attribute'>): Measure {
  const texts = attributeFor(selection, signal);
  const values = texts.map(attributeNumber);
  const odd = texts.find((text, asset) => text !== undefined && /\d/.test(text) && !isPresent(values[asset]));
  if (odd !== undefined || !values.some(isPresent)) {
    throw new InputError(
      `The attribute ${quoted(signal.field)} holds ${quoted(odd ?? texts.find(Boolean) ?? '')}, which is not a plain number.`,
      'Choose an attribute with numbers such as 7.5.',
    );
  }
  return ofEachAsset((asset) => values[asset]);
}

function composite(selection: SelectionInputs, { parts }: SignalOf<'composite'>): Measure {
  const measures = parts.map(({ signal }) => measureOf(selection, signal));
  return (assets, month) => {
    const whole = measured(measures, assets, month);
    const ranks = whole.values.map(rankShares);
    const totals = new Map(
      whole.assets.map((asset, place) => [
        asset,
        parts.reduce((total, { weight }, part) => total + weight * ranks[part][place], 0),
      ]),
    );
    return Float64Array.from(assets, (asset) => totals.get(asset) ?? NaN);
  };
}

/** For each asset, the signal at the end of each of the panel's months. */
function signalTable({ panel, origin, context, remarks }: SelectionInputs, signal: PriceSignal): Float64Array[] {
  const { values, failures = [] } = context.keep('signal', { origin, signal }, () =>
    priceSignal(panel, signal, context),
  );
  remarks.push(...ifAnyMonth({ type: 'failed-fits', months: failures }));
  return values.map((own) => own.values);
}

export function measureOf(selection: SelectionInputs, signal: Signal): Measure {
  if (signal.type === 'score') return score(selection, signal);
  if (signal.type === 'attribute') return attribute(selection, signal);
  if (signal.type === 'composite') return composite(selection, signal);
  const byAsset = signalTable(selection, signal);
  return (assets, month) => acrossAssets(byAsset, assets, month - selection.panel.first);
}
