<script lang="ts">
  import Archive from '@lucide/svelte/icons/archive';
  import Briefcase from '@lucide/svelte/icons/briefcase';
  import ChartLine from '@lucide/svelte/icons/chart-line';
  import Compass from '@lucide/svelte/icons/compass';
  import Database from '@lucide/svelte/icons/database';
  import FileText from '@lucide/svelte/icons/file-text';
  import Info from '@lucide/svelte/icons/info';
  import Layers from '@lucide/svelte/icons/layers';
  import Scale from '@lucide/svelte/icons/scale';
  import Sliders from '@lucide/svelte/icons/sliders-horizontal';
  import type { Component } from 'svelte';
  import { SCREEN_NAMES, type ScreenName } from '$contract/calls/commands';
  import { navigation } from '../state/navigation.svelte';
  import { opened } from '../state/opening.svelte';
  import icon from '../icon.svg';

  const ICONS: Record<ScreenName, Component> = {
    Data: Database,
    Strategies: Sliders,
    Compare: ChartLine,
    Universes: Layers,
    Evidence: Scale,
    Positions: Compass,
    Portfolios: Briefcase,
    Reports: FileText,
  };
</script>

<aside aria-label="Side bar">
  <p class="brand row"><img src={icon} alt="" width="24" height="24" />Ballast</p>
  <nav class="grow" aria-label="Screens">
    {#each SCREEN_NAMES as screen (screen)}
      {@const Icon = ICONS[screen]}
      <button
        disabled={Boolean(opened.value?.problem)}
        aria-current={navigation.screen === screen ? 'page' : undefined}
        onclick={() => (navigation.screen = screen)}
      >
        <Icon />{screen}
      </button>
    {/each}
  </nav>
  <button onclick={() => (navigation.dialog = 'backups')}><Archive />Backups</button>
  <button onclick={() => (navigation.dialog = 'about')}><Info />About</button>
  <p class="foot">Offline. Your data stays on this computer.</p>
</aside>

<style>
  aside,
  nav {
    display: flex;
    flex-direction: column;
    gap: 2px;
  }

  aside {
    --accent: #c9d9f2;
    --wash: #ffffff14;
    padding: 0 10px 14px;
    background: var(--bar);
    color: #c9d9f2;
  }

  .brand {
    height: 54px;
    margin-bottom: 8px;
    padding-left: 6px;
    color: #fff;
    font-size: 16px;
    font-weight: 600;
  }

  button {
    justify-content: start;
    gap: 10px;
    height: 34px;
    border: 0;
    background: none;
  }

  button[aria-current] {
    background: #ffffff22;
    color: #fff;
    font-weight: 600;
  }

  .foot {
    margin: 10px 11px 0;
    color: #9db2d1;
    font-size: 11px;
  }
</style>
