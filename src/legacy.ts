import { createFacade } from './facade/createFacade.js';
import type { FluentConstructor } from './facade/types.js';

export type { Fluent } from './facade/types.js';

/**
 * Runs a chain of methods that was written for preactor 0.8.3, in which the last one runs first.
 *
 * @example
 * import legacy from 'preactor/legacy';
 * const emitter = new EventEmitter<{ n: [number] }>();
 * legacy(emitter, 'n').filter((n) => n > 1).limit(2).on('n', console.log);
 * for (const n of [1, 2, 3]) emitter.emit('n', n); // logs 2
 */
export const Preactor: FluentConstructor = /* @__PURE__ */ createFacade((stages, added) => [
  added,
  ...stages,
]);

export { Preactor as preactor };

export default Preactor;
