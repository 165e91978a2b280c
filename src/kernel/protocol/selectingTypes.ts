import type { Passing, Operator, Stage, Transformer } from './types.js';

type Truthy<T> = Exclude<NonNullable<T>, false | 0 | 0n | ''>;

/** What is left of `T` once a guard for `Wanted` has held. */
type Narrowed<T, Wanted> = T extends Wanted ? T : Wanted extends T ? Wanted : Overlap<T, Wanted>;
type Overlap<T, Wanted> = T extends object ? T & Wanted : never;

/**
 * The signatures of an operator that passes the values for which a predicate holds. `Seen` is what
 * the predicate takes. It is apart from `T`, the type of the stream, which it would else replace.
 */
export interface Selecting<Rest extends unknown[] = []> {
  (
    predicate: BooleanConstructor,
    ...rest: Rest
  ): <T>(next: Transformer<unknown>, input?: [T]) => Stage<T, Truthy<T>>;
  <T extends Seen, Out extends T, Seen = T>(
    guard: (value: Seen) => value is Out,
    ...rest: Rest
  ): Operator<T, Out>;
  <T extends Seen, Wanted extends Seen, Seen = T>(
    guard: (value: Seen) => value is Wanted,
    ...rest: Rest
  ): Operator<T, Narrowed<T, Wanted>>;
  <T extends Seen, Seen = T>(predicate: (value: Seen) => unknown, ...rest: Rest): Passing<T>;
}
