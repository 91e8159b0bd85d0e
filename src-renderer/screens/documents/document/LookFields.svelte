<script lang="ts">
  import { CLIENT_LANGUAGES, type Language } from '$contract/basics/languages';
  import { HOUSE_STYLES, type HouseStyleName } from '$contract/documents/client-settings';
  import type { Report } from '$contract/documents/report';
  import { inLanguage } from '$display/templates';
  import ChoiceField from '../../../components/fields/ChoiceField.svelte';

  let { report = $bindable() }: { report: Report } = $props();
  const languages = Object.entries(CLIENT_LANGUAGES).map(([code, { label }]) => [code as Language, label] as const);
  const styles = Object.entries(HOUSE_STYLES).map(
    ([name, label]) => [name as HouseStyleName, label.split(':')[0]] as const,
  );
</script>

{#if report.document}
  <ChoiceField
    label="Language"
    options={languages}
    bind:value={() => report.language ?? 'en', (language) => (report = inLanguage(report, language))}
  />
{/if}
<ChoiceField
  label="House style"
  options={[[undefined, 'The firm’s'], ...styles]}
  bind:value={() => (report.document ?? report).style, (style) => ((report.document ?? report).style = style)}
/>
