import { once } from 'node:events';
import { WebSocket, WebSocketServer } from 'ws';
import * as p from '../../src/index.js';
import {
  boom,
  END,
  explode,
  failure,
  record,
  refusal,
  useFakeTime,
  wait,
} from '../support/probe.js';
import { settle } from '../support/uncaught.js';

afterEach(() => jest.restoreAllMocks());

describe('on fake timers', () => {
  useFakeTime();

  /** Each start greets at once, and fails after the next of `lives`. Gives what `onRetry` was told. */
  const retries = (lives, options) => {
    const onRetry = jest.fn();
    const starts = [];
    const greeting = p.defer(() => {
      starts.push(Date.now());
      return p.concat(p.of('hello'), p.flow(p.timer(lives[starts.length - 1]), p.map(explode)));
    });
    const { seen } = record(p.retry(greeting, { times: lives.length - 1, onRetry, ...options }));
    jest.runAllTimers();
    return {
      told: onRetry.mock.calls.map(([, n, ms]) => [n, ms]),
      errors: onRetry.mock.calls.map(([error]) => error),
      starts,
      seen,
    };
  };

  test('with no resetAfter, each value starts the count afresh', () => {
    expect(retries([1, 1, 1]).told).toEqual([
      [1, 1000],
      [1, 1000],
    ]);
  });

  test('with resetAfter, only a start that has lasted does, and times counts all starts', () => {
    const { told, seen } = retries([1, 49, 1, 50, 1, 1], { resetAfter: 50 });
    expect(told).toEqual([
      [1, 1000],
      [2, 2000],
      [3, 4000],
      [1, 1000],
      [2, 2000],
    ]);
    expect(seen).toEqual([...Array(6).fill('hello'), failure(boom), END]);
  });

  test('resetAfter leaves no timer at the end or on leaving', () => {
    record(p.retry(p.of(), { resetAfter: 50 }));
    record(p.retry(p.subject(), { resetAfter: 50 })).unsubscribe();
    expect(jest.getTimerCount()).toBe(0);
  });

  test('jitter shortens each wait by a random share, and onRetry gets the wait as it will be', () => {
    jest.spyOn(Math, 'random').mockReturnValueOnce(0).mockReturnValueOnce(0.5);
    const { told, starts, errors } = retries([1, 1, 1], { wait: 100, jitter: 0.4, resetAfter: 9 });
    expect([told, starts, errors]).toEqual([
      [
        [1, 100],
        [2, 80],
      ],
      [0, 101, 182],
      [boom, boom],
    ]);
  });

  test('with no jitter, no random number is drawn', () => {
    const random = jest.spyOn(Math, 'random');
    retries([1, 1]);
    expect(random).not.toHaveBeenCalled();
  });

  test('onRetry is told 0 for a negative wait, and nothing of a failure that comes out', () => {
    expect(retries([1, 1], { wait: () => -5 }).told).toEqual([[1, 0]]);
    expect(retries([1, 1], { when: () => false }).told).toEqual([]);
    expect(retries([1, 1], { wait: () => NaN, jitter: 1 }).told).toEqual([]);
  });

  test('a throw from onRetry is the failure, and then it ends', () => {
    const thrown = Error('from onRetry');
    const onRetry = () => {
      throw thrown;
    };
    const { seen, starts } = retries([1, 1], { onRetry });
    expect([seen, starts]).toEqual([['hello', failure(thrown), END], [0]]);
  });

  test('onRetry may leave, and is not called once the run has been left', async () => {
    const input = p.subject();
    const onRetry = jest.fn(() => leaving.unsubscribe());
    const leaving = record(p.retry(input, { onRetry }));
    const left = record(p.retry(input, { onRetry, when: async () => true }));
    input.error(boom);
    left.unsubscribe();
    await settle();
    wait(0);
    expect([onRetry.mock.calls.length, jest.getTimerCount()]).toEqual([1, 0]);
  });
});

test('against a real server that greets and drops, the waits grow until a connection has lasted', async () => {
  const server = new WebSocketServer({ host: '127.0.0.1', port: 0 });
  let connections = 0;
  server.on('connection', (client) => {
    const life = ++connections === 4 ? 1200 : 0;
    client.send('hello', () => setTimeout(() => client.terminate(), life));
  });
  await once(server, 'listening');
  const messages = p.create(({ next, error }) => {
    const socket = new WebSocket(`ws://127.0.0.1:${server.address().port}`);
    Object.assign(socket, { onmessage: next, onerror: error, onclose: error });
    return () => socket.close();
  });
  const told = [];
  const onRetry = (_, n, ms) => told.push([n, ms > 5 * n && ms < 10 * n]);
  const options = { times: 5, wait: (n) => 10 * n, resetAfter: 1000, jitter: 0.5, onRetry };
  await expect(p.toPromise(p.retry(messages, options))).rejects.toMatchObject({ type: 'close' });
  server.close();
  expect([connections, told]).toEqual([6, [1, 2, 3, 1, 2].map((n) => [n, true])]);
});

test.defaultBuild('refuses bad options at once', () => {
  expect(() => p.retry(p.of(), { jitter: 2 })).toThrow('retry needs a jitter from 0 to 1');
  for (const options of [{ jitter: -0.1 }, { jitter: NaN }, { resetAfter: NaN }, { onRetry: 1 }])
    expect(() => p.retry(p.of(), options)).toThrow(refusal('retry'));
});

describe('odd options', () => {
  useFakeTime();
  const greeting = p.flow(
    p.of('hello', 0),
    p.map((x) => x || explode()),
  );
  const timelineWith = (options) => {
    jest.setSystemTime(0);
    const { timeline } = record(p.retry(greeting, { times: 2, ...options }));
    jest.runAllTimers();
    return timeline;
  };

  test.each([[null], [undefined], ['5'], [true], [NaN], [Infinity], [2 ** 31]])(
    'a wait of %p is the same failure with jitter as without',
    (ms) => {
      const plain = timelineWith({ wait: () => ms });
      expect(plain.map(([, what]) => what.failure?.cause ?? what)).toEqual(['hello', boom, END]);
      expect(timelineWith({ wait: () => ms, jitter: 0.5 })).toEqual(plain);
    },
  );

  test.each(['onRetry', 'resetAfter', 'jitter'])('null for %s counts as not given', (name) => {
    expect(timelineWith({ [name]: null })).toEqual(timelineWith({}));
  });

  test('with a resetAfter of Infinity the count never goes back', () => {
    const times = timelineWith({ resetAfter: Infinity }).map(([time]) => time);
    expect(times).toEqual([0, 1000, 3000, 3000, 3000]);
  });
});
