import { sleep } from './inputs.js';

// Each takes the library and `{ n, see, work, aside, world }`: a small number, a function that its
// callback calls with the value, a callback that starts work, a second source, and the world.

const plain =
  (name, ...args) =>
  (lib) =>
    args.length ? lib[name](...args) : lib[name];
const counting =
  (name, offset = 0) =>
  (lib, { n }) =>
    lib[name](n + offset);
const choosing =
  (name, wanted) =>
  (lib, { n, see }) =>
    lib[name]((value) => (sizeOf(see(value)) % 3 === n % 3) === wanted);
const working =
  (name) =>
  (lib, { work }) =>
    lib[name](work);
const sizeOf = (value) => [...String(value)].reduce((sum, c) => sum + c.charCodeAt(0), 0);
const batching =
  (name, ...flags) =>
  (lib, { n, see }) =>
    lib[name](n + 1, ...flags, (all = [], value) => [...all, see(value)]);

const untimed = {
  map: (lib, { see }) => lib.map(see),
  tap: (lib, { see }) => lib.tap(see),
  scan: (lib, { see }) => lib.scan((total, value) => total + sizeOf(see(value)), 0),
  flatMap: (lib, { see }) => lib.flatMap((value) => [see(value), `${value}'`]),
  filter: choosing('filter', false),
  takeWhile: choosing('takeWhile', false),
  takeUntil: choosing('takeUntil', true),
  skipWhile: choosing('skipWhile', false),
  skipUntil: choosing('skipUntil', true),
  take: counting('take'),
  limit: counting('limit', 1),
  skip: counting('skip'),
  slice: (lib, { n }) => lib.slice(1, n),
  mask: plain('mask', [1, 0, 1], false),
  first: plain('first'),
  last: plain('last'),
  empty: plain('empty'),
  distinct: plain('distinct'),
  dedupe: (lib) => lib.dedupe(),
  pairwise: (lib) => lib.pairwise(),
  sort: (lib) => lib.sort(),
  flatten: (lib) => lib.compose(lib.pairwise(), lib.flatten),
  mapAll: (lib, { see }) => lib.mapAll((all) => all.map(see)),
  accumulate: batching('accumulate', true),
  startWith: plain('startWith', 'head'),
  endWith: plain('endWith', 'tail'),
  defaultIfEmpty: plain('defaultIfEmpty', 'default'),
  distinctBy: (lib, { see }) => lib.distinctBy((value) => sizeOf(see(value)) % 4),
  reduce: (lib, { see }) => lib.reduce((all, value) => [...all, see(value)], []),
  splitLines: (lib) =>
    lib.compose(
      lib.map((value) => `${value}\n${value}`),
      lib.splitLines(),
    ),
};

export const flattening = {
  switchMap: working('switchMap'),
  concatMap: working('concatMap'),
  exhaustMap: working('exhaustMap'),
  mergeMap: (lib, { work, n }) => lib.mergeMap(work, n || Infinity),
  catchError: working('catchError'),
};

export const timed = {
  ...flattening,
  debounce: batching('debounce'),
  accumulateInterval: batching('accumulateInterval'),
  delay: counting('delay', 1),
  throttle: counting('throttle', 1),
  until: (lib, { n, world, aside }) => lib.until(n < 3 ? world.signal : aside()),
  batch: (lib, { n, aside }) => lib.batch({ size: 3, quiet: n + 1, flush: aside() }),
  throttleFrame: (lib) => lib.throttleFrame(),
  timeout: counting('timeout', 3),
  finalize: (lib, { see }) => lib.finalize(() => see('finalize')),
  withLatestFrom: (lib, { aside }) => lib.withLatestFrom(aside()),
  mapAsync: (lib, { n, see }) => lib.mapAsync((value) => sleep(2).then(() => see(value)), n + 1),
  mapLatest: (lib, { see }) => lib.mapLatest((value) => sleep(2).then(() => see(value))),
  perKey: (lib, { n, work }) =>
    lib.perKey((value) => sizeOf(value) % 2, lib.concatMap(work), n % 2 ? { idle: n } : {}),
  through: (lib, { see }) => lib.through((before) => lib.pipe(before, lib.map(see))),
};

/** Work for a handler's draft, of which the later is often the quicker. */
const saving = (see) => (value) => sleep(1 + (sizeOf(see(value)) % 7)).then(() => value);

/** The same, of which every other one fails. */
const failing = (see) => async (value) => {
  await saving(see)(value);
  if (sizeOf(value) % 2) throw 'not saved';
  return value;
};

export const drafting = {
  mapLatestFailing: (lib, { see }) => lib.mapLatest(failing(see)),
  mapLatestSave: (lib, { see }) => lib.mapLatest(saving(see)),
  mapAsyncSave: (lib, { see }) => lib.mapAsync(saving(see)),
  coalesceSave: (lib, { see }) => lib.coalesce(saving(see)),
  perKeySave: (lib, { see }) =>
    lib.perKey(
      (value) => sizeOf(value) % 2,
      lib.compose(lib.debounce(4), lib.mapLatest(saving(see))),
    ),
};

/** What may follow the `mapLatest` of a draft. */
export const answering = {
  catchErrorText: (lib, { see }) => lib.catchError((error) => [see(error)]),
  concatMapSave: (lib, { see }) => lib.concatMap(saving(see)),
  concatMapFailing: (lib, { see }) => lib.concatMap(failing(see)),
  mergeMapSave: (lib, { see }) => lib.mergeMap(saving(see)),
  exhaustMapSave: (lib, { see }) => lib.exhaustMap(saving(see)),
  switchMapSave: (lib, { see }) => lib.switchMap(saving(see)),
};

export const operators = { ...untimed, ...timed };
