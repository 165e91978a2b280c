import type { FluentConstructor } from './facade/types.js';
import { Preactor as Facade } from './fluent.js';
import type { Name, Preactor as Pipeline } from './runtime/types.js';

/** As a value, the facade. */
export const Preactor: FluentConstructor = Facade;

/** As a type, what `pipe` returns: values of `T` under the name `N`, failures under `E`. */
export type Preactor<T, N extends Name = Name, E extends Name = Name> = Pipeline<T, N, E>;
