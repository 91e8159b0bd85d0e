import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  readTypedDay,
  readTypedMonth,
  readTypedNumber,
  requireTypedNumber,
  requireTypedSum,
  typedNumber,
} from '../../src-main/display/typed-values';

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

test.for([
  ['500.000', 'de-DE', 500_000],
  ['500,000', 'en-GB', 500_000],
  ['1.500.000', 'en-GB', 1_500_000],
  ['500.00', 'en-GB', 500],
  ['250k', 'en-GB', 250_000],
  ['€1,5m', 'de-DE', 1_500_000],
  ['eur 40 000', 'fr-FR', 40_000],
  ['-2,000', 'en-US', -2000],
])('the sum %s, typed in %s, is EUR %d', ([typed, locale, sum]) => {
  expect(requireTypedSum(typed, locale, 'EUR')).toBe(sum);
});

test.for([
  ['500.000', 'en-US', 'Is "500.000" 500000, or 500?'],
  ['€ 12.500', 'en-GB', '12500, or 12.5?'],
  ['-1,234 EUR', 'de-DE', '-1234, or -1,2340?'],
  ['$400', 'en-US', 'This sum is in EUR'],
  ['400 CHF', 'en-US', 'This sum is in EUR'],
  ['lots', 'en-US', 'is not a number'],
])('the sum %s, typed in %s, is not guessed at', ([typed, locale, words]) => {
  expect(() => requireTypedSum(typed, locale, 'EUR')).toThrow(words);
});

test('a count such as 1.000 is asked about, and a ratio or a percentage with three decimals is not', () => {
  expect(() => requireTypedNumber('1.000', 'en-GB')).toThrow('1000, or 1?');
  expect([requireTypedNumber('1.125', 'en-GB'), requireTypedNumber('1.000', 'en-GB', '%')]).toEqual([1.125, 1]);
});

test('millions are read in each language, and a word that is no currency is not taken for one', () => {
  expect(
    ['1,5 Mio', '1,5 Mio. EUR', 'EUR 1,5 mill.', '0,0015 Mrd'].map((text) => requireTypedSum(text, 'de', 'EUR')),
  ).toEqual(Array(4).fill(1_500_000));
  expect(() => requireTypedSum('1,5 Mio USD', 'de', 'EUR')).toThrow('This sum is in EUR');
  expect(() => requireTypedSum('5 foo', 'de', 'EUR')).toThrow('is not a number');
});

test('a day is read as it is typed, and a month alone is none', () => {
  const typed = ['3 Mar 2024', '3. März 24', '03.03.2024', '2024-03-03', 'March 3rd, 2024'];
  expect(typed.map((text) => readTypedDay(text, 'de'))).toEqual(Array(5).fill('2024-03-03'));
  expect(['en-US', 'en-GB'].map((locale) => readTypedDay('3/4/2024', locale))).toEqual(['2024-03-04', '2024-04-03']);
  expect(['Mar 2024', '2024-03', '30 Feb 2024', ''].map((text) => readTypedDay(text, 'en'))).toEqual(
    Array(4).fill(null),
  );
});
