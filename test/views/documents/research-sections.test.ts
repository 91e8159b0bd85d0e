import { expect, test } from 'vitest';
import { inFirmColour } from '../../../src-main/views/documents/research-sections';

test('a strategy has the firm’s colour and its benchmark the accent, whatever their places in the study', () => {
  const study = { strategies: ['A', 'B', 'C', 'D'].map((name) => ({ name })) };
  expect([4, 1, 4, 0].map(inFirmColour([{ kind: 'profile', study, strategy: 'B' }]))).toEqual([1, 0, 1, 2]);
});
