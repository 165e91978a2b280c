import type { Slot } from '../protocol/types.js';
import type { Flow, Name, Preactor, Source } from './types.js';

interface Results<T, N extends Name, E extends Name> {
  pipe: Preactor<T, N, E>;
  flow: Flow<T, N, E>;
}

/** The signatures of `pipe` and `flow`. Past twelve operators, group some with `compose`. */
export interface Chaining<Kind extends 'pipe' | 'flow'> {
  <A, N extends Name, X extends Name>(source: Source<A, N, X>): Results<A, N, X>[Kind];
  <A, B, N extends Name, X extends Name>(
    source: Source<A, N, X>,
    op1: Slot<A, B>,
  ): Results<B, N, X>[Kind];
  <A, B, C, N extends Name, X extends Name>(
    source: Source<A, N, X>,
    op1: Slot<A, B>,
    op2: Slot<B, C>,
  ): Results<C, N, X>[Kind];
  <A, B, C, D, N extends Name, X extends Name>(
    source: Source<A, N, X>,
    op1: Slot<A, B>,
    op2: Slot<B, C>,
    op3: Slot<C, D>,
  ): Results<D, N, X>[Kind];
  <A, B, C, D, E, N extends Name, X extends Name>(
    source: Source<A, N, X>,
    op1: Slot<A, B>,
    op2: Slot<B, C>,
    op3: Slot<C, D>,
    op4: Slot<D, E>,
  ): Results<E, N, X>[Kind];
  <A, B, C, D, E, F, N extends Name, X extends Name>(
    source: Source<A, N, X>,
    op1: Slot<A, B>,
    op2: Slot<B, C>,
    op3: Slot<C, D>,
    op4: Slot<D, E>,
    op5: Slot<E, F>,
  ): Results<F, N, X>[Kind];
  <A, B, C, D, E, F, G, N extends Name, X extends Name>(
    source: Source<A, N, X>,
    op1: Slot<A, B>,
    op2: Slot<B, C>,
    op3: Slot<C, D>,
    op4: Slot<D, E>,
    op5: Slot<E, F>,
    op6: Slot<F, G>,
  ): Results<G, N, X>[Kind];
  <A, B, C, D, E, F, G, H, N extends Name, X extends Name>(
    source: Source<A, N, X>,
    op1: Slot<A, B>,
    op2: Slot<B, C>,
    op3: Slot<C, D>,
    op4: Slot<D, E>,
    op5: Slot<E, F>,
    op6: Slot<F, G>,
    op7: Slot<G, H>,
  ): Results<H, N, X>[Kind];
  <A, B, C, D, E, F, G, H, I, N extends Name, X extends Name>(
    source: Source<A, N, X>,
    op1: Slot<A, B>,
    op2: Slot<B, C>,
    op3: Slot<C, D>,
    op4: Slot<D, E>,
    op5: Slot<E, F>,
    op6: Slot<F, G>,
    op7: Slot<G, H>,
    op8: Slot<H, I>,
  ): Results<I, N, X>[Kind];
  <A, B, C, D, E, F, G, H, I, J, N extends Name, X extends Name>(
    source: Source<A, N, X>,
    op1: Slot<A, B>,
    op2: Slot<B, C>,
    op3: Slot<C, D>,
    op4: Slot<D, E>,
    op5: Slot<E, F>,
    op6: Slot<F, G>,
    op7: Slot<G, H>,
    op8: Slot<H, I>,
    op9: Slot<I, J>,
  ): Results<J, N, X>[Kind];
  <A, B, C, D, E, F, G, H, I, J, K, N extends Name, X extends Name>(
    source: Source<A, N, X>,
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
  ): Results<K, N, X>[Kind];
  <A, B, C, D, E, F, G, H, I, J, K, L, N extends Name, X extends Name>(
    source: Source<A, N, X>,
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
  ): Results<L, N, X>[Kind];
  <A, B, C, D, E, F, G, H, I, J, K, L, M, N extends Name, X extends Name>(
    source: Source<A, N, X>,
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
  ): Results<M, N, X>[Kind];
  /** A list of unknown length, whose operators must then all keep the type. */
  <A, N extends Name, X extends Name>(
    source: Source<A, N, X>,
    ...operators: Slot<A, A>[]
  ): Results<A, N, X>[Kind];
}
