import { SHARED } from '../../../vitest.config.js';

export default {
  ...SHARED,
  test: { ...SHARED.test, hookTimeout: SHARED.test.testTimeout, include: ['test/action/gitea/*.gitea.ts'] },
};
