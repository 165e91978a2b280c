// Like those of `src/kernel/aids`, this is left out of the production build.
import { useMemo } from 'react';
import { hub } from '../../kernel/aids/hub.js';
import { within } from '../../kernel/aids/runs.js';

type Subscribe = (onChange: () => void) => () => void;

/** Gives a `subscribe` whose listeners have the site of the component, and not one in React. */
export const useSited = (subscribe: Subscribe): Subscribe => {
  const sited: Subscribe = useMemo(
    () => (onChange) => subscribe(within(sited, onChange)),
    [subscribe],
  );
  hub()?.onPlan(sited, 'useStore');
  return sited;
};
