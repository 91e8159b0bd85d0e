import { quoted } from '$contract/basics/wording';
import type { PackingList, Receipt, Replacement, SharedSubject } from '$contract/calls/sharing';
import type { ProducedFile } from '$contract/library/entries';
import type { PlainItem } from '$contract/library/plain-items';
import { call } from '../host/service';
import { library } from './library.svelte';
import { goTo } from './navigation.svelte';
import { notices } from './notices.svelte';
import { savedWork, shownPortfolio } from './saved-work.svelte';
import { studies } from './study.svelte';
import { requireTypingTaken } from './typing.svelte';

/** What waits for the user's answer. */
class Sharing {
  outgoing = $state.raw<{
    list: PackingList;
    takesPassword: boolean;
    write: (password?: string) => Promise<ProducedFile>;
  } | null>(null);
  locked = $state.raw<{ name: string; open: (password: string) => Promise<void> } | null>(null);
  newer = $state.raw<(Replacement & { take: (replaces: boolean) => Promise<void> }) | null>(null);
  /** Counts the times that stored work was replaced, so that a screen can drop its draft of it. */
  replacements = $state(0);
}

export const sharing = new Sharing();

function fileOf(subject: SharedSubject, password?: string): Promise<ProducedFile> {
  if ('study' in subject) return call('studies.share', { ...subject, password });
  if ('portfolio' in subject) return call('portfolios.share', { id: subject.portfolio, password });
  if ('template' in subject) return call('templates.share', subject);
  const { mapping } = subject;
  return 'choices' in mapping ? call('import.shareMapping', { mapping }) : call('books.shareMapping', { mapping });
}

/** Shows what would go. Nothing is written until the user has seen that. */
export async function share(subjectOf: () => SharedSubject): Promise<void> {
  await requireTypingTaken();
  const subject = subjectOf();
  sharing.outgoing = {
    list: await call('sharing.list', { subject }),
    takesPassword: 'study' in subject || 'portfolio' in subject,
    write: (password) => fileOf(subject, password),
  };
}

async function readAgain(study = studies.open.id): Promise<void> {
  await Promise.all([library, ...Object.values(savedWork)].map((each) => each.refresh()));
  await studies.show(study);
  sharing.replacements++;
}

function tellOfReplacing(name: string, receipt: Receipt, onchanged: () => unknown = () => {}): void {
  if (Object.values(receipt).every((list) => list.length === 0))
    return notices.tell({ text: `You have this version of ${quoted(name)} already.` });
  async function undo(): Promise<void> {
    await call('sharing.undo', receipt);
    await readAgain();
    await onchanged();
  }
  notices.tell({ text: `Replaced ${quoted(name)}. The version that you had is in the bin.`, undo });
}

/** Of an uploaded `.ballast` file. */
export async function openShared(file: number, name: string, password?: string): Promise<void> {
  const found = await call('sharing.inspect', { file, password });
  if (found === 'needs-password')
    return void (sharing.locked = { name, open: (typed) => openShared(file, name, typed) });
  const earlier = found;
  async function take(replaces: boolean): Promise<void> {
    const { id, isPortfolio, receipt } = await call('studies.open', { file, password, replaces });
    await readAgain(isPortfolio ? undefined : id);
    if (isPortfolio) shownPortfolio.id = id;
    goTo(isPortfolio ? 'Portfolios' : 'Strategies');
    if (receipt && earlier) tellOfReplacing(earlier.name, receipt);
    else notices.tell({ text: `Added ${quoted(name)} to your library, with its data.` });
  }
  if (earlier) sharing.newer = { ...earlier, take };
  else await take(false);
}

/** `onchanged` is given its id once it is stored, and again after an undo. */
export async function takeNamed<Kind extends 'documentTemplate' | 'mapping'>(
  kind: Kind,
  value: PlainItem<Kind>,
  onchanged: (id: number) => unknown,
): Promise<void> {
  const earlier = await call('sharing.compare', { kind, value });
  async function take(replaces: boolean): Promise<void> {
    const { id, name, receipt } = await call('sharing.take', { kind, value, replaces });
    await savedWork[kind === 'mapping' ? 'mappings' : 'documentTemplates'].refresh();
    await onchanged(id);
    if (receipt) tellOfReplacing(name, receipt, () => onchanged(id));
    else notices.tell({ text: `Added the ${kind === 'mapping' ? kind : 'template'} ${quoted(name)}.` });
  }
  if (earlier) sharing.newer = { ...earlier, take };
  else await take(false);
}
