// The settings of `npm run test:quick`: the behaviour tests on the source, which need no build.
import all, { aids, behaviour, source } from '../jest.config.js';

export default {
  ...source,
  rootDir: '..',
  testMatch: [`<rootDir>/__tests__/{${behaviour},${aids},work}/*.test.ts`],
  maxWorkers: all.maxWorkers,
  testTimeout: all.testTimeout,
};
