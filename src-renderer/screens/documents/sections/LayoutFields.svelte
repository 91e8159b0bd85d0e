<!-- @component A document's sections, which are its own or a template's. -->
<script lang="ts">
  import { counted } from '$contract/basics/wording';
  import type { DocumentFields } from '$contract/documents/client-document';
  import type { ClientSettings } from '$contract/documents/client-settings';
  import { layoutOf, type Layout } from '$contract/documents/layout';
  import type { Report } from '$contract/documents/report';
  import type { Stored } from '$contract/library/plain-items';
  import { arrangedBy, splitOffLayout } from '$compose/documents/layout-edits';
  import { documentsUsing, requireFreeName } from '../../../state/document-templates';
  import { savedWork } from '../../../state/saved-work.svelte';
  import { copyOf } from '../../../state/study.svelte';
  import Dialog from '../../../components/Dialog.svelte';
  import CheckField from '../../../components/fields/CheckField.svelte';
  import ChoiceField from '../../../components/fields/ChoiceField.svelte';
  import FieldGroup from '../../../components/fields/FieldGroup.svelte';
  import TextField from '../../../components/fields/TextField.svelte';
  import SectionList from './SectionList.svelte';
  import TemplatesDialog from './TemplatesDialog.svelte';

  interface Props {
    report: Report;
    settings: ClientSettings;
    /** The template, while the user is editing it. The builder stores it, and undoes its changes. */
    edited: Stored<'documentTemplate'> | null;
    /** Missing until the document has been made, which a fault in its template may prevent. */
    fields?: DocumentFields;
    /** Told when a dialog has changed saved documents, which may include this one. */
    onmanaged: () => void;
  }
  let { report = $bindable(), edited = $bindable(), settings, fields, onmanaged }: Props = $props();
  const { documentTemplates } = savedWork;
  const { templateId } = $derived(settings);
  const template = $derived(documentTemplates.find(templateId));
  const layout = $derived(layoutOf(edited?.value ?? template ?? settings));
  const options = $derived<(readonly [number | undefined, string])[]>([
    [undefined, 'None'],
    ...(templateId && !template ? [[templateId, 'A deleted template'] as const] : []),
    ...documentTemplates.items.flatMap(({ id, value }) =>
      value.basedOn === settings.template ? [[id, value.name] as const] : [],
    ),
  ]);
  let dialog = $state<'save' | 'manage' | null>(null);
  let naming = $state({ name: '', isUsual: false });

  function use(source: Layout | number): void {
    [report, edited] = [arrangedBy(report, copyOf(source)), null];
  }

  function change(changed: Layout): void {
    if (edited) edited = { ...edited, value: { ...edited.value, ...changed } };
    else Object.assign(settings, changed);
  }

  async function saveAsTemplate(): Promise<void> {
    requireFreeName(naming.name);
    const parts = splitOffLayout(copyOf(report), copyOf(layout), fields?.sections ?? []);
    const value = {
      ...parts.layout,
      basedOn: settings.template,
      name: naming.name,
      isUsual: naming.isUsual || undefined,
    };
    const id = await documentTemplates.save(value);
    [report, edited] = [arrangedBy(parts.report, id), null];
  }
</script>

<FieldGroup title="Sections">
  <ChoiceField label="Template" {options} bind:value={() => templateId, (id) => use(id ?? {})} />
  {#if templateId && template}
    {#if edited}
      <p role="status">Each change reaches {counted(documentsUsing(templateId).length, 'document')}.</p>
      <div><button onclick={() => (edited = null)}>Finish editing</button></div>
    {:else}
      <div class="row wrap">
        <button onclick={() => (edited = copyOf({ id: templateId, value: template }))}>Edit the template</button>
        <button onclick={() => use(layout)}>Change only this one</button>
      </div>
    {/if}
  {/if}
  {#if fields && (!templateId || template)}
    <SectionList {layout} {report} {fields} isLocked={Boolean(templateId) && !edited} onchange={change} />
  {/if}
  <p class="muted">Warnings, verdicts, commentary, the method and the disclosures always stay.</p>
  <div class="row wrap">
    <button disabled={!fields} onclick={() => ([naming, dialog] = [{ name: '', isUsual: false }, 'save'])}>
      Save as template
    </button>
    <button onclick={() => ([edited, dialog] = [null, 'manage'])}>Templates</button>
  </div>
</FieldGroup>
{#if dialog === 'save'}
  <Dialog title="Save as template" action="Save" onconfirm={saveAsTemplate} onclose={() => (dialog = null)}>
    <p>
      It keeps the sections, their titles, your pages and the subject’s exhibits. Commentary stays with this document.
    </p>
    <TextField label="Name" value={naming.name} onchange={(text) => (naming.name = text)} />
    <CheckField label="New documents of this kind start with it" bind:checked={naming.isUsual} />
  </Dialog>
{:else if dialog === 'manage'}
  <TemplatesDialog onchanged={onmanaged} onclose={() => (dialog = null)} />
{/if}
