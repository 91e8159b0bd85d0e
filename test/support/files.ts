import { readFileSync } from 'node:fs';
import { fixture } from './places';

export const smallFile = (name) => readFileSync(fixture(`small/${name}`));
export const lines = (...rows) => `${rows.join('\n')}\n`;
export const growths = ({ series }) => Object.fromEntries(series.map(({ name, growth }) => [name, growth]));
export const PLAIN_FILE = lines('Date,Fund', '2023-01-31,100', '2023-02-28,110', '2023-03-31,121');
