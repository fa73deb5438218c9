import base from '../vitest.config.js';

export default { ...base, test: { ...base.test, include: ['test/engines/*.engine.ts'], testTimeout: 3_600_000 } };
