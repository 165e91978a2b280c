import type { Operator, Passing, Passthrough, Slot } from './types.js';

/** The signatures of `compose`. Past twelve operators, nest one `compose` in another. */
export interface Compose {
  (): Passthrough;
  <A, B>(op1: Slot<A, B>): Passing<A, B>;
  <A, B, C>(op1: Slot<A, B>, op2: Slot<B, C>): Passing<A, C>;
  <A, B, C, D>(op1: Slot<A, B>, op2: Slot<B, C>, op3: Slot<C, D>): Passing<A, D>;
  <A, B, C, D, E>(
    op1: Slot<A, B>,
    op2: Slot<B, C>,
    op3: Slot<C, D>,
    op4: Slot<D, E>,
  ): Passing<A, E>;
  <A, B, C, D, E, F>(
    op1: Slot<A, B>,
    op2: Slot<B, C>,
    op3: Slot<C, D>,
    op4: Slot<D, E>,
    op5: Slot<E, F>,
  ): Passing<A, F>;
  <A, B, C, D, E, F, G>(
    op1: Slot<A, B>,
    op2: Slot<B, C>,
    op3: Slot<C, D>,
    op4: Slot<D, E>,
    op5: Slot<E, F>,
    op6: Slot<F, G>,
  ): Passing<A, G>;
  <A, B, C, D, E, F, G, H>(
    op1: Slot<A, B>,
    op2: Slot<B, C>,
    op3: Slot<C, D>,
    op4: Slot<D, E>,
    op5: Slot<E, F>,
    op6: Slot<F, G>,
    op7: Slot<G, H>,
  ): Passing<A, H>;
  <A, B, C, D, E, F, G, H, I>(
    op1: Slot<A, B>,
    op2: Slot<B, C>,
    op3: Slot<C, D>,
    op4: Slot<D, E>,
    op5: Slot<E, F>,
    op6: Slot<F, G>,
    op7: Slot<G, H>,
    op8: Slot<H, I>,
  ): Passing<A, I>;
  <A, B, C, D, E, F, G, H, I, J>(
    op1: Slot<A, B>,
    op2: Slot<B, C>,
    op3: Slot<C, D>,
    op4: Slot<D, E>,
    op5: Slot<E, F>,
    op6: Slot<F, G>,
    op7: Slot<G, H>,
    op8: Slot<H, I>,
    op9: Slot<I, J>,
  ): Passing<A, J>;
  <A, B, C, D, E, F, G, H, I, J, K>(
    op1: Slot<A, B>,
    op2: Slot<B, C>,
    op3: Slot<C, D>,
    op4: Slot<D, E>,
    op5: Slot<E, F>,
    op6: Slot<F, G>,
    op7: Slot<G, H>,
    op8: Slot<H, I>,
    op9: Slot<I, J>,
    op10: Slot<J, K>,
  ): Passing<A, K>;
  <A, B, C, D, E, F, G, H, I, J, K, L>(
    op1: Slot<A, B>,
    op2: Slot<B, C>,
    op3: Slot<C, D>,
    op4: Slot<D, E>,
    op5: Slot<E, F>,
    op6: Slot<F, G>,
    op7: Slot<G, H>,
    op8: Slot<H, I>,
    op9: Slot<I, J>,
    op10: Slot<J, K>,
    op11: Slot<K, L>,
  ): Passing<A, L>;
  <A, B, C, D, E, F, G, H, I, J, K, L, M>(
    op1: Slot<A, B>,
    op2: Slot<B, C>,
    op3: Slot<C, D>,
    op4: Slot<D, E>,
    op5: Slot<E, F>,
    op6: Slot<F, G>,
    op7: Slot<G, H>,
    op8: Slot<H, I>,
    op9: Slot<I, J>,
    op10: Slot<J, K>,
    op11: Slot<K, L>,
    op12: Slot<L, M>,
  ): Passing<A, M>;
  // With nothing around them to give a type, operators such as `take(2)` at the front borrow it
  // from the first operator that has one.
  <A, B>(...operators: [Passthrough, ...Passthrough[], Slot<A, B>]): Operator<A, B>;
  <A, B, C>(...operators: [Passthrough, ...Passthrough[], Slot<A, B>, Slot<B, C>]): Operator<A, C>;
  <A, B, C, D>(
    ...operators: [Passthrough, ...Passthrough[], Slot<A, B>, Slot<B, C>, Slot<C, D>]
  ): Operator<A, D>;
  <A, B, C, D, E>(
    ...operators: [Passthrough, ...Passthrough[], Slot<A, B>, Slot<B, C>, Slot<C, D>, Slot<D, E>]
  ): Operator<A, E>;
  // A list of unknown length, whose operators must then all keep the type.
  <A>(...operators: Slot<A, A>[]): Operator<A, A>;
}
