import { useEffect, useMemo, useState } from 'preact/hooks';
import type { UseSource } from '../types.js';
import { useSourceOn } from '../useSourceOn.js';

/**
 * Renders the latest value of the source that `make` returns, or `initial` before its first. `make`
 * is called in an effect, so never on a server. A change of `deps` starts afresh. A failure goes to
 * the error boundary.
 *
 * @example
 * import { useSource } from 'preactor/preact';
 * const Seconds = () => useSource(() => flow(interval(1000), map((n) => n + 1)), 0); // 0, 1, 2…
 */
export const useSource: UseSource = /* @__PURE__ */ useSourceOn(useEffect, useMemo, useState);
