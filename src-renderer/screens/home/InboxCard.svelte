<!-- @component Offers the new files in the user's inbox folder. It shows nothing while there are none. -->
<script lang="ts">
  import { counted } from '$contract/basics/wording';
  import type { KnownFile } from '$contract/calls/desktop';
  import { callDesktop } from '../../host/service';
  import { startImport } from '../../state/importing.svelte';
  import { Live } from '../../state/live.svelte';
  import { act } from '../../state/notices.svelte';

  // A folder on a file server does not always report changes, so Ballast polls it.
  const BETWEEN_LOOKS_MS = 3000;
  const LISTED_AT_FIRST = 5;
  const inbox = new Live<KnownFile[]>();
  const files = $derived(inbox.value ?? []);
  let isUnfolded = $state(false);
  const look = (): void => inbox.request(() => callDesktop('inbox.list', {}));
  look();
  $effect(() => {
    const timer = setInterval(() => !document.hidden && look(), BETWEEN_LOOKS_MS);
    return () => clearInterval(timer);
  });

  function ignore(unwanted: KnownFile[]): Promise<void> {
    return act(() => callDesktop('inbox.ignore', { handles: unwanted.map(({ handle }) => handle) }).finally(look));
  }
</script>

{#if inbox.problem}
  <section class="card stack tight" aria-label="Inbox">
    <h2>The inbox is out of reach</h2>
    <p>{inbox.problem.message} <span class="muted">{inbox.problem.remedy}</span></p>
  </section>
{:else if files.length > 0}
  <section class="card stack tight" aria-label="Inbox">
    <div class="row wrap">
      <h2 class="grow">{counted(files.length, 'new file')} in the inbox</h2>
      {#if files.length > 1}
        <button class="quiet" onclick={() => ignore(files)}>Ignore all</button>
        <button onclick={() => startImport(files)}>Import all</button>
      {/if}
    </div>
    <ul>
      {#each isUnfolded ? files : files.slice(0, LISTED_AT_FIRST) as file (file.handle)}
        <li class="row">
          <p class="grow">{file.name}</p>
          <button class="quiet" aria-label="Ignore {file.name}" onclick={() => ignore([file])}>Ignore</button>
          <button class="quiet" aria-label="Import {file.name}" onclick={() => startImport([file])}>Import</button>
        </li>
      {/each}
    </ul>
    {#if files.length > LISTED_AT_FIRST && !isUnfolded}
      <div><button class="quiet" onclick={() => (isUnfolded = true)}>Show all {files.length}</button></div>
    {/if}
  </section>
{/if}

<style>
  li {
    padding-block: 2px;
    border-top: 1px solid var(--rule);
  }
</style>
