import { createFacade } from './facade/createFacade.js';
import type { FluentConstructor } from './facade/types.js';

export type { Fluent } from './facade/types.js';

/** The facade with the order of preactor 0.8.3: the stage written last runs first. */
export const Preactor: FluentConstructor = /* @__PURE__ */ createFacade((stages, added) => [
  added,
  ...stages,
]);

export { Preactor as preactor };

export default Preactor;
