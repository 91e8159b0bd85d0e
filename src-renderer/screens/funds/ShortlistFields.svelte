<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { InputError } from '$contract/basics/errors';
  import { quoted } from '$contract/basics/wording';
  import type { LibraryItem } from '$contract/strategies/library-item';
  import type { ComparisonSettings, Universe } from '$contract/funds/universe';
  import { call } from '../../host/service';
  import { copyOf } from '../../state/study.svelte';
  import { toggleShortlisted } from './comparison';
  import FundLink from '../../components/exhibits/FundLink.svelte';
  import FieldGroup from '../../components/fields/FieldGroup.svelte';
  import LibraryPicker from '../../components/fields/LibraryPicker.svelte';
  import IconButton from '../../components/IconButton.svelte';

  let { universes, settings = $bindable() }: { universes: Universe[]; settings: ComparisonSettings } = $props();

  async function add(item: LibraryItem): Promise<void> {
    if (!('dataset' in item)) return;
    const found = await call('funds.find', { universes: copyOf(universes), item });
    if (!found)
      throw new InputError(
        `${quoted(item.series)} is in none of the ticked universes.`,
        'Tick its universe first, so that it has peers.',
      );
    if (!settings.marked?.includes(found.name)) toggleShortlisted(settings, found.name);
  }
</script>

<FieldGroup title="Shortlist">
  <div>
    {#each settings.marked ?? [] as name (name)}
      <div class="row">
        <span class="grow clipped" title={name}><FundLink text={name} fund={name} /></span>
        <IconButton label="Take {name} off the shortlist" icon={X} onclick={() => toggleShortlisted(settings, name)} />
      </div>
    {:else}
      <p class="muted">Tick funds in a table, or click their dots in a chart, to follow them everywhere.</p>
    {/each}
  </div>
  <LibraryPicker
    label="Add a fund to the shortlist"
    placeholder="Add by name, ISIN or ticker"
    offers={() => false}
    onchoose={add}
  />
</FieldGroup>
