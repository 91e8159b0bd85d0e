import { isUtf8 } from 'node:buffer';
import type { Encoding } from '../contract/data/import-choices';
import { sum } from '../core/stats/basics/moments';
import { packages } from './lazy-packages';

interface EastAsianEncoding {
  encoding: Encoding;
  /** Whether two bytes are one of the few thousand characters in everyday use. */
  isEveryday: (lead: number, trail: number) => boolean;
  /** The characters that tables of prices are most often written in. */
  frequent: RegExp;
}

const between = (byte: number, least: number, most: number): boolean => byte >= least && byte <= most;
const JAPANESE =
  /[\u30a1-\u30fc年月日付基準価額格終始高安値出来分配金純資産総円株式債券国内外投信託銘柄名本利回指数率前比世界先進新興米]/g;
const EAST_ASIAN: EastAsianEncoding[] = [
  {
    encoding: 'shift_jis',
    isEveryday: (lead) => between(lead, 0x81, 0x83) || between(lead, 0x88, 0x98),
    frequent: JAPANESE,
  },
  {
    encoding: 'gbk',
    isEveryday: (lead, trail) => trail > 0xa0 && (between(lead, 0xa1, 0xa3) || between(lead, 0xb0, 0xd7)),
    frequent:
      /[年月日期时间基金净值单位累计收开盘价最高低成交量额涨跌幅股票债券指数代码名称中国证上海深沪混合增长率益货币华夏易方达银行分红元]/g,
  },
  {
    encoding: 'big5',
    isEveryday: (lead) => between(lead, 0xa1, 0xc6),
    frequent:
      /[年月日期時間基金淨值單位累計收開盤價最高低成交量額漲跌幅股票債券指數代碼號名稱中國證台臺灣全球平衡報酬率益貨幣元大富邦泰配息銀行]/g,
  },
  {
    encoding: 'euc-kr',
    isEveryday: (lead, trail) => trail > 0xa0 && between(lead, 0xb0, 0xc8),
    frequent: /[년월일자날짜기준가격종시고저거래량펀드주식채권형지수익률명코스피한국삼성전미래에셋증투신탁배당금원]/g,
  },
  {
    encoding: 'euc-jp',
    isEveryday: (lead, trail) => trail > 0xa0 && (between(lead, 0xa1, 0xa5) || between(lead, 0xb0, 0xcf)),
    frequent: JAPANESE,
  },
];

/** From 0 to 2: the shares of the characters that are everyday ones and frequent ones. 0 if the bytes do not fit. */
function fitOf(bytes: Buffer, { encoding, isEveryday, frequent }: EastAsianEncoding): number {
  const text = packages.iconv().decode(bytes, encoding);
  if (text.includes('\ufffd')) return 0;
  let [count, everyday, joined, previous] = [0, 0, 0, 0];
  for (let at = 0; at < bytes.length; at++) {
    const before = previous;
    previous = bytes[at];
    // Half-width katakana take one byte, and say nothing: other alphabets' capitals have the same.
    if (bytes[at] < 0x80 || (encoding === 'shift_jis' && between(bytes[at], 0xa1, 0xdf))) continue;
    count++;
    if (isEveryday(bytes[at], bytes[at + 1])) everyday++;
    // An accent inside a Western word can pair with the next letter, but stands among Latin letters.
    if (bytes[at + 1] < 0x80 && /[a-z]/i.test(String.fromCharCode(before, bytes[at + 2] ?? 0))) joined++;
    at++;
  }
  const frequentShare = (text.match(frequent)?.length ?? 0) / count;
  if (count < 2 || joined > count / 2 || (frequentShare < 0.2 && (everyday < count * 0.95 || count < 4))) return 0;
  return everyday / count + frequentShare;
}

/** The Chinese, Japanese or Korean encoding that some whole words are in, if they are in one. */
export function eastAsianEncodingOf(bytes: Buffer): Encoding | undefined {
  const fits = EAST_ASIAN.map((candidate) => fitOf(bytes, candidate));
  const best = Math.max(...fits);
  // Capitals in Cyrillic or Greek can fit by chance, but not with any of the frequent characters.
  const mayBeCapitals = bytes.every((byte) => byte < 0x80 || between(byte, 0xc0, 0xdf));
  return best > (mayBeCapitals ? 1.15 : 0.95) ? EAST_ASIAN[fits.indexOf(best)].encoding : undefined;
}

/** Western, Central European, Cyrillic, Turkish, Greek and the original: in order of how many users have them. */
const DOS_CODE_PAGES = ['cp850', 'cp852', 'cp866', 'cp857', 'cp737', 'cp437'];

/**
 * Scores how wrong a decoding looks, by what no real name has: box-drawing signs, capitals inside words, mixed
 * alphabets and runs of accents.
 */
function oddnessOf(text: string): number {
  const oddities = [
    /[^\p{L}\x20-\x7e]|[ªºµƒ]/gu,
    /\p{Ll}(?![A-Z])\p{Lu}|\p{L}(?![A-Z])\p{Lu}\p{Ll}/gu,
    /[A-Za-z][\p{sc=Cyrillic}\p{sc=Greek}]|[\p{sc=Cyrillic}\p{sc=Greek}][A-Za-z]/gu,
    /[\u00c0-\u024f]{3}|[þÞðÐ]/g,
  ];
  return sum(oddities.map((oddity) => text.match(oddity)?.length ?? 0));
}

/** The names in a zip that Windows made are in the DOS code page of its language, which the zip does not state. */
export function decodeFileNames(names: readonly Buffer[]): string[] {
  const legacy = Buffer.concat(names.filter((name) => !isUtf8(name)).flatMap((name) => [name, Buffer.from('\n')]));
  if (legacy.length === 0) return names.map((name) => name.toString().normalize());
  const iconv = packages.iconv();
  const oddness = DOS_CODE_PAGES.map((page) => oddnessOf(iconv.decode(legacy, page).replaceAll('\n', ' ')));
  const least = Math.min(...oddness);
  const encoding = eastAsianEncodingOf(legacy) ?? DOS_CODE_PAGES[oddness.indexOf(least)];
  return names.map((name) => (isUtf8(name) ? name.toString() : iconv.decode(name, encoding)).normalize());
}
