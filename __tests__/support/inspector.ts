import { readFileSync } from 'node:fs';
import { inspect } from '../../src/inspect.js';

/** Gives each test of the file an inspector of its own. */
export const useInspector = () => {
  const inspector = {};
  beforeEach(() => Object.assign(inspector, inspect()));
  afterEach(() => inspector.stop());
  return inspector;
};

/** The line of code that a site names. */
export const lineAt = (site) => {
  const [, file, line] = site.match(/^(.*):(\d+):\d+$/);
  return readFileSync(file, 'utf8').split('\n')[line - 1].trim();
};

export const namesIn = (run) => run.stages.map(({ name }) => name);
