import type { LockStatus } from '../../contract/calls/lock';
import type { CommandService } from '../../service/commands/command-service';
import { GIVEN, askForNew } from './passphrase';
import type { Shell } from './shell';

function backupLines({ plain, older }: LockStatus['backups'], wereReplaced = false): string[] {
  const section = (heading: string, names: string[]): string[] =>
    names.length > 0 ? [heading, ...names.map((name) => `  ${name}`)] : [];
  const remedy = wereReplaced
    ? 'They are damaged or out of reach, and were left. Delete them yourself if you do not need them.'
    : 'Replace them with "ballast lock --replace-backups".';
  return [
    ...section('These backups still open with no passphrase:', plain),
    ...section('These backups still open with an earlier passphrase:', older),
    plain.length + older.length > 0 ? remedy : 'Every backup beside the library is under its passphrase.',
    'Copies that you saved elsewhere, and documents that you exported, are not touched.',
  ];
}

function keyLines(recoveryKey: string): string[] {
  return [
    `The library is locked. Its recovery key is:\n\n  ${recoveryKey}\n`,
    'Print it, and keep it away from this computer. Nothing but the passphrase or this key will open the library.',
  ];
}

/** Once the library has been brought up to date, and no part of this process has it open. */
async function readied(shell: Shell): Promise<CommandService> {
  const service = shell.service();
  await service.writing(() => null);
  service.close();
  return service;
}

export function addLockCommands(shell: Shell): void {
  shell.program
    .command('lock')
    .description('encrypt the library under a passphrase, or change the one that it has')
    .option('--replace-backups', 'encrypt its older backups too')
    .action(async ({ replaceBackups }: { replaceBackups?: boolean }) => {
      const service = await readied(shell);
      const present = shell.passphrase;
      const { isLocked } = await service.call('lock.status', {});
      let passphrase = isLocked ? GIVEN.next : GIVEN.present;
      if (!isLocked || !replaceBackups) passphrase ??= await askForNew(`BALLAST_${isLocked ? 'NEW_' : ''}PASSPHRASE`);
      const set = passphrase === undefined ? null : await service.call('lock.set', { present, passphrase });
      const recoveryKey = set?.recoveryKey ?? null;
      let { backups } = await service.call('lock.status', {});
      let wereReplaced = false;
      try {
        if (replaceBackups) [{ backups }, wereReplaced] = [await service.call('lock.backups', {}), true];
      } finally {
        // The key is shown even if the backups could not be replaced.
        const lines = [...(recoveryKey ? keyLines(recoveryKey) : []), ...backupLines(backups, wereReplaced)];
        shell.print({ isLocked: true, recoveryKey, backups }, () => lines.join('\n'));
      }
    });

  shell.program
    .command('unlock')
    .description('take the passphrase off the library, which is then stored in the clear')
    .action(async () => {
      const service = await readied(shell);
      await service.call('lock.set', { present: shell.passphrase, passphrase: null });
      shell.print(
        { isLocked: false },
        () => 'The library has no passphrase now. Backups from while it was locked still need theirs.',
      );
    });
}
