import type { ScreenName } from '$contract/commands';

export const navigation = $state<{ screen: ScreenName; dialog: 'backups' | 'about' | null }>({
  screen: 'Strategies',
  dialog: null,
});
