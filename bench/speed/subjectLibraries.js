import { best } from './best.js';

/** Each gives its operators under our names, with `subject` to make an input and `chain` to build on it. */
export const subjectLibraries = {
  async preactor() {
    const library = await best('preactor');
    return { ...library, chain: library.flow };
  },
  async mini() {
    const library = await best('preactor/mini');
    return { ...library, chain: library.flow };
  },
  async RxJS() {
    const library = await best('rxjs');
    return {
      ...library,
      subject: () => new library.Subject(),
      chain: (source, ...operators) => source.pipe(...operators),
      debounce: library.debounceTime,
      throttle: (ms, options) => library.throttleTime(ms, undefined, options),
      batch: ({ size, maxWait }) => library.bufferTime(maxWait, null, size),
      replay: (source) => source.pipe(library.shareReplay({ bufferSize: 1, refCount: true })),
      /** A signal that aborts when the work is dropped, as its users make one for `fetch`. */
      withSignal: (project) => (value) => {
        const controller = new AbortController();
        return project(value, controller.signal).pipe(
          library.tap({ unsubscribe: () => controller.abort() }),
        );
      },
      combineLatest: (...sources) => library.combineLatest(sources),
    };
  },
};
