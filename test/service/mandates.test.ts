import { expect, onTestFinished, test } from 'vitest';
import { booksIn } from '../../src-main/compute/accounts/library-accounts';
import { Oversight } from '../../src-main/compute/accounts/oversight';
import { valueAccounts } from '../../src-main/compute/accounts/valuation';
import { libraryContext } from '../../src-main/compute/workspace/view-context';
import { Workspace } from '../../src-main/compute/workspace/workspace';
import { parseIsoDay } from '../../src-main/contract/basics/calendar';
import { mandateTable } from '../../src-main/views/accounts/mandate-table';
import { withSampleAccounts } from '../support/sample-accounts';

async function overseen() {
  const service = await withSampleAccounts();
  const workspace = new Workspace({ libraryPath: service.libraryPath, resources: '' });
  onTestFinished(() => workspace.library().close());
  async function look(name, date = '2025-12-31') {
    const [account, oversight] = [
      await service.named('clientAccount', name),
      new Oversight(libraryContext(workspace, 0)),
    ];
    const { prices } = oversight;
    const valued = valueAccounts([booksIn(workspace, account, prices)], 'USD', prices, parseIsoDay(date));
    return { standing: oversight.standing(account.value, valued), model: oversight.model(account.value, valued) };
  }
  return { ...service, look };
}

test('the sample account that left a deposit in cash is in breach from that day, and was not before', async () => {
  const { look } = await overseen();
  const { standing, model } = await look('Dogwood');
  expect(standing.breaches).toMatchObject([{ rule: { is: 'cash' }, since: '2025-08-01', cause: 'flow' }]);
  expect(mandateTable(standing).footnotes[0]).toMatch(/^Cash at .+, above the maximum of 10.0%. Since 1 Aug 2025/);
  expect(model.drift).toBeCloseTo(standing.breaches[0].actual);
  expect((await look('Dogwood', '2025-07-31')).standing.breaches).toEqual([]);
});

test("a managed sleeve's target is its exposure on that day, and a later allocation is not yet the model", async () => {
  const { look, change, call } = await overseen();
  const fund = (series) => ({ dataset: 1, series });
  const model = await change('portfolio', 'Growth model', ({ allocations }) => ({
    allocations: [...allocations, { from: '2025-09', holdings: [{ item: fund('L 2030'), weight: 1 }] }],
    targets: [{ holding: fund('C Fund'), volatility: 0.1 }],
  }));
  const weightsOn = async (date) => Object.fromEntries((await look('Dogwood', date)).model.weights);
  const [calm, during, after] = await Promise.all(['2025-03-31', '2025-04-29', '2025-04-30'].map(weightsOn));
  expect(during).toEqual(calm);
  expect(after['C Fund']).toBeLessThan(calm['C Fund'] * 0.7);
  expect(after['I Fund']).toBe(0.2);
  expect(await weightsOn('2025-08-31')).toEqual({ 'L 2030': 1 });
  await call('documents.delete', { kind: 'portfolio', id: model });
  await expect(look('Dogwood')).rejects.toThrow('model has been deleted');
});

test('a benchmark is given with a model, and taken back with it', async () => {
  const { call, named } = await withSampleAccounts();
  const { id: account } = await named('clientAccount', 'Dogwood');
  async function after(more) {
    await call('mandates.assign', { assignments: [{ account, ...more }] });
    return (await named('clientAccount', 'Dogwood')).value.benchmark;
  }
  const benchmark = { dataset: 1, series: 'G Fund' };
  expect([await after({ benchmark }), await after({ models: [] })]).toEqual([benchmark, benchmark]);
  expect(await after({ benchmark: null })).toBeUndefined();
});
