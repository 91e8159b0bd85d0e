<script lang="ts">
  import ChartLine from '@lucide/svelte/icons/chart-line';
  import Compass from '@lucide/svelte/icons/compass';
  import Database from '@lucide/svelte/icons/database';
  import FileText from '@lucide/svelte/icons/file-text';
  import Layers from '@lucide/svelte/icons/layers';
  import Scale from '@lucide/svelte/icons/scale';
  import Sliders from '@lucide/svelte/icons/sliders-horizontal';
  import type { Component } from 'svelte';
  import icon from '../icon.svg';
  import { navigation, type ScreenName } from '../state/navigation.svelte';

  const PLACES: [ScreenName, Component][] = [
    ['Data', Database],
    ['Strategies', Sliders],
    ['Compare', ChartLine],
    ['Universes', Layers],
    ['Evidence', Scale],
    ['Positions', Compass],
    ['Reports', FileText],
  ];
</script>

<nav aria-label="Screens">
  <p class="brand row"><img src={icon} alt="" width="24" height="24" />Ballast</p>
  {#each PLACES as [screen, Icon] (screen)}
    <button
      aria-current={navigation.screen === screen ? 'page' : undefined}
      onclick={() => (navigation.screen = screen)}
    >
      <Icon />{screen}
    </button>
  {/each}
  <p class="foot">Offline. Your data stays on this computer.</p>
</nav>

<style>
  nav {
    --accent: #c9d9f2;
    --wash: #ffffff14;
    display: flex;
    flex-direction: column;
    gap: 2px;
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
    margin: auto 8px 0;
    color: #9db2d1;
    font-size: 11px;
  }
</style>
