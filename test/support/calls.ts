import { unwrap } from '../../src-main/contract/basics/errors';

/** What a page does with the service, given a way to send one call. */
export function callsThrough(send) {
  const call = async (name, input = {}, progress = undefined) => unwrap(await send(name, input, progress));
  async function upload(content, name = 'fund.csv') {
    const bytes = Buffer.from(content);
    const { id } = await call('upload.begin', { name, size: bytes.length });
    for (let start = 0; start < bytes.length; start += 3 << 20)
      await call('upload.append', { id, base64: bytes.toString('base64', start, start + (3 << 20)) });
    return [id];
  }
  return {
    call,
    upload,
    refusal: async (name, input = {}) => (await send(name, input)).problem,
    add: async (content, options = {}) =>
      (await call('import.commit', { files: await upload(content), choices: {}, name: 'Fund', ...options })).id,
  };
}

export function callsTo(address) {
  const url = new URL(address);
  const headers = { authorization: `Bearer ${url.searchParams.get('token')}` };
  return callsThrough(async (name, input) => {
    const response = await fetch(`${url.origin}/api/${name}`, { method: 'POST', headers, body: JSON.stringify(input) });
    return JSON.parse((await response.text()).trim().split('\n').at(-1));
  });
}

/** Daily prices in which each cell can be told from its place. */
export const priceAt = (row, column) => 100 + column + row / 4;

export function pricesCsv(rows, columns = 1) {
  const line = (first, cell) => [first, ...Array.from({ length: columns }, (_, column) => cell(column))].join();
  const dayAt = (row) => new Date(Date.UTC(2000, 0, 3 + row)).toISOString().slice(0, 10);
  const body = Array.from({ length: rows }, (_, row) => line(dayAt(row), (column) => priceAt(row, column)));
  return [line('Date', (column) => `Fund ${column} NAV`), ...body].join('\n');
}

export const studyTitled = (title) => ({ format: 1, title, data: {}, strategies: [] });
