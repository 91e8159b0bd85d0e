import { expect, test } from 'vitest';
import { ENGLISH } from '../../src-main/display/languages/english';
import { CATALOGUES, Phrasebook, faultInPhrase, placeholdersOf } from '../../src-main/display/languages/phrasebook';
import { CRISES } from '../../src-main/views/building/track-record';

test.for(Object.entries(CATALOGUES))('%s has every phrase, with the same values in each', ([, catalogue]) => {
  const shapeOf = (phrases) =>
    Object.fromEntries(
      Object.entries(phrases).map(([key, phrase]) => [key, phrase.trim() ? placeholdersOf(phrase) : null]),
    );
  expect(shapeOf(catalogue)).toEqual(shapeOf(ENGLISH));
});

test('every crisis has a name in the catalogue', () => {
  expect(CRISES.filter(([name, first]) => !(name in ENGLISH) || name !== `crisis.${first.slice(0, 4)}`)).toEqual([]);
});

test('plurals, months and numbers follow the language', () => {
  const said = (language, locale) => {
    const words = new Phrasebook(language, locale);
    return [
      words.say('outlook.after', { years: 1 }),
      words.say('outlook.after', { years: 10 }),
      words.longMonth(2025 * 12 + 2),
      words.percent(-0.1234).replace(/\s/, ' '),
    ];
  };
  expect(said('de', 'de-DE')).toEqual(['Nach einem Jahr', 'Nach 10 Jahren', 'März 2025', '−12,3 %']);
  expect(said('fr', 'fr-FR')).toEqual(['Après un an', 'Après 10 ans', 'mars 2025', '−12,3 %']);
  expect(said('nb', 'nb-NO')).toEqual(['Etter ett år', 'Etter 10 år', 'mars 2025', '−12,3 %']);
});

test("a firm's own wording stands in for a phrase, unless it asks for a value that the phrase lacks", () => {
  expect(new Phrasebook('de', 'de-DE', { asOf: 'Stichtag {date}' }).say('asOf', { date: 'heute' })).toBe(
    'Stichtag heute',
  );
  expect(faultInPhrase('asOf', 'Stichtag {day}')).toContain('no value {day}');
});
