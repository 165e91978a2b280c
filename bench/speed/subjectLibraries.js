/** Each gives its operators under our names, with `subject` to make an input and `chain` to build on it. */
export const subjectLibraries = {
  async preactor() {
    const library = await import('preactor');
    return { ...library, chain: library.flow };
  },
  async RxJS() {
    const library = await import('rxjs');
    return {
      ...library,
      subject: () => new library.Subject(),
      chain: (source, ...operators) => source.pipe(...operators),
      debounce: library.debounceTime,
      throttle: (ms, options) => library.throttleTime(ms, undefined, options),
      combineLatest: (...sources) => library.combineLatest(sources),
    };
  },
};
