import type { FluentConstructor } from './facade/types.js';
import { Preactor as Facade } from './fluent.js';
import type { Name, Preactor as Pipeline } from './kernel/runtime/types.js';

/**
 * Shapes the events of an emitter, an `EventTarget` or a promise with a chain of methods. It is the
 * same as `preactor`.
 *
 * @rules facade.md
 * @example
 * new Preactor(Promise.resolve(1)).delay(100).on('resolved', console.log); // logs 1
 */
export const Preactor: FluentConstructor = Facade;

/** As a type, what `pipe` returns: values of `T` under the name `N`, failures under `E`. */
export type Preactor<T, N extends Name = Name, E extends Name = Name> = Pipeline<T, N, E>;
