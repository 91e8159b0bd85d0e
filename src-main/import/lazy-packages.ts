// Each is loaded at first use: together they take longer to load than a plain CSV file takes to read.
import { createRequire } from 'node:module';
import type * as SheetJs from '@e965/xlsx';
import type AdmZip from 'adm-zip';
import type Chardet from 'chardet';
import type Iconv from 'iconv-lite';
import type * as Minizlib from 'minizlib';
import type Papa from 'papaparse';
import { lazy } from '../core/caching';

const load = createRequire(import.meta.url);

export const packages = {
  sheetJs: lazy(() => load('@e965/xlsx') as typeof SheetJs),
  admZip: lazy(() => load('adm-zip') as typeof AdmZip),
  chardet: lazy(() => load('chardet') as typeof Chardet),
  iconv: lazy(() => load('iconv-lite') as typeof Iconv),
  minizlib: lazy(() => load('minizlib') as typeof Minizlib),
  zlib: lazy(() => process.getBuiltinModule('node:zlib')),
  crypto: lazy(() => process.getBuiltinModule('node:crypto')),
  papa: lazy(() => load('papaparse') as typeof Papa),
};
