import { z } from '../basics/schema';
import type { ValueForm } from '../data/value-forms';
import { datasetKeySchema } from './references';

export const PUBLISHERS = {
  french: {
    name: "Kenneth French's data library",
    address: 'mba.tuck.dartmouth.edu/pages/faculty/ken.french/data_library.html',
  },
  globalQ: { name: "Hou, Xue and Zhang's q-factors", address: 'global-q.org/factors.html' },
  odegaard: {
    name: "Bernt Arne Ødegaard's data for the Oslo Stock Exchange",
    address: 'ba-odegaard.no/financial_data',
  },
  aqr: { name: "AQR's data sets", address: 'aqr.com/Insights/Datasets' },
  own: { name: 'your own data', address: 'saved as CSV under this name, with a column of dates' },
};

interface PublicFile {
  /** As it is published, without its extension. */
  name: string;
  /**
   * Matches the file's name, in lower case and without its extension. Needed only where that may differ from `name`.
   */
  pattern?: RegExp;
  frequency: 'daily' | 'monthly';
  /** The dataset can do without it. */
  isOptional?: boolean;
}

export interface PublicData {
  label: string;
  publisher: keyof typeof PUBLISHERS;
  /** A daily file comes before its monthly one. */
  files: PublicFile[];
  /** The columns that a file must have to be the right one. */
  columns: string[];
  /** Without it, the form is read from the file. */
  values?: ValueForm;
  /** For a file whose name does not show that its returns are over cash. */
  basis?: 'excess';
}

function french(label: string, columns: string[], daily: string, monthly?: string): PublicData {
  const files: PublicFile[] = [{ name: daily, frequency: 'daily' }];
  if (monthly) files.push({ name: monthly, frequency: 'monthly' });
  return { label, publisher: 'french', files, columns, values: 'returns-percent' };
}

function industries(count: number): PublicData {
  const pattern = new RegExp(`^${count}_industr.*daily`);
  return {
    label: `${count} US industries`,
    publisher: 'french',
    files: [{ name: `${count}_Industry_Portfolios_daily`, pattern, frequency: 'daily' }],
    columns: ['Food', 'Beer', 'Util'],
  };
}

export const PUBLIC_DATA = {
  threeFactors: french(
    'US three factors',
    ['Mkt-RF', 'SMB', 'HML', 'RF'],
    'F-F_Research_Data_Factors_daily',
    'F-F_Research_Data_Factors',
  ),
  momentum: french('US momentum', ['Mom'], 'F-F_Momentum_Factor_daily', 'F-F_Momentum_Factor'),
  fiveFactors: french(
    'US five factors',
    ['RMW', 'CMA'],
    'F-F_Research_Data_5_Factors_2x3_daily',
    'F-F_Research_Data_5_Factors_2x3',
  ),
  deciles: french(
    'US momentum deciles',
    ['Hi PRIOR', 'Lo PRIOR'],
    '10_Portfolios_Prior_12_2_Daily',
    '10_Portfolios_Prior_12_2',
  ),
  europe: french('European momentum', ['WML'], 'Europe_MOM_Factor_Daily'),
  japan: french('Japanese momentum', ['WML'], 'Japan_MOM_Factor_Daily'),
  industries49: industries(49),
  industries30: industries(30),
  qFactors: {
    label: 'US q-factors',
    publisher: 'globalQ',
    files: [
      { name: 'q5_factors_daily', pattern: /^q5_factors_daily/, frequency: 'daily' },
      { name: 'q5_factors_monthly', pattern: /^q5_factors_monthly/, frequency: 'monthly' },
    ],
    columns: ['R_MKT', 'R_ME', 'R_IA', 'R_ROE'],
    values: 'returns-percent',
  },
  oslo: {
    label: 'Oslo factors',
    publisher: 'odegaard',
    files: [
      { name: 'pricing_factors_daily', frequency: 'daily', isOptional: true },
      { name: 'pricing_factors_monthly', frequency: 'monthly' },
    ],
    columns: ['SMB', 'HML', 'PR1YR', 'UMD'],
    values: 'returns',
  },
  againstBeta: {
    label: 'Betting against beta',
    publisher: 'aqr',
    files: [
      {
        name: 'Betting-Against-Beta-Equity-Factors-Monthly',
        pattern: /^(betting.against.beta|aqr.bab).*monthly/,
        frequency: 'monthly',
      },
    ],
    columns: ['USA'],
  },
  carry: {
    label: 'Currency carry',
    publisher: 'own',
    files: [{ name: 'g10_carry_daily', frequency: 'daily' }],
    columns: ['Carry'],
    values: 'returns',
    basis: 'excess',
  },
  shares: {
    label: 'US shares',
    publisher: 'own',
    files: [{ name: 'sp500_adjclose_wide', frequency: 'daily' }],
    columns: [],
    values: 'prices',
  },
} satisfies Record<string, PublicData>;
export type PublicDataName = keyof typeof PUBLIC_DATA;

interface Paper {
  authors: string;
  year?: number;
  title: string;
  /** What can be reproduced, and on what. */
  scope: string;
  needs: PublicDataName[];
  /** Optional datasets, each of which adds figures. */
  uses: PublicDataName[];
}

export const PAPER_NAMES = [
  'moreira-muir',
  'du-plessis-hallerbach',
  'haavik-overgaard',
  'bakken-horvei',
  'bekker',
] as const;
export type PaperName = (typeof PAPER_NAMES)[number];

export const PAPERS: Record<PaperName, Paper> = {
  'moreira-muir': {
    authors: 'Moreira and Muir',
    year: 2017,
    title: 'Volatility-Managed Portfolios',
    scope:
      "US factors scaled by last month's variance, 1926 to 2015. Stand-ins can be given for betting against beta, and for the daily excess returns of a currency carry trade, in a column named Carry.",
    needs: ['threeFactors', 'momentum'],
    uses: ['fiveFactors', 'qFactors', 'againstBeta', 'carry'],
  },
  'du-plessis-hallerbach': {
    authors: 'du Plessis and Hallerbach',
    title: 'Volatility weighting applied to momentum strategies',
    scope:
      'Momentum among 49 US industries, 1969 to 2012. If that file starts too late, the 30 industries stand in before 1994.',
    needs: ['industries49', 'threeFactors', 'momentum'],
    uses: ['industries30'],
  },
  'haavik-overgaard': {
    authors: 'Haavik and Øvergaard',
    year: 2018,
    title: 'Managing the risk of momentum on the Oslo Stock Exchange',
    scope:
      'Momentum held at 12% volatility in Oslo, Europe, Japan and the US. Where momentum in Oslo has no daily returns, monthly ones stand in to measure its risk.',
    needs: ['oslo', 'europe', 'japan'],
    uses: ['deciles', 'threeFactors'],
  },
  'bakken-horvei': {
    authors: 'Bakken and Horvei',
    year: 2022,
    title: 'Does Volatility Timing Enhance Portfolio Performance?',
    scope:
      "Oslo's factors scaled by their variance, 1981 to 2020. For a factor with no daily returns, monthly ones stand in to measure risk.",
    needs: ['oslo'],
    uses: [],
  },
  bekker: {
    authors: 'Bekker',
    year: 2014,
    title: 'Low-risk as a useful factor for the construction of an equity portfolio',
    scope:
      'Fifths by four measures of risk, 1994 to 2013. Its European shares are not public, so 49 US industries stand in. Adjusted closes of US shares, a column each, are a nearer stand-in.',
    needs: ['industries49', 'threeFactors'],
    uses: ['momentum', 'shares'],
  },
};

export const PAPER_QUESTION = 'How close is it to the paper?';

/** For a study that reproduces a paper: which paper, and the study's name for each of its datasets. */
export const reproductionSchema = z.strictObject({
  name: z.enum(PAPER_NAMES),
  data: z.partialRecord(z.enum(Object.keys(PUBLIC_DATA) as [PublicDataName]), datasetKeySchema),
});

export interface WantedFile extends PublicFile {
  data: PublicDataName;
  publisher: PublicData['publisher'];
}

export function filesFor(paper: PaperName): WantedFile[] {
  const { needs, uses } = PAPERS[paper];
  return [...needs, ...uses].flatMap((data) => {
    const { files, publisher }: PublicData = PUBLIC_DATA[data];
    return files.map((file) => ({ ...file, data, publisher, isOptional: file.isOptional || uses.includes(data) }));
  });
}

/** Allows for a folder, a zip, and the number that a browser adds to a second download. */
export function isFileOf({ name, pattern }: PublicFile, fileName: string): boolean {
  const stem = fileName.toLowerCase().replace(/^.*\/|(_csv|_txt)?( ?\(\d+\))?\.(csv|txt|zip|xlsx)(\.gz)?$/g, '');
  return pattern ? pattern.test(stem) : stem === name.toLowerCase();
}

/** The required files that are missing, and the other half of any pair of which only one file was given. */
export function missingFiles(paper: PaperName, isGiven: (file: WantedFile) => boolean): WantedFile[] {
  const wanted = filesFor(paper);
  const isBegun = (data: PublicDataName): boolean =>
    PAPERS[paper].uses.includes(data) && wanted.some((file) => file.data === data && isGiven(file));
  return wanted.filter((file) => !isGiven(file) && (!file.isOptional || isBegun(file.data)));
}
