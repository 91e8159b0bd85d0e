<script lang="ts">
  import type { CallOutputs } from '$contract/calls/calls';
  import { COMMANDS } from '$contract/calls/commands';
  import { call } from '../host/service';
  import { Live } from '../state/live.svelte';
  import { opened } from '../state/opening.svelte';
  import Dialog from '../components/Dialog.svelte';
  import ProblemView from '../components/ProblemView.svelte';
  import Tabs from '../components/Tabs.svelte';

  const TABS = ['About', 'Shortcuts', 'Licences'];
  const MODIFIER = navigator.userAgent.includes('Mac') ? 'Command' : 'Ctrl';
  const { onclose }: { onclose: () => void } = $props();
  const about = new Live<CallOutputs['app.about']>();
  about.request(() => call('app.about', {}));
  let selected = $state(0);
</script>

<Dialog title="Ballast {about.value?.version ?? ''}" width={660} {onclose}>
  <Tabs label="About" tabs={TABS.map((name) => ({ name }))} {selected} onselect={(place) => (selected = place)} />
  <!-- svelte-ignore a11y_no_noninteractive_tabindex (what scrolls must be within the keyboard's reach) -->
  <section class="stack scroll" aria-label={TABS[selected]} tabindex="0">
    {#if about.problem}
      <ProblemView problem={about.problem} />
    {:else if selected === 0}
      <p>
        Ballast compares funds, looks after portfolios, tests strategies and writes clients' documents, from your own
        files. It makes no network request, and your data stays on this computer. Its results are not advice.
      </p>
      <dl>
        <dt>Your library</dt>
        <dd>{opened.value?.path}</dd>
        <dt>The log</dt>
        <dd>{opened.value?.logPath}</dd>
      </dl>
      <p class="muted">The log records faults, and is sent nowhere. It may name your files and series.</p>
    {:else if selected === 1}
      <dl>
        {#each Object.values(COMMANDS).filter(({ keys }) => keys) as { label, keys } (label)}
          <dt>{label.replace('…', '')}</dt>
          <dd>{MODIFIER}+{keys}</dd>
        {/each}
      </dl>
    {:else}
      <pre>{about.value?.notices}</pre>
    {/if}
  </section>
</Dialog>

<style>
  section {
    height: 340px;
  }

  dl {
    display: grid;
    grid-template-columns: max-content minmax(0, 1fr);
    gap: 4px 28px;
    margin: 0;
  }

  dt {
    color: var(--muted);
  }

  dd,
  pre {
    margin: 0;
    font: inherit;
    overflow-wrap: anywhere;
    white-space: pre-wrap;
  }
</style>
