import { onTestFinished, vi } from 'vitest';

/** For the rest of the calling test, which may also stub the environment. */
export function pretendPlatform(platform) {
  const real = process.platform;
  Object.defineProperty(process, 'platform', { value: platform });
  onTestFinished(() => {
    Object.defineProperty(process, 'platform', { value: real });
    vi.unstubAllEnvs();
  });
}
