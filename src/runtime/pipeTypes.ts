import type { Slot } from '../protocol/types.js';
import type { Name, Preactor, Source } from './types.js';

/** The signatures of `pipe`. Past twelve operators, group some with `compose`. */
export interface Pipe {
  <A, N extends Name, X extends Name>(source: Source<A, N, X>): Preactor<A, N, X>;
  <A, B, N extends Name, X extends Name>(
    source: Source<A, N, X>,
    op1: Slot<A, B>,
  ): Preactor<B, N, X>;
  <A, B, C, N extends Name, X extends Name>(
    source: Source<A, N, X>,
    op1: Slot<A, B>,
    op2: Slot<B, C>,
  ): Preactor<C, N, X>;
  <A, B, C, D, N extends Name, X extends Name>(
    source: Source<A, N, X>,
    op1: Slot<A, B>,
    op2: Slot<B, C>,
    op3: Slot<C, D>,
  ): Preactor<D, N, X>;
  <A, B, C, D, E, N extends Name, X extends Name>(
    source: Source<A, N, X>,
    op1: Slot<A, B>,
    op2: Slot<B, C>,
    op3: Slot<C, D>,
    op4: Slot<D, E>,
  ): Preactor<E, N, X>;
  <A, B, C, D, E, F, N extends Name, X extends Name>(
    source: Source<A, N, X>,
    op1: Slot<A, B>,
    op2: Slot<B, C>,
    op3: Slot<C, D>,
    op4: Slot<D, E>,
    op5: Slot<E, F>,
  ): Preactor<F, N, X>;
  <A, B, C, D, E, F, G, N extends Name, X extends Name>(
    source: Source<A, N, X>,
    op1: Slot<A, B>,
    op2: Slot<B, C>,
    op3: Slot<C, D>,
    op4: Slot<D, E>,
    op5: Slot<E, F>,
    op6: Slot<F, G>,
  ): Preactor<G, N, X>;
  <A, B, C, D, E, F, G, H, N extends Name, X extends Name>(
    source: Source<A, N, X>,
    op1: Slot<A, B>,
    op2: Slot<B, C>,
    op3: Slot<C, D>,
    op4: Slot<D, E>,
    op5: Slot<E, F>,
    op6: Slot<F, G>,
    op7: Slot<G, H>,
  ): Preactor<H, N, X>;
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
  ): Preactor<I, N, X>;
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
  ): Preactor<J, N, X>;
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
  ): Preactor<K, N, X>;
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
  ): Preactor<L, N, X>;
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
  ): Preactor<M, N, X>;
  /** A list of unknown length, whose operators must then all keep the type. */
  <A, N extends Name, X extends Name>(
    source: Source<A, N, X>,
    ...operators: Slot<A, A>[]
  ): Preactor<A, N, X>;
}
