import type { LibraryStatus } from '$contract/library/backup';
import { call } from '../host/service';
import { documents } from './documents.svelte';
import { importing } from './importing.svelte';
import { library } from './library.svelte';
import { Live } from './live.svelte';
import { studies } from './study.svelte';
import { trail } from './trail.svelte';

/** Has a value once the library has been read into the page, or has been found damaged. */
export const opened = new Live<LibraryStatus>();

/** At the start, and again after a restore. */
export function readLibrary(): void {
  opened.value = importing.current = library.shownId = null;
  opened.request(async () => {
    const status = await call('library.status', {});
    if (status.problem) return status;
    await Promise.all([library, ...Object.values(documents)].map((each) => each.refresh()));
    await studies.show();
    await trail.follow();
    return status;
  });
}
