export const CHANNELS = {
  call: 'ballast:call',
  progress: 'ballast:progress',
  save: 'ballast:save',
  saveBackup: 'ballast:save-backup',
  listening: 'ballast:listening',
  request: 'ballast:request',
} as const;
