/** An arrow function with one plain parameter or none. A function's `length` would prove nothing. */
const SEES_ONE_AT_MOST = /^[\w$ ()]*=>/;

/**
 * Whether `f` may see a signal as its second argument. An `AbortController` is costly, so none is
 * made where the text of `f` proves that it cannot. A wrapper's own `toString` might lie.
 */
export const maySeeSignal = (f: unknown): boolean =>
  !SEES_ONE_AT_MOST.test(Function.toString.call(f));
