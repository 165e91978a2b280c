// The cost of starting a piece of inner work. Each value of a subject starts one.
import { subjectLibraries } from './subjectLibraries.js';
import { best } from './best.js';

const VALUES = 10_000;
const AT_ONCE = 8;

const addUp = (total, n) => (total + n) % 1_000_003;

/** Sends every value through `operator`, and gives the total of what comes out before the end. */
const totalThrough = ({ subject, chain }, operator, afterEach = () => {}) =>
  new Promise((resolve, error) => {
    const input = subject();
    let total = 0;
    const next = (n) => (total = addUp(total, n));
    chain(input, operator).subscribe({ next, error, complete: () => resolve(total) });
    for (let n = 0; n < VALUES; n++) {
      input.next(n);
      afterEach(n);
    }
    input.complete();
  });

const switchingWith = (projectTo) => (library) => {
  const { subject, chain, map, switchMap } = library;
  const inner = subject();
  const mapped = (n) =>
    chain(
      inner,
      map((m) => m + n),
    );
  const total = totalThrough(library, switchMap(projectTo(mapped, library)), (n) => inner.next(n));
  inner.complete();
  return total;
};

const jobs = {
  switching: switchingWith((mapped) => (n) => mapped(n)),
  switchingWithSignal: switchingWith((mapped, { withSignal = (project) => project }) =>
    withSignal((n, signal) => mapped(n, signal)),
  ),
  merging: (library) =>
    totalThrough(
      library,
      library.mergeMap((n) => library.of(n)),
    ),
  concatenating: (library) =>
    totalThrough(
      library,
      library.concatMap((n) => [n]),
    ),
  exhausting: ({ exhaustMap, catchError, startWith, retry, defer, of, chain, ...library }) => {
    const request = (n) => defer(() => of(n));
    // In RxJS `retry` is an operator.
    const tried = (n) => (library.Subject ? request(n).pipe(retry(3)) : retry(request(n)));
    return totalThrough(
      { ...library, chain },
      exhaustMap((n) =>
        chain(
          tried(n),
          catchError(() => [0]),
          startWith(1),
        ),
      ),
    );
  },
  promising: (library) =>
    totalThrough(
      library,
      library.mergeMap(async (n) => n * 2, AT_ONCE),
    ),
};

/** Loads a library, and runs the other jobs through it, so that its call sites are mixed. */
const warmed = async (name) => {
  const library = await subjectLibraries[name]();
  for (const job of Object.values(jobs)) await job(library);
  return library;
};

const work = (title, contestants) => ({ title, unit: ['value', VALUES], contestants });

const againstRxJS = (title, job) =>
  work(
    title,
    Object.fromEntries(
      Object.keys(subjectLibraries).map((name) => [
        name,
        async () => {
          const library = await warmed(name);
          return async () => job(library);
        },
      ]),
    ),
  );

const items = Array.from({ length: VALUES }, (_, n) => n);

export const starting = {
  switching: againstRxJS('`switchMap` to a mapped subject, in a `flow`', jobs.switching),
  switchingWithSignal: againstRxJS(
    'the same, with a callback that takes a signal',
    jobs.switchingWithSignal,
  ),
  merging: againstRxJS('`mergeMap((x) => of(x))`', jobs.merging),
  concatenating: againstRxJS('`concatMap((x) => [x])`', jobs.concatenating),
  exhausting: againstRxJS(
    '`exhaustMap` to `defer`, `retry`, `catchError` and `startWith`',
    jobs.exhausting,
  ),
  promising: againstRxJS(`\`mergeMap\` of promises, ${AT_ONCE} at once`, jobs.promising),
  mapping: work(`\`mapAsync\`, ${AT_ONCE} at once`, {
    async preactor() {
      const library = await warmed('preactor');
      return async () =>
        totalThrough(
          library,
          library.mapAsync(async (n) => n * 2, AT_ONCE),
        );
    },
    async 'p-map'() {
      const { default: pMap } = await best('p-map');
      return async () =>
        (await pMap(items, async (n) => n * 2, { concurrency: AT_ONCE })).reduce(addUp, 0);
    },
  }),
};
