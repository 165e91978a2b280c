// Each run that an inspector can see is announced by `calling`, `subscribing` or `startingFor`, and
// is then built with the operators that `watched` gives.
import { hub } from './hub.js';

/** The user's call of the public function `title` is about to start a run. */
export const calling = (title: string): void => {
  hub()?.onCall(undefined, title);
};

/** The user's call of the public function `title` will start runs later, for `key`. */
export const planning = (title: string, key: object): void => {
  hub()?.onPlan(key, title);
};

/** A run is about to start for `key`: a scope, or what was given to `planning` or `within`. */
export const startingFor = (key: object): void => hub()?.onStartFor(key);

/** What is started for `child` is started for `parent`. */
export const within = <T extends object | undefined>(parent: object, child: T): T => {
  hub()?.onLink(child, parent);
  return child;
};

/** What is started for `scope` is started for the listener that is being added. */
export const forNewListener = <T extends object>(scope: T): T => {
  hub()?.onLink(scope);
  return scope;
};

/** `owner` is the name of the run, or something that has it. It stands in for a nameless `source`. */
export const watched = <T extends object>(
  owner: string | object,
  source: object | undefined,
  operators: T[],
): T[] => hub()?.onRun(owner, source, operators) ?? operators;

/** What was started for `key` has failed with `error`, and will be tried again. */
export const recovering = (key: object, error: unknown): void => hub()?.onRecover?.(key, error);
