import { openService } from './service';

/** A service on the sample with its made-up accounts. Items are found by how their names start. */
export async function withSampleAccounts() {
  const service = await openService();
  await service.call('accounts.addSample');
  const named = async (kind, name) =>
    (await service.call('documents.list', { kind })).find(({ value }) => value.name.startsWith(name));
  async function change(kind, name, changeOf) {
    const { id, value } = await named(kind, name);
    await service.call('documents.save', { kind, id, value: { ...value, ...changeOf(value) } });
    return id;
  }
  return { ...service, named, change };
}
