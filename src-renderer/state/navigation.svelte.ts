export type ScreenName = 'Data' | 'Strategies' | 'Compare' | 'Reports';

export const navigation = $state<{ screen: ScreenName }>({ screen: 'Strategies' });
