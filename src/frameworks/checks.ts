// Like those of `kernel/checks/checks.ts`, this check is left out of the production build.
import type { UseState } from './types.js';

/** Outside a component, Preact's hooks trip over a private field. React's say what is wrong themselves. */
export const needComponent = (name: string, useState: UseState): void => {
  try {
    useState();
  } catch (cause) {
    if (!/__H|__hooks/.test((cause as Error).message)) throw cause;
    throw TypeError(`${name} needs a component: call it while one renders`, { cause });
  }
};
