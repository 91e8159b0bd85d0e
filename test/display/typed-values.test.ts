import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { readTypedMonth, readTypedNumber, typedNumber } from '../../src-main/display/typed-values';

test.for([
  ['12.5', 'de-DE', '', 12.5],
  ['12,5', 'en-GB', '', 12.5],
  ['1,250', 'en-GB', '', 1250],
  ['1,250', 'de-DE', '', 1.25],
  ['1.250', 'de-DE', '', 1250],
  ['0,125', 'en-GB', '', 0.125],
  ['1.250.000,50', 'en-GB', '', 1_250_000.5],
  ['1 250 000', 'nb-NO', '', 1_250_000],
  ["1'250.5", 'de-CH', '', 1250.5],
  ['12,50,000', 'en-IN', '', 1_250_000],
  ['€250k', 'en-GB', '', 250_000],
  ['1,5 m', 'fr-FR', '', 1_500_000],
  ['−3 %', 'en-GB', '%', -3],
  ['.5', 'en-GB', '%', 0.5],
  ['25 bps', 'en-GB', '% a year', 0.25],
  ['0.1%', 'en-GB', 'bps', 10],
  ['12 months', 'en-GB', 'months', 12],
  ['12%', 'en-GB', 'months', null],
  ['1,2,3', 'en-GB', '', null],
  ['1.250.5', 'en-GB', '', null],
  ['12 5', 'en-GB', '', null],
  ['twelve', 'en-GB', '', null],
  ['', 'en-GB', '', null],
])('%s typed in %s, in a box of "%s", is %s', ([typed, locale, unit, value]) => {
  expect(readTypedNumber(typed, locale, unit)).toBe(value);
});

test('a number reads back as it is shown, in any locale', async () => {
  const locales = fc.constantFrom('en-US', 'de-DE', 'de-CH', 'fr-FR', 'nb-NO', 'en-IN', 'ar-EG', 'ja-JP');
  await fc.assert(
    fc.property(fc.integer({ min: -1e12, max: 1e12 }), fc.nat(6), locales, (whole, places, locale) => {
      const value = Number(`${whole}e-${places}`);
      expect(readTypedNumber(typedNumber(value, locale), locale)).toBe(value);
    }),
  );
});

test.for([
  'Mar 2024',
  'march 24',
  'März 2024',
  'mars 2024',
  '3/2024',
  '03.24',
  '2024-3',
  '202403',
  '2024年3月',
  '31.03.2024',
  '3/31/2024',
  '1st March 2024',
  '2024-03-31',
])('%s is March 2024', (typed) => expect(readTypedMonth(typed, 'en-GB')).toBe('2024-03'));

test('the locale settles only what is in doubt, and a year alone needs to know its end', () => {
  expect(['en-US', 'en-GB'].map((locale) => readTypedMonth('3/4/2024', locale))).toEqual(['2024-03', '2024-04']);
  expect(readTypedMonth('enero de 2020', 'es-ES')).toBe('2020-01');
  expect(['first', 'last', undefined].map((end) => readTypedMonth('2020', 'en-GB', end))).toEqual([
    '2020-01',
    '2020-12',
    null,
  ]);
  for (const typed of ['13/2024', 'Ma 2024', 'March', 'soon', '2024-00', '3/202'])
    expect(readTypedMonth(typed, 'en-GB')).toBeNull();
});
