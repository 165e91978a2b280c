import { createFacade } from './facade/createFacade.js';
import type { FluentConstructor } from './facade/types.js';

export type { Fluent } from './facade/types.js';

/**
 * Shapes the events of an emitter, an `EventTarget` or a promise with a chain of methods, which run
 * in the order written. It works with or without `new`. It brings all its operators along, so
 * `pipe` is smaller.
 *
 * @rules facade.md
 * @example
 * const emitter = new EventEmitter<{ n: [number] }>();
 * preactor(emitter, 'n').filter((n) => n > 1).on('n', console.log);
 * for (const n of [1, 2]) emitter.emit('n', n); // logs 2
 */
export const Preactor: FluentConstructor = /* @__PURE__ */ createFacade((stages, added) => [
  ...stages,
  added,
]);

export { Preactor as preactor };

export default Preactor;
