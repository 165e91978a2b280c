/** @jest-environment jsdom */
// The recipes for a widget that need a clock. Those that need a real page are in `browser/widget.test.ts`.
import * as p from '../../src/mini.js';
import { boom, END, failure, record, useFakeTime } from '../support/probe.js';
import { after, pass, start } from './recipePage.js';

useFakeTime();

describe('a deadline', () => {
  const wait = (moment) => record(start('A deadline on the wall clock').exported.at(moment)).seen;

  test('comes at its moment', async () => {
    const seen = wait(2500);
    await pass(2499);
    expect(seen).toEqual([]);
    await pass(2);
    expect([seen, jest.getTimerCount()]).toEqual([[0, END], 0]);
  });

  test('comes within a second of waking, and is not too far off for a timer', async () => {
    const seen = wait(2 ** 32);
    await pass(10);
    jest.setSystemTime(2 ** 33);
    expect(seen).toEqual([]);
    await pass(1000);
    expect(seen).toEqual([0, END]);
  });

  test('comes right away if it has passed, and fails once if it is no number', async () => {
    const all = [wait(-5000), wait(NaN)];
    await pass(0);
    expect([all, jest.getTimerCount()]).toEqual([
      [
        [0, END],
        [failure(expect.anything()), END],
      ],
      0,
    ]);
  });
});

test('a job is asked for 10,000 times', async () => {
  let asked = 0;
  const fetch = async () => ({ ok: true, json: async () => ({ done: ++asked === 10_000 }) });
  const { exported, shown } = start('Asking until a job is done', { fetch });
  const job = exported.awaitJob('/job', new AbortController().signal);
  await pass(10_000_000);
  expect([await job, shown.length]).toEqual([{ done: true }, 10_000]);
}, 60_000);

describe('a subscription that closes slowly', () => {
  /** As in Redis, a close is by name, and takes off whoever listens when it lands. */
  const setUp = ({ opens = [], closes = [] } = {}) => {
    const [listeners, calls, reported] = [new Map(), [], []];
    const step = (what, ms, outcomes, act) => async (name, listener) => {
      calls.push(`${what} ${name}`);
      await after(ms);
      if (outcomes.shift()) throw boom;
      act(name, listener);
    };
    const client = {
      subscribe: step('open', 10, opens, (name, listener) => listeners.set(name, listener)),
      unsubscribe: step('close', 100, closes, (name) => listeners.delete(name)),
    };
    const { topicsOf } = start('A subscription that closes slowly').exported;
    const topic = topicsOf(client, (error) => reported.push(error));
    return {
      topic,
      calls,
      reported,
      listeners,
      publish: (name, text) => listeners.get(name)?.(text),
    };
  };

  test.each([0, 20, 500])(
    'still hears after leaving at %i ms and coming back at once',
    async (ms) => {
      const { topic, publish, listeners } = setUp();
      const news = topic('news');
      const early = record(news);
      await pass(ms);
      early.unsubscribe();
      const runs = [record(news), record(topic('news'))];
      await pass(1000);
      publish('news', 'hello');
      runs.forEach((run) => run.unsubscribe());
      await pass(1000);
      expect([runs.map(({ seen }) => seen), listeners.size]).toEqual([[['hello'], ['hello']], 0]);
    },
  );

  test('reports a failed close, and opens again', async () => {
    const { topic, publish, reported } = setUp({ closes: [true] });
    record(topic('news')).unsubscribe();
    const { seen } = record(topic('news'));
    await pass(1000);
    publish('news', 'hello');
    expect([seen, reported]).toEqual([['hello'], [boom]]);
  });

  test('closes nothing after a failed open, which retry can try again', async () => {
    const { topic, publish, calls } = setUp({ opens: [true] });
    const { seen } = record(p.retry(topic('news'), { wait: 5 }));
    await pass(1000);
    publish('news', 'hello');
    expect([seen, calls]).toEqual([['hello'], ['open news', 'open news']]);
  });
});
