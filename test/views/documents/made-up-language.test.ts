// Every kind of document, in a language whose phrases have no Latin letter. Any that is printed came from somewhere else.
import { IntlMessageFormat } from 'intl-messageformat';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { portfolioSubject } from '../../../src-main/compose/portfolios/portfolio-subject';
import { screensOf } from '../../../src-main/compose/documents/subject-screens';
import { ACCOUNT_PARTS } from '../../../src-main/contract/accounts/subject';
import { attempt } from '../../../src-main/contract/basics/errors';
import { z } from '../../../src-main/contract/basics/schema';
import { CLIENT_TEMPLATES, clientSettingsSchema } from '../../../src-main/contract/documents/client-settings';
import { DEFAULT_BRANDING } from '../../../src-main/contract/documents/report';
import { isSlow } from '../../../src-main/contract/exhibits/view';
import { USUAL_SCREEN } from '../../../src-main/contract/funds/fund-screen';
import { fundFactsheet } from '../../../src-main/display/fund-factsheet';
import { ENGLISH } from '../../../src-main/display/languages/english';
import { clientReport, inLanguage, withExhibit } from '../../../src-main/display/templates';
import { textOfPdf } from '../../support/pdf';
import { bytesOf, libraryContentsOf } from '../../support/service';
import { serviceInProcess } from '../../support/service-in-process';

const CYRILLIC = 'абцдефгхийклмнопярстувшжыз';
const madeUp = (text) => text.replace(/[a-z]/gi, (letter) => CYRILLIC[parseInt(letter, 36) - 10]);

/** The same phrase with its words made up, and its values where they were. */
function translated(parts) {
  return parts
    .map(({ type, value, options }) => {
      if (type === 0) return madeUp(value).replaceAll("'", '’');
      if (type === 7) return '#';
      if (!options) return `{${value}}`;
      const choices = Object.entries(options).map(([key, option]) => `${key} {${translated(option.value)}}`);
      return `{${value}, ${type === 6 ? 'plural' : 'select'}, ${choices.join(' ')}}`;
    })
    .join('');
}

const PHRASES = Object.fromEntries(
  Object.entries(ENGLISH).map(([key, phrase]) => [
    key,
    translated(new IntlMessageFormat(phrase, 'en', undefined, { ignoreTag: true }).getAst()),
  ]),
);

/** What `Intl` writes in French, whose months are none of them English; currencies; and the symbol of a p-value. */
const NOT_WORDS = [
  ...Array.from({ length: 12 }, (_, month) => new Date(2020, month, 15)).flatMap((date) =>
    ['long', 'short'].map((month) => date.toLocaleDateString('fr-FR', { month }).replace('.', '')),
  ),
  ...['et', 'er', 'k', 'M', 'p'],
  ...Intl.supportedValuesOf('currency'),
];

const EVERY_OPTION = Object.fromEntries(
  Object.entries(clientSettingsSchema.shape).flatMap(([key, field]) =>
    field.def.innerType instanceof z.ZodBoolean ? [[key, true]] : [],
  ),
);

let service, funds, subjects, usersTexts;
const withAllExhibits = new Set();

/** Whatever a document may be about. A kind that fits none of them fails, and needs its subject added here. */
async function subjectsOfTheSample({ call }) {
  const contents = await libraryContentsOf(call);
  const [account] = await call('accounts.addSample');
  const [{ id: studyId, study }] = contents.studies;
  const universes = (await call('documents.list', { kind: 'universe' })).map(({ value }) => value);
  const board = { data: {}, years: 3, universes, needsCash: true, screen: USUAL_SCREEN, marked: ['C Fund', 'L 2065'] };
  funds = contents.datasets.find(({ outline }) => outline.series.some(({ name }) => name === 'L 2075'));
  return [
    fundFactsheet(funds, 'L 2075').views[0],
    { kind: 'profile', study, studyId, strategy: 'Volatility target' },
    ...contents.portfolios.map(({ id }) => ({
      kind: 'portfolio',
      part: 'performance',
      ...portfolioSubject(contents, id),
    })),
    { kind: 'portfolio', part: 'design-test', ...portfolioSubject(contents, contents.portfolios[0].id) },
    { kind: 'universes', board, part: 'overview' },
    { kind: 'account', part: ACCOUNT_PARTS[0], of: { account }, period: { span: 'year' } },
    { kind: 'firm', part: 'overview', period: { span: 'year' } },
  ];
}

/** Names and facts. The names that Ballast gives to a new portfolio and to a series that is held are not the user's. */
async function textsOfTheUser({ call }) {
  const details = await Promise.all((await call('datasets.list')).map(({ id }) => call('datasets.detail', { id })));
  const texts = [
    ...(await call('bin.list')).map(({ name }) => name),
    ...(await call('studies.list')).flatMap(({ study }) => study.strategies.map(({ name }) => name)),
    ...(await call('documents.list', { kind: 'account' })).flatMap(({ value }) => [value.custodian, value.number]),
    ...details
      .flatMap(({ outline, attributes }) => [
        outline.series.map(({ name }) => name),
        attributes?.fields ?? [],
        attributes?.rows ?? [],
      ])
      .flat(2),
  ];
  return texts.filter((text) => text && !/^(Proposal|Current portfolio)$|, buy and hold$/.test(text));
}

beforeAll(async () => {
  service = await serviceInProcess(() => {});
  await service.call('documents.save', { kind: 'branding', value: { ...DEFAULT_BRANDING, phrases: { fr: PHRASES } } });
  subjects = await subjectsOfTheSample(service);
  usersTexts = (await textsOfTheUser(service)).sort((a, b) => b.length - a.length);
});
afterAll(() => service.close());

function strayWords(printed) {
  const rest = usersTexts.reduce((text, own) => text.replaceAll(own, ' '), printed);
  return [...new Set(rest.match(/\p{sc=Latin}+/gu))].filter((word) => !NOT_WORDS.includes(word));
}

/** With every exhibit of the subject but the tests of a rule on the past, which are research. */
async function withExhibits(report) {
  const sections = [];
  for (const { key: screen } of screensOf(report.views[0]).filter(
    ({ view }) => !isSlow(view) || view.kind === 'portfolio',
  )) {
    const { value = [] } = await attempt(() => service.call('templates.exhibits', { report, screen }));
    expect(value.filter((offer) => value.some((other) => other !== offer && other.title === offer.title))).toEqual([]);
    for (const { exhibit, title } of value)
      sections.push({ type: 'exhibit', id: `own-${sections.length}`, screen, exhibit, title });
  }
  expect(sections.length).toBeGreaterThan(5);
  return { ...report, document: { ...report.document, sections } };
}

test('a word that is not from the catalogue is found', () => {
  expect(strayWords(`${PHRASES.total} C Fund, déc. 2025, USD 3, Dec 2025, Fund`)).toEqual(['Dec', 'Fund']);
});

test.for(CLIENT_TEMPLATES)('%s prints only the catalogue’s words and the user’s', async (template) => {
  let made = 0;
  for (const subject of subjects) {
    const usual = inLanguage(clientReport(template, madeUp('Title'), subject), 'fr');
    const report = { ...usual, hasCover: true, document: { template, ...EVERY_OPTION } };
    const { value, problem } = await attempt(() => service.call('reports.preview', { report }));
    if (problem)
      expect(problem.message).toMatch(/cannot be made from this subject|is not a proposal|has a volatility target/);
    if (problem) continue;
    const isNew = !withAllExhibits.has(subject);
    withAllExhibits.add(subject);
    const { file } = isNew ? await service.call('reports.preview', { report: await withExhibits(report) }) : value;
    made++;
    expect(strayWords(await textOfPdf(bytesOf(file))), `of a ${subject.kind}`).toEqual([]);
  }
  expect(made, 'subjects that it can be made from').toBeGreaterThan(0);
});

test('so does a fund’s factsheet with the exhibits of its page among its peers', async () => {
  const view = { ...subjects.find(({ kind }) => kind === 'universes'), part: 'fund' };
  view.board = { ...view.board, fund: 'L 2040' };
  const exhibits = (await service.call('views.show', { view })).filter(({ type }) => type !== 'note');
  const report = exhibits.reduce(
    (before, { id, title }) => withExhibit(before, view, id, title),
    inLanguage(fundFactsheet(funds, 'L 2040'), 'fr'),
  );
  expect(exhibits.length).toBeGreaterThan(8);
  expect(strayWords(await textOfPdf(bytesOf((await service.call('reports.preview', { report })).file)))).toEqual([]);
});
