import { effectScope } from 'vue';

/** Makes watchers that belong to no component. Gives the way to stop them. */
export const apart = (makeWatchers: () => void): (() => void) => {
  const scope = effectScope(true);
  scope.run(makeWatchers);
  return () => scope.stop();
};
