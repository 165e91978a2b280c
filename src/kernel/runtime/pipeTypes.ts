import type { Slot } from '../protocol/types.js';
import type { Flow, Name, Preactor, Shared, Source } from './types.js';

interface Results<T, N extends Name, E extends Name> {
  pipe: Preactor<T, N, E>;
  flow: Flow<T, N, E>;
  shared: Shared<T, N, E>;
}

/**
 * The signatures of `pipe` and `flow`. Past twelve operators, group some with `compose`. The names
 * come from the source alone: as an argument of another call, they would else widen to `string`.
 */
export interface Chaining<Kind extends 'pipe' | 'flow' | 'shared'> {
  <A, N extends Name, X extends Name>(
    source: Source<A, N, X>,
  ): Results<A, NoInfer<N>, NoInfer<X>>[Kind];
  <A, B, N extends Name, X extends Name>(
    source: Source<A, N, X>,
    op1: Slot<A, B>,
  ): Results<B, NoInfer<N>, NoInfer<X>>[Kind];
  <A, B, C, N extends Name, X extends Name>(
    source: Source<A, N, X>,
    op1: Slot<A, B>,
    op2: Slot<B, C>,
  ): Results<C, NoInfer<N>, NoInfer<X>>[Kind];
  <A, B, C, D, N extends Name, X extends Name>(
    source: Source<A, N, X>,
    op1: Slot<A, B>,
    op2: Slot<B, C>,
    op3: Slot<C, D>,
  ): Results<D, NoInfer<N>, NoInfer<X>>[Kind];
  <A, B, C, D, E, N extends Name, X extends Name>(
    source: Source<A, N, X>,
    op1: Slot<A, B>,
    op2: Slot<B, C>,
    op3: Slot<C, D>,
    op4: Slot<D, E>,
  ): Results<E, NoInfer<N>, NoInfer<X>>[Kind];
  <A, B, C, D, E, F, N extends Name, X extends Name>(
    source: Source<A, N, X>,
    op1: Slot<A, B>,
    op2: Slot<B, C>,
    op3: Slot<C, D>,
    op4: Slot<D, E>,
    op5: Slot<E, F>,
  ): Results<F, NoInfer<N>, NoInfer<X>>[Kind];
  <A, B, C, D, E, F, G, N extends Name, X extends Name>(
    source: Source<A, N, X>,
    op1: Slot<A, B>,
    op2: Slot<B, C>,
    op3: Slot<C, D>,
    op4: Slot<D, E>,
    op5: Slot<E, F>,
    op6: Slot<F, G>,
  ): Results<G, NoInfer<N>, NoInfer<X>>[Kind];
  <A, B, C, D, E, F, G, H, N extends Name, X extends Name>(
    source: Source<A, N, X>,
    op1: Slot<A, B>,
    op2: Slot<B, C>,
    op3: Slot<C, D>,
    op4: Slot<D, E>,
    op5: Slot<E, F>,
    op6: Slot<F, G>,
    op7: Slot<G, H>,
  ): Results<H, NoInfer<N>, NoInfer<X>>[Kind];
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
  ): Results<I, NoInfer<N>, NoInfer<X>>[Kind];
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
  ): Results<J, NoInfer<N>, NoInfer<X>>[Kind];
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
  ): Results<K, NoInfer<N>, NoInfer<X>>[Kind];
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
  ): Results<L, NoInfer<N>, NoInfer<X>>[Kind];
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
  ): Results<M, NoInfer<N>, NoInfer<X>>[Kind];
  // A list of unknown length, whose operators must then all keep the type.
  <A, N extends Name, X extends Name>(
    source: Source<A, N, X>,
    ...operators: Slot<A, A>[]
  ): Results<A, NoInfer<N>, NoInfer<X>>[Kind];
}
