import { attempt } from '$contract/basics/errors';
import { listed } from '$contract/basics/wording';
import type { LibraryStatus } from '$contract/library/backup';
import { itemLabel } from '$contract/library/items';
import { call } from '../host/service';
import { shutter } from '../host/shutter.svelte';
import { savedWork, documentsRead } from './saved-work.svelte';
import { folders } from './folders.svelte';
import { importing } from './importing.svelte';
import { library } from './library.svelte';
import { Live } from './live.svelte';
import { lock } from './lock.svelte';
import { notices } from './notices.svelte';
import { studies } from './study.svelte';
import { trail } from './trail.svelte';
import { meeting } from './meeting.svelte';

/** Has a value once the library has been read into the page, or has been found damaged. */
export const opened = new Live<LibraryStatus>();

function tellOfFaults({ isReadOnly, damaged }: LibraryStatus): void {
  if (isReadOnly)
    notices.tell({
      text: 'This library is read-only. You can look and export, but no change is saved.',
      isProblem: true,
    });
  if (damaged.length > 0)
    notices.tell({
      text: `Part of the library is damaged: ${listed(damaged.map(itemLabel), 3)}. Recover it under Backups.`,
      isProblem: true,
    });
}

const SECONDS_BETWEEN_LOOKS = 3;
const outside = { count: null as number | null, lookedAt: 0 };

/** Reads what another program has written to the library, such as the command line. It looks whenever the user is back. */
export async function catchUp(isDue = false): Promise<void> {
  if (
    !opened.value ||
    opened.value.problem ||
    shutter.isShut ||
    (!isDue && Date.now() - outside.lookedAt < SECONDS_BETWEEN_LOOKS * 1000)
  )
    return;
  outside.lookedAt = Date.now();
  // A host that has gone is reported by whatever the user does next.
  await attempt(async () => {
    const count = await call('library.outsideChanges', {});
    if (count === outside.count) return;
    outside.count = count;
    await Promise.all([library, studies, ...Object.values(savedWork)].map((each) => each.refresh()));
  });
}

/** At the start, and again after a restore. */
export function readLibrary(): void {
  opened.value = importing.current = library.shownId = null;
  opened.request(async () => {
    const status = await call('library.status', {});
    await lock.refresh();
    meeting.client = await call('meeting.status', {});
    if (status.problem) return status;
    documentsRead.at = Date.now();
    tellOfFaults(status);
    Object.assign(outside, { count: await call('library.outsideChanges', {}), lookedAt: Date.now() });
    await Promise.all([library, folders, ...Object.values(savedWork)].map((each) => each.refresh()));
    await studies.show();
    await trail.follow();
    return status;
  });
}
