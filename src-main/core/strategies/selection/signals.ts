import type { Month } from '../../../contract/basics/calendar';
import { InputError } from '../../../contract/basics/errors';
import { quoted } from '../../../contract/basics/wording';
import type { Signal, SignalOf } from '../../../contract/study/signal';
import { attributeNumber } from '../../series/attributes';
import { valueAt } from '../../series/monthly';
import { ifAnyMonth } from '../../series/remarks';
import { isPresent } from '../../stats/missing';
import { mean } from '../../stats/moments';
import { rankShares } from '../../stats/ranks';
import { attributeFor, levelsFor, type SelectionInputs } from './facts';
import { priceSignal } from './price-signals';

/** A new list, with a value for each of the given assets at a month's end; NaN where one has none. It may depend on the others given. */
export type Measure = (assets: readonly number[], month: Month) => number[];

/** The assets that have a value by every measure, and those values by measure. */
export function measured(
  measures: readonly Measure[],
  assets: readonly number[],
  month: Month,
): { assets: number[]; values: number[][] } {
  const all = measures.map((measure) => measure(assets, month));
  const kept = assets.slice();
  // Each list in turn is rid of the places that one of them lacks.
  for (const judged of all) {
    const others = all.filter((values) => values !== judged);
    let count = 0;
    for (let place = 0; place < kept.length; place++) {
      if (!isPresent(judged[place])) continue;
      for (let which = 0; which < others.length; which++) others[which][count] = others[which][place];
      judged[count] = judged[place];
      kept[count++] = kept[place];
    }
    for (const list of [kept, ...all]) list.length = count;
  }
  return { assets: kept, values: all };
}

function score(selection: SelectionInputs, { dataset, lagMonths, changeMonths, sector }: SignalOf<'score'>): Measure {
  const levelAt = levelsFor(selection, dataset);
  const own = (asset: number, month: Month): number => {
    const level = levelAt(asset, month - lagMonths);
    if (!changeMonths) return level;
    const earlier = levelAt(asset, month - lagMonths - changeMonths);
    return earlier === 0 ? NaN : (level - earlier) / Math.abs(earlier);
  };
  const sectors = sector && attributeFor(selection, sector);
  return (assets, month) => {
    const values = assets.map((asset) => own(asset, month));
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
  return (assets) => assets.map((asset) => values[asset]);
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
    return assets.map((asset) => totals.get(asset) ?? NaN);
  };
}

export function measureOf(selection: SelectionInputs, signal: Signal): Measure {
  if (signal.type === 'score') return score(selection, signal);
  if (signal.type === 'attribute') return attribute(selection, signal);
  if (signal.type === 'composite') return composite(selection, signal);
  const { panel, origin, context, remarks } = selection;
  const { values, failures = [] } = context.keep('signal', { origin, signal }, () =>
    priceSignal(panel, signal, context),
  );
  remarks.push(...ifAnyMonth({ type: 'failed-fits', months: failures }));
  return (assets, month) => {
    const found = new Array<number>(assets.length);
    for (let place = 0; place < assets.length; place++) found[place] = valueAt(values[assets[place]], month);
    return found;
  };
}
