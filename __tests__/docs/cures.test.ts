// Each cure under "Upgrading", and those of the pitfalls that need Node, beside what it cures.
import { AsyncLocalStorage, AsyncResource } from 'node:async_hooks';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import * as p from '../../src/index.js';
import { boom, drain, END, failure, manual, play, record } from '../support/probe.js';
import { useInspector } from '../support/inspector.js';
import { warnings } from '../support/warnings.js';

afterEach(() => jest.useRealTimers());
const played = (operators, script) => {
  jest.useFakeTimers({ now: 0 });
  return play(operators, script).map(([, what]) => what.failure?.name ?? what);
};

test('a shorter limit comes before a later timer', () => {
  const first = (ms) => played([p.timeout(ms), p.delay(10)], { 0: 'a' })[0];
  expect([first(10), first(9)]).toEqual(['a', 'TimeoutError']);
});

test("mapAsync makes a key's new run wait for the old one", () => {
  const work = p.mergeMap((ms) =>
    p.flow(
      p.timer(ms),
      p.map(() => ms),
    ),
  );
  const order = async (operator) => {
    jest.useFakeTimers({ now: 0 });
    const source = p.concat(
      p.of(50),
      p.flow(
        p.timer(20),
        p.map(() => 1),
      ),
    );
    const all = p.toPromise(p.flow(source, p.perKey(Boolean, operator, { idle: 5 })), p.array);
    await jest.runAllTimersAsync();
    return all;
  };
  return order(work).then(async (plain) => {
    expect([
      plain,
      await order(
        p.compose(
          work,
          p.mapAsync((x) => x),
        ),
      ),
    ]).toEqual([
      [1, 50],
      [50, 1],
    ]);
  });
});

test('a derived store sees a set, and no stubbed get', () => {
  const count = p.store(1);
  const text = p.derive(count, String);
  text.get();
  count.get = () => 2;
  const stubbed = text.get();
  count.set(2);
  expect([stubbed, text.get()]).toEqual(['1', '2']);
});

test('a generator that starts reading before its yield keeps the output of its child', async () => {
  async function* output(readsFirst) {
    const child = spawn(process.execPath, ['-p', '"text"']);
    const reading = readsFirst && child.stdout.toArray();
    yield once(child, 'close');
    yield `${await (reading || child.stdout.toArray().catch(() => ''))}`.trim();
  }
  const read = async (readsFirst) =>
    (await drain(p.iterateAsync(p.concatMap(output), [readsFirst])))[1];
  expect([await read(false), await read(true)]).toEqual(['', 'text']);
});

test('until and splitLines in one chain keep the unfinished line', () => {
  const heard = (join) => {
    const [input, notifier] = [manual(), manual()];
    const { seen } = record(join(input.source, p.until(notifier.source), p.splitLines()));
    input.emit('a');
    notifier.fail(boom);
    input.emit(END);
    return seen;
  };
  expect(heard((source, until, lines) => p.pipe(p.pipe(source, until), lines))).toEqual([
    failure(boom),
    END,
  ]);
  expect(heard(p.pipe)).toEqual([failure(boom), 'a', END]);
});

test('a bound function keeps its context through a queue', async () => {
  const context = new AsyncLocalStorage();
  const contextsWith = (bind) => {
    const jobs = p.subject();
    const all = p.toPromise(
      p.flow(
        jobs,
        p.mapAsync((job) => job()),
      ),
      p.array,
    );
    for (const id of [1, 2])
      context.run(id, () => jobs.next(bind(() => sleep(1, context.getStore()))));
    jobs.complete();
    return all;
  };
  expect([
    await contextsWith((job) => job),
    await contextsWith((job) => AsyncResource.bind(job)),
  ]).toEqual([
    [1, 1],
    [1, 2],
  ]);
});

test('a generator around an inner loop waits for a port that is slow to close', async () => {
  const mostOpenWith = async (wrap) => {
    jest.useFakeTimers({ doNotFake: ['queueMicrotask', 'nextTick'] });
    let [open, most] = [0, 0];
    const port = () => {
      most = Math.max(most, ++open);
      const cancel = () => new Promise((done) => setTimeout(() => done(void open--), 400));
      return new ReadableStream({ pull: (stream) => stream.enqueue('a'), cancel });
    };
    const readOne = () => p.iterateAsync(p.take(1), port());
    const read = drain(p.iterateAsync(p.concatMap(wrap(readOne)), [1, 2]));
    await jest.advanceTimersByTimeAsync(2000);
    return [await read, most];
  };
  const inGenerator = (readOne) =>
    async function* () {
      yield* readOne();
    };
  expect([await mostOpenWith((readOne) => readOne), await mostOpenWith(inGenerator)]).toEqual([
    [['a', 'a'], 2],
    [['a', 'a'], 1],
  ]);
});

test('splitLines that is given only its own options leaves a separator for another purpose alone', () => {
  const config = { maxLength: 99, separator: ',' };
  const linesWith = (options) => p.transduce(p.splitLines(options), p.array, ['a,b\nc']);
  expect([linesWith(config), linesWith({ maxLength: config.maxLength })]).toEqual([
    ['a', 'b\nc'],
    ['a,b', 'c'],
  ]);
});

test('a jitter of 1 stands for a full one', () => {
  const waits = [];
  jest.spyOn(Math, 'random').mockReturnValueOnce(0.75);
  const failing = p.create(({ error }) => error(boom));
  expect(() => p.retry(failing, { jitter: 'full' })).toThrow(TypeError);
  record(p.retry(failing, { jitter: 1, onRetry: (_, __, ms) => waits.push(ms) })).unsubscribe();
  expect(waits).toEqual([250]);
});

test('a listener of linger that leaves in a timer after a failure keeps the run', async () => {
  const { source, fail, attached } = manual();
  const leave = p.linger(p.pipe(source), 1000, true).subscribe({ error: () => setTimeout(leave) });
  fail(boom);
  await sleep(5);
  expect(attached()).toBe(true);
});

test('a function that closes gets no warning, where the object gets one', () => {
  const it = { close: jest.fn() };
  record(p.create(() => it)).unsubscribe();
  expect(warnings()).toEqual([expect.stringMatching(/^preactor:/)]);
  record(p.create(() => () => it.close())).unsubscribe();
  expect([warnings(), it.close.mock.calls.length]).toEqual([[], 1]);
});

describe('under an inspector', () => {
  const inspector = useInspector();
  test('an error listener hears none of the failures that retry recovers from', () => {
    const { source, fail } = manual();
    const { seen, unsubscribe } = record(p.retry(source));
    fail(boom);
    expect([inspector.runs()[0].stages[0].failures, seen]).toEqual([1, []]);
    unsubscribe();
  });
});
