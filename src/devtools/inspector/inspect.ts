import { byBuild } from '../../kernel/aids/byBuild.js';
import { blindInspector } from './blindInspector.js';
import { openInspector } from './openInspector.js';
import type { InspectOptions, Inspector } from './shown.js';

/** The first lets it stand as a callback, which may be given anything. */
interface Inspect {
  (): Inspector;
  (options?: InspectOptions): Inspector;
}

/**
 * Shows what your chains do: how many values each operator has passed on, and which subscriptions
 * are still open. It sees those that start from now on, and changes nothing in them. It needs the
 * default build: in the production one it warns, and `runs()` throws, so guard the call.
 *
 * @rules debugging.md#the-inspector
 * @example
 * const inspector = inspect();
 * const unsubscribe = flow(interval(1000), map(String)).subscribe();
 * inspector.runs().length; // → 1
 * unsubscribe();
 * inspector.runs(); // → []
 * inspector.stop();
 */
export const inspect: Inspect = /* @__PURE__ */ byBuild(openInspector, blindInspector);
