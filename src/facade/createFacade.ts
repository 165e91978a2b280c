import { initEmitter } from '#emitter';
import type { Name } from '../kernel/runtime/types.js';
import { bind } from './bind.js';
import type { Order } from './chain.js';
import { Methods } from './methods.js';
import type { FluentConstructor } from './types.js';

/** Makes the facade's constructor: a plain function, since it must also work without `new`. */
export const createFacade = (order: Order): FluentConstructor => {
  function Preactor(
    this: unknown,
    ...args: [subject: unknown, name?: Name, errorName?: Name]
  ): unknown {
    if (!(this instanceof Preactor)) return Reflect.construct(Preactor, args);
    const facade = this as Methods;
    initEmitter(facade);
    bind(facade, order, ...args);
  }
  Object.setPrototypeOf(Preactor.prototype, Methods.prototype);
  return Preactor as unknown as FluentConstructor;
};
