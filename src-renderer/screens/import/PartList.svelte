<!-- @component Where each of several files goes, and what each dataset needs. -->
<script lang="ts">
  import { counted, listed } from '$contract/basics/wording';
  import { isOdd } from '$contract/data/update';
  import { UPDATE_STATUS_LABELS } from '$display/data-labels';
  import type { ImportPart } from '../../state/import-part.svelte';
  import type { Import } from '../../state/importing.svelte';

  const { current }: { current: Import } = $props();

  function warningsOf({ preview, problem }: ImportPart): string[] {
    if (problem) return [problem.question ? '1 question' : 'Cannot be read'];
    const { questions = [], series = [] } = preview?.changes ?? {};
    if (questions.length > 0) return [counted(questions.length, 'question')];
    const odd = Map.groupBy(
      series.filter(({ status }) => isOdd(status)),
      ({ status }) => status,
    );
    return Array.from(odd, ([status, own]) => `${UPDATE_STATUS_LABELS[status]}: ${own.length}`);
  }
</script>

<ul aria-label="Where the files go">
  {#each current.parts as part (part)}
    <li>
      <button
        class="item"
        aria-current={part === current.shown}
        disabled={current.work !== null}
        onclick={() => (current.shown = part)}
      >
        <strong class="clipped">{part.into?.name ?? 'A new dataset'}</strong>
        <span class="muted clipped">
          {listed(
            part.files.map(({ name }) => name.replace(/.*\//, '')),
            2,
          )}
        </span>
        {#if part.preview?.changes}<span class="muted clipped">{part.preview.changes.summary}</span>{/if}
        <span class="row wrap">
          {#each warningsOf(part) as warning (warning)}<span class="badge warning">{warning}</span>{/each}
        </span>
      </button>
    </li>
  {/each}
</ul>

<style>
  ul {
    margin-inline: -8px;
    padding-bottom: 8px;
    border-bottom: 1px solid var(--rule);
  }

  strong {
    font-weight: 600;
  }
</style>
