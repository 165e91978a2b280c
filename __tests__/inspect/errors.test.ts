import * as p from '../../src/index.js';
import { inspect } from '../../src/inspect.js';
import { lineAt } from '../support/inspector.js';
import { boom, explode, probe, record, useFakeTime, wait } from '../support/probe.js';
import { settle } from '../support/uncaught.js';

useFakeTime();
const thrownBy = (task) => {
  try {
    task();
  } catch (error) {
    return error;
  }
};

describe.each([
  'pairwise',
  'dedupe',
  'sort',
  'startWith',
  'endWith',
  'defaultIfEmpty',
  'throttleFrame',
])('%s with no call', (name) => {
  const error = TypeError(`${name} needs a call`);
  test('fails a run, and says to call it', () => {
    expect(probe([p.skip(0), p[name]]).seen).toEqual([{ failure: error }]);
  });
  test('is refused over a collection too', () => {
    expect(() => p.transduce(p[name], p.array, [])).toThrow(error);
    expect(() => p.iterate(p[name], [])).toThrow(error);
    expect(() => p.iterate(p.compose(p.skip(0), p[name]), [])).toThrow(error);
  });
});

test("another library's operator with no call is refused, and a transformer that is a function is not", () => {
  expect(probe(() => (next) => next).seen).toEqual([
    { failure: TypeError('a function needs a call') },
  ]);
  const { emit, seen } = probe((next) => Object.assign(() => {}, p.map(String)(next)));
  emit(1);
  expect(seen).toEqual(['1']);
});

describe('catchError', () => {
  const failureOf = (recover, given) => {
    const { fail, seen } = probe(p.catchError(recover));
    fail(given);
    return seen[0].failure;
  };
  test('keeps the failure as the cause when it refuses a result', () => {
    const error = failureOf(() => {}, boom);
    expect([error.message, error.cause, Object.keys(error)]).toEqual([
      'catchError needs a source, promise, iterable or observable',
      boom,
      [],
    ]);
  });
  test('leaves alone what the callback throws', () => {
    const refusal = failureOf(() => {}, boom);
    const rethrow = () => {
      throw refusal;
    };
    expect([failureOf(explode, 1).cause, failureOf(rethrow, 1).cause]).toEqual([undefined, boom]);
  });
});

test.each([
  [() => p.timer(-5), 'timer needs ms >= 0', '-5'],
  [() => p.timer(2 ** 31), 'timer needs ms <= 2**31 - 1', '2147483648'],
  [() => p.take(1.5), 'take needs an integer', '1.5'],
  [() => p.limit(NaN), 'limit needs an unsigned integer', 'NaN'],
  [() => p.mapAsync(String, 0), 'mapAsync needs a concurrency of 1 or more', '0'],
])('%s shows the number in its stack', (task, message, number) => {
  const error = thrownBy(task);
  expect([error.message, error.stack.split('\n').at(-1)]).toEqual([message, `not ${number}`]);
});

test('the refusal of fromEvent points to create', () => {
  const error = thrownBy(() => p.fromEvent({ onChange() {} }, 'change'));
  expect([error.message, error.stack.split('\n').at(-1)]).toEqual([
    'fromEvent needs an emitter or EventTarget',
    'or create',
  ]);
});

const siteIn = (text) => text.match(/[^ (]*errors\.test\.ts:\d+:\d+/)[0];

test('a TimeoutError says where timeout was made, with no inspector on', () => {
  const impatient = p.timeout(5);
  const { seen } = probe(impatient);
  wait(5);
  const { name, message, stack } = seen[0].failure;
  expect([name, message]).toEqual(['TimeoutError', 'no value within 5 ms']);
  expect(lineAt(siteIn(stack.split('timeout was made')[1]))).toMatch(/^const impatient/);
});

describe.each([
  ['switchMap', () => p.flow(p.of(1), p.switchMap(Number))],
  ['flatMap', () => p.flow(p.of(1), p.flatMap(Number))],
  ['defer', () => p.flow(p.defer(Number))],
])("the refusal of a callback's result in %s", (name, make) => {
  const lastLine = async () => {
    const { seen } = record(make());
    await settle();
    return seen[0].failure.stack.split('\n').at(-1);
  };
  test('says where that was made, under an inspector', async () => {
    const inspector = inspect();
    const line = await lastLine();
    inspector.stop();
    expect(lineAt(siteIn(line))).toContain(`p.${name}(Number)`);
  });
  test('says how to find that out, with none', async () => {
    expect(await lastLine()).toMatch(/^inspect\(\) shows/);
  });
});

test('a failure that cannot be looked at passes an inspector', () => {
  const inspector = inspect();
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  const { fail, seen } = probe([]);
  fail(proxy);
  inspector.stop();
  expect(seen[0].failure === proxy).toBe(true);
});
