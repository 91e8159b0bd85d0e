<!-- @component Asks before new files take the place of an import that has not been stored. -->
<script lang="ts">
  import { listed, quoted } from '$contract/basics/wording';
  import { importing, importInstead } from '../state/importing.svelte';
  import { act } from '../state/notices.svelte';
  import Dialog from '../components/Dialog.svelte';

  const namesOf = (files: readonly { name: string }[]): string =>
    listed(
      files.map(({ name }) => quoted(name)),
      3,
    );
</script>

{#if importing.next}
  {@const { next, current } = importing}
  <Dialog
    title="An import is under way"
    action="Discard it"
    onconfirm={() => void act(() => importInstead(next))}
    onclose={() => (importing.next = null)}
  >
    <p>
      The import of {namesOf(current?.files ?? [])} has not been added to the library. Discard it, and read {namesOf(
        next.files,
      )} instead?
    </p>
    <p class="muted">To keep it, cancel this and finish it first.</p>
  </Dialog>
{/if}
