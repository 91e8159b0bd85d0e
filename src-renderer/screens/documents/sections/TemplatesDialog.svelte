<!-- @component The firm's own templates, with the documents that use each. -->
<script lang="ts">
  import Share from '@lucide/svelte/icons/share-2';
  import Trash from '@lucide/svelte/icons/trash-2';
  import { counted } from '$contract/basics/wording';
  import { CLIENT_GENRES } from '$contract/documents/client-settings';
  import { LONGEST_TEMPLATE, type DocumentTemplate } from '$contract/documents/document-template';
  import { reportNames } from '$display/report-names';
  import { pickFiles } from '../../../host/picked-files';
  import { call } from '../../../host/service';
  import { documentsUsing, requireFreeName, useForAll } from '../../../state/document-templates';
  import { removeOrWarn } from '../../../state/in-use.svelte';
  import { act } from '../../../state/notices.svelte';
  import { savedWork } from '../../../state/saved-work.svelte';
  import BusyButton from '../../../components/BusyButton.svelte';
  import Dialog from '../../../components/Dialog.svelte';
  import CheckField from '../../../components/fields/CheckField.svelte';
  import TextBox from '../../../components/fields/TextBox.svelte';
  import IconButton from '../../../components/IconButton.svelte';
  import { share, takeNamed } from '../../../state/sharing.svelte';

  /** `onchanged` is told when saved documents have changed. */
  const { onchanged, onclose }: { onchanged: () => void; onclose: () => void } = $props();
  const templates = savedWork.documentTemplates;
  const names = $derived(reportNames(savedWork.reports.items, savedWork.portfolios.items));

  function edit(id: number, value: DocumentTemplate, changes: Partial<DocumentTemplate>): void {
    if (changes.name !== undefined) requireFreeName(changes.name, id);
    void act(() => templates.save({ ...value, ...changes }, () => id));
  }

  function remove(id: number, name: string): Promise<void> {
    const warning = { name, action: 'Delete it', remove: () => templates.remove(id, name) };
    return removeOrWarn({ kind: 'documentTemplate', id }, warning);
  }

  async function open(): Promise<void> {
    const file = (await pickFiles('one', '.json')).at(0);
    if (!file) return;
    const text = await file.content.slice(0, LONGEST_TEMPLATE).text();
    await takeNamed('documentTemplate', await call('templates.open', { name: file.name, text }), onchanged);
  }
</script>

<Dialog title="Templates" width={600} isForm={false} {onclose}>
  {#each templates.items as { id, value } (id)}
    {@const { name, basedOn, isUsual = false } = value}
    {@const users = documentsUsing(id)}
    {@const others = savedWork.reports.items.filter(
      ({ value: { document } }) => document?.template === basedOn && document.templateId !== id,
    )}
    <section class="stack tight" aria-label={name}>
      <div class="row">
        <TextBox
          label="Name of the template {name}"
          class="grow"
          longest={200}
          isRequired
          value={name}
          take={(text) => edit(id, value, { name: text.trim() })}
        />
        <span class="muted">{CLIENT_GENRES[basedOn]}</span>
        <IconButton label="Share {name}" icon={Share} onclick={() => act(() => share(() => ({ template: value })))} />
        <IconButton label="Delete {name}" icon={Trash} onclick={() => act(() => remove(id, name))} />
      </div>
      <CheckField
        label="New documents of this kind start with it"
        bind:checked={() => isUsual, (isOn) => edit(id, value, { isUsual: isOn || undefined })}
      />
      <details>
        <summary>Used by {counted(users.length, 'document')}</summary>
        {#each users as user (user.id)}<p class="muted">{names.get(user.id)}</p>{/each}
      </details>
      {#if others.length > 0}
        <div>
          <BusyButton work={() => useForAll(id, others, onchanged)}>
            Use it for the {others.length === 1 ? 'other document' : `other ${others.length} documents`} of this kind
          </BusyButton>
        </div>
      {/if}
    </section>
  {:else}
    <p class="muted">There is none yet. Arrange a document’s sections, and press “Save as template”.</p>
  {/each}
  <div><BusyButton work={open}>Open a shared template</BusyButton></div>
</Dialog>

<style>
  section {
    padding-bottom: 12px;
    border-bottom: 1px solid var(--rule);
  }

  summary {
    cursor: pointer;
  }
</style>
