/**
 * Whether `f` may see a signal as its second argument. An `AbortController` is costly, so none is
 * made where the text of `f` proves that it cannot: an arrow function with one plain parameter or
 * none. Its `length` would prove nothing, and a wrapper's own `toString` might lie.
 */
export const maySeeSignal = (f: unknown): boolean =>
  !/^[\w$ ()]*=>/.test(Function.toString.call(f));
