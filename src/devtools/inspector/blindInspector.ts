import type { Inspector } from './shown.js';

const BLIND = 'the production build of preactor cannot be inspected: use the default one';
let hasWarned = false;

/** What `inspect` is in the production build. It throws rather than let a test see no leak. */
export const blindInspector = (): Inspector => {
  if (!hasWarned) console.warn(BLIND);
  hasWarned = true;
  return {
    runs: () => {
      throw Error(BLIND);
    },
    report: () => BLIND,
    watch: () => () => {},
    stop: () => {},
  };
};

/** What `showInspector` is there. */
export const noPanel = (): (() => void) => () => {};
