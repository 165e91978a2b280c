// Run with --expose-gc. Prints, for each case, whether its value outlived a forced collection.
import { EventEmitter } from 'node:events';
import * as p from 'preactor';
import { inspect } from 'preactor/inspect';

const pause = (ms = 0) => new Promise((resolve) => setTimeout(resolve, ms));
const never = new Promise(() => {});
/** What a program would still hold: subjects, pipelines and their unsubscribe functions. */
const kept = [never];

const send = (emitter) => {
  const value = {};
  emitter.emit('x', value);
  return new WeakRef(value);
};

const through = (operators, leave) => async () => {
  const emitter = new EventEmitter();
  const pipeline = p.pipe(p.fromEvent(emitter, 'x'), ...operators);
  const unsubscribe = pipeline.subscribe(() => {});
  kept.push(emitter, pipeline, unsubscribe);
  const refs = [send(emitter), send(emitter)];
  await pause(20);
  if (leave) unsubscribe();
  return refs;
};

const HOUR = 3_600_000;
const cases = {
  'delivered: untimed': through([p.map((x) => x), p.filter(Boolean), p.take(9)]),
  'delivered: accumulate': through([p.accumulate(2, true, p.array)]),
  'delivered: timed': through([p.delay(0), p.throttle(0), p.debounce(0), p.accumulateInterval(0)]),
  'delivered: concatMap': through([p.concatMap(async (x) => x), p.switchMap((x) => [x])]),
  'delivered: mapAsync': through([p.mapAsync((x) => x, 2), p.batch({ size: 2, quiet: 5 })]),
  'delivered: perKey': through([
    p.perKey((x) => x, p.last, { idle: 1 }),
    p.through((input) => input),
  ]),
  'delivered: rates': through([
    p.rateLimit(2, HOUR, true),
    p.coalesce((x) => x),
    p.debounceLeading(HOUR, { unref: true }),
  ]),
  'left: rateLimit': through([p.rateLimit(1, HOUR)], true),
  'left: coalesce': through([p.coalesce(() => never)], true),
  'left: mapAsync': through([p.mapAsync(() => never)], true),
  'left: perKey': through([p.perKey((x) => x, p.delay(HOUR))], true),
  'left: held to the end': through([p.distinct, p.dedupe(), p.pairwise(), p.sort()], true),
  'left: delay': through([p.delay(HOUR)], true),
  'left: debounce': through([p.debounce(HOUR, p.array)], true),
  'left: waiting on a promise': through(
    [p.distinct, p.concatMap(() => never), p.until(never)],
    true,
  ),
  async 'left: the listener'() {
    const listener = () => {};
    const pipeline = p.pipe(p.fromPromise(never));
    const unsubscribe = pipeline.subscribe(listener);
    unsubscribe();
    kept.push(pipeline, unsubscribe);
    return [new WeakRef(listener)];
  },
  async 'left: a derived store'() {
    const inputs = [p.store(0), p.toStore(p.subject(), 0)];
    const f = () => {};
    const stop = p.derive(p.derive(inputs, f), f).subscribe(() => {});
    inputs[0].set(1);
    stop();
    kept.push(inputs, stop);
    return [new WeakRef(f)];
  },
  async 'disposed: the facade'() {
    const emitter = new EventEmitter();
    const facade = p.preactor(emitter, 'x').distinct().delay(HOUR);
    const refs = [send(emitter)];
    kept.push(emitter, facade.dispose());
    return refs;
  },
  async 'disposed: the subject'() {
    const emitter = new EventEmitter();
    kept.push(p.preactor(emitter, 'x', 'fail').delay(HOUR).dispose());
    return [new WeakRef(emitter)];
  },
  async 'left: a subject under an inspector'() {
    const input = p.subject();
    kept.push(input, inspect());
    const leave = input.subscribe(() => {});
    const ref = send({ emit: (_, value) => input.next(value) });
    leave();
    kept.push(leave);
    return [ref];
  },
  async 'stopped: the inspector of an open run'() {
    const inspector = inspect();
    const input = p.subject();
    kept.push(
      input,
      input.subscribe(() => {}),
    );
    const ref = send({ emit: (_, value) => input.next(value) });
    for (const each of [inspector, ...kept]) each?.stop?.();
    return [ref];
  },
  'control: still held by distinct': through([p.distinct]),
};

const outlived = {};
for (const [name, run] of Object.entries(cases)) {
  const refs = await run();
  await pause(20);
  globalThis.gc();
  outlived[name] = refs.some((ref) => ref.deref());
}
console.log(JSON.stringify(outlived));
