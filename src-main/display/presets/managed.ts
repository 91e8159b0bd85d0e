import type { Forecast } from '../../contract/strategies/forecast';
import type { ManagedStrategy } from '../../contract/strategies/strategy';
import type { PresetLabel } from './preset';

export type ManagedSettings = Omit<ManagedStrategy, 'name' | 'type' | 'of'>;

export interface ManagedPreset extends PresetLabel {
  settings: ManagedSettings;
}

export const MONTHLY_FORECAST: Forecast = { type: 'rolling-months', months: 18 };

/** The first is the default. */
export const MANAGED_PRESETS: ManagedPreset[] = [
  {
    name: 'Volatility target',
    summary: 'Holds less when markets turn rough, aiming at 12% volatility. Real time, no leverage, with costs.',
    source: 'Common practice',
    leads: true,
    settings: {
      forecast: { type: 'ewma', lambda: 0.94 },
      power: 1,
      scale: { type: 'target', volatility: 0.12 },
      maxExposure: 1,
      costBps: 10,
    },
  },
  {
    name: 'Variance scaling, real time',
    summary: "Scales by last month's variance, using only what was known then. Up to 150% invested, with costs.",
    source: 'After Moreira and Muir (2017)',
    settings: {
      forecast: { type: 'realized-month' },
      power: 2,
      scale: { type: 'match-expanding', minMonths: 120 },
      maxExposure: 1.5,
      costBps: 10,
      borrowSpreadBps: 50,
    },
  },
  {
    name: 'Variance scaling, as published',
    summary: "The paper's test: no cap, no costs, and a scale fitted to the whole period. Looks ahead.",
    source: 'Moreira and Muir (2017)',
    settings: {
      forecast: { type: 'realized-month' },
      power: 2,
      scale: { type: 'match-in-sample' },
      turnover: 'target',
    },
  },
  {
    name: 'Six-month volatility target',
    summary: 'Aims at 12% volatility from six months of daily returns. Made for momentum; no cap and no costs.',
    source: 'Barroso and Santa-Clara (2015)',
    settings: { forecast: { type: 'rolling', days: 126 }, power: 1, scale: { type: 'target', volatility: 0.12 } },
  },
  {
    name: 'Own-volatility weighting',
    summary: 'Aims at 10% volatility from a slow, steady forecast. No cap and no costs.',
    source: 'du Plessis and Hallerbach',
    settings: { forecast: { type: 'ewma', lambda: 0.9836 }, power: 1, scale: { type: 'target', volatility: 0.1 } },
  },
  {
    name: 'GARCH target, weekly',
    summary: 'Aims at 12% volatility from a fitted model. Trades a day late, and only if the change is over 10%.',
    source: 'After Bollerslev (1986)',
    settings: {
      forecast: { type: 'garch' },
      power: 1,
      scale: { type: 'target', volatility: 0.12 },
      maxExposure: 1,
      costBps: 10,
      rebalanceWeeks: 1,
      delayDays: 1,
      band: 0.1,
    },
  },
];

/** The nearest settings that monthly data allows. */
export function byMonths<Settings extends ManagedSettings>(settings: Settings): Settings {
  const forecast = settings.forecast.type === 'rolling-months' ? settings.forecast : MONTHLY_FORECAST;
  return { ...settings, forecast, rebalanceWeeks: undefined, delayDays: undefined };
}

/** A preset for a base. Without daily data it works by months, as the gallery says. */
export function presetSettings({ settings }: ManagedPreset, isDaily: boolean): ManagedSettings {
  return structuredClone(isDaily ? settings : byMonths(settings));
}
