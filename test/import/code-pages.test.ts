import AdmZip from 'adm-zip';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { read } from '../support/data';
import { growths, lines, tradingDays } from '../support/files';

const ROWS = ['2024-01-31,100', '2024-02-29,101', '2024-03-31,103'];

test.for([
  ['shift_jis', '日付', '日本株式ファンド'],
  ['shift_jis', 'Date', 'ひふみプラス'],
  ['shift_jis', '日付', 'ｸﾞﾛｰﾊﾞﾙ債券'],
  ['shift_jis', 'Date', '東京海上'],
  ['euc-jp', '日付', '世界債券ファンド'],
  ['gbk', '日期', '华夏成长混合'],
  ['gbk', 'Date', '贵州茅台'],
  ['gbk', '日期', 'Alpha'],
  ['big5', '日期', '元大台灣卓越'],
  ['big5', 'Date', '台積電'],
  ['euc-kr', '날짜', '삼성전자'],
  ['windows-1252', 'Dato', 'Høyrente Østfold'],
  ['windows-1252', 'Datum', 'Größe Österreich Ähre'],
  ['windows-1252', 'Date', 'Société Générale Équilibré'],
  ['windows-1251', 'Дата', 'Фонд акций'],
  ['windows-1251', 'ДАТА', 'СБЕРБАНК'],
])('text in %s: %s, %s', ([encoding, date, name]) => {
  expect(read(iconv.encode(lines(`${date},${name}`, ...ROWS), encoding)).columns[0].name).toBe(name);
});

test('the first foreign name may come far into the file', () => {
  const rows = (name) => tradingDays(300).map((date, row) => `${name},${date},${100 + row}`);
  const file = lines('Name,Date,Price', ...rows('Alpha'), ...rows('日本株式'));
  expect(Object.keys(growths(read(iconv.encode(file, 'shift_jis'))))).toEqual(['Alpha', '日本株式']);
});

test.for([
  ['cp850', ['Høyrente', 'Société Générale']],
  ['cp437', ['Müller & Söhne', 'Möller']],
  ['cp865', ['Ørsted', 'Blå Fjord']],
  ['cp852', ['Spółki Wzrostu', 'Český dluhopisový']],
  ['cp866', ['Сбербанк', 'Фонд акций']],
  ['cp932', ['日本株式', '世界債券ファンド']],
  ['cp936', ['沪深指数', '华夏成长']],
  ['cp950', ['台灣高股息', '全球債券']],
  ['utf8', ['Société', '日本株式']],
])('a zip whose names are in %s', ([encoding, names]) => {
  const decoder = {
    efs: encoding === 'utf8',
    encode: (name) => iconv.encode(name, encoding),
    decode: (bytes) => iconv.decode(bytes, encoding),
  };
  const zip = new AdmZip(undefined, { decoder, noSort: true });
  for (const name of names) zip.addFile(`${name}.csv`, Buffer.from(lines('Date,Close', ...ROWS)));
  expect(Object.keys(growths(read(zip.toBuffer())))).toEqual(names);
});
