export const CHANNELS = {
  call: 'ballast:call',
  progress: 'ballast:progress',
  chosenFiles: 'ballast:chosen-files',
  request: 'ballast:request',
} as const;
