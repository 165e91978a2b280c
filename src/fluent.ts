import { createFacade } from './facade/createFacade.js';
import type { FluentConstructor } from './facade/types.js';

export type { Fluent } from './facade/types.js';

/**
 * The fluent chain over an emitter, an `EventTarget` or a promise, with or without `new`. Stages
 * run in the order written.
 *
 * @example
 * preactor(socket, 'message').accumulate(2, true, join).debounce(50).on('message', show);
 */
export const Preactor: FluentConstructor = /* @__PURE__ */ createFacade((stages, added) => [
  ...stages,
  added,
]);

export { Preactor as preactor };

export default Preactor;
