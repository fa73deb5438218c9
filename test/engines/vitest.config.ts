import { SHARED } from '../../vitest.config.js';

export default { ...SHARED, test: { ...SHARED.test, include: ['test/engines/*.engine.ts'], testTimeout: 3_600_000 } };
