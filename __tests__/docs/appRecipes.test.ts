/** @jest-environment jsdom */
import * as p from '../../src/index.js';
import { boom, END, failure, record, useFakeTime } from '../support/probe.js';
import { pass, send, start } from './recipePage.js';

useFakeTime();
afterEach(() => jest.restoreAllMocks());

describe('the feed', () => {
  const open = () => {
    const sockets = [];
    class WebSocket {
      at = Date.now();
      close = jest.fn();
      place = sockets.push(this);
    }
    jest.spyOn(Math, 'random').mockReturnValue(0.5);
    const { exported, window } = start('A feed that reconnects', { WebSocket });
    const greet = () => [sockets.at(-1).onopen(), sockets.at(-1).onmessage({ data: 'hello' })];
    const drop = () => sockets.at(-1).onclose(new Event('close'));
    return { ...exported, window, sockets, greet, drop };
  };

  test('backs off from a server that greets and drops, until a connection has lasted', async () => {
    const { feed, status, sockets, greet, drop } = open();
    const statuses = record(status).seen;
    record(feed);
    for (const [life, pause] of [
      [0, 750],
      [0, 1500],
      [0, 3000],
      [90_000, 750],
    ]) {
      greet();
      for (let lived = 0; lived < life; lived += 30_000) await pass(30_000).then(greet);
      drop();
      await pass(pause);
    }
    expect(sockets.map(({ at }) => at)).toEqual([0, 750, 2250, 5250, 96_000]);
    expect(statuses.slice(0, 5)).toEqual([
      'closed',
      'connecting',
      'live',
      'reconnecting in 1 s',
      'connecting',
    ]);
  });

  test('tries at once on coming online, also if a dead socket still counts as live', () => {
    const { feed, window, sockets, greet, drop } = open();
    record(feed);
    drop();
    send(window, 'online');
    greet();
    send(window, 'online');
    expect(sockets.map(({ close }) => close.mock.calls.length)).toEqual([1, 1, 0]);
  });

  test.each([
    ['connects', false],
    ['greets', true],
  ])('backs off from a server that %s and then hangs', async (_, greets) => {
    const { feed, status, greet } = open();
    const waits = [];
    status.subscribe((text) => {
      if (text === 'connecting' && greets) setTimeout(greet);
      if (text.startsWith('reconnecting')) waits.push(text.match(/\d+/)[0]);
    });
    record(feed);
    await pass(300_000);
    expect(waits.slice(0, 4)).toEqual(['1', '2', '3', '6']);
  });

  test('keeps its socket between two listeners, and closes it five seconds after the last', async () => {
    const { feed, status, sockets, greet } = open();
    record(feed).unsubscribe();
    greet();
    await pass(4999);
    const { seen, unsubscribe } = record(feed);
    unsubscribe();
    await pass(5000);
    const closes = sockets.map(({ close }) => close.mock.calls.length);
    expect([seen, closes, status.get(), jest.getTimerCount()]).toEqual([
      ['hello'],
      [1],
      'closed',
      0,
    ]);
  });
});

describe('holding', () => {
  const hold = (most) => {
    const [values, isOpen] = [p.subject(), p.store(false)];
    const { holding } = start('Hold while offline, or paused').exported;
    return { values, isOpen, ...record(holding(values, isOpen, most)) };
  };

  test('loses and reorders nothing, at the end either', () => {
    const { values, isOpen, seen } = hold();
    const many = Array.from({ length: 20_000 }, (_, i) => i);
    many.forEach(values.next);
    expect(seen).toEqual([]);
    isOpen.set(true);
    values.next('open');
    isOpen.set(false);
    values.next('last');
    values.complete();
    expect(seen).toEqual([...many, 'open']);
    isOpen.set(true);
    expect(seen.slice(-2)).toEqual(['last', END]);
  });

  test('past its bound, gives each value back in a failure', () => {
    const { values, isOpen, seen } = hold(2);
    [1, 2, 3].forEach(values.next);
    isOpen.set(true);
    values.next(4);
    expect(seen).toEqual([failure(expect.objectContaining({ cause: 3 })), 1, 2, 4]);
  });
});

test('paging reads 10,000 pages, one at a time, and lets go at the last', async () => {
  const counts = { observers: 0, requests: 0, most: 0 };
  class IntersectionObserver {
    constructor(tell) {
      this.observe = () =>
        Promise.resolve(counts.observers++).then(() => tell([{ isIntersecting: true }]));
      this.disconnect = () => counts.observers--;
    }
  }
  const fetch = async (url) => {
    counts.most = Math.max(counts.most, ++counts.requests);
    const n = Number(url.split('cursor=')[1]) + 1;
    const json = async () => (
      counts.requests--,
      { items: [`${n}`], next: n < 10_000 ? `${n}` : undefined }
    );
    return { ok: true, json };
  };
  const rows = [];
  const list = { append: (row) => rows.push(+row.textContent), replaceChildren: () => {} };
  const document = { createElement: () => ({}) };
  start('Paging, and infinite scroll', { IntersectionObserver, fetch, list, document });
  await pass(20_000);
  expect([rows.length, rows.every((n, i) => n === i + 1)]).toEqual([10_000, true]);
  expect([counts, jest.getTimerCount()]).toEqual([{ observers: 0, requests: 0, most: 1 }, 0]);
});

describe('batches by weight', () => {
  const weigh = (lines) => {
    const flush = p.subject();
    const { byWeight } = start('Batches by weight').exported;
    return { flush, batches: byWeight(lines, 6, 100, flush) };
  };

  test('count bytes, let an item that is too heavy go alone, and lose none at the end', () => {
    const { batches } = weigh(p.of('ab', 'éé', 'c', 'too heavy', '日本', 'd'));
    expect(record(batches).seen).toEqual([
      ['ab', 'éé'],
      ['c'],
      ['too heavy'],
      ['日本'],
      ['d'],
      END,
    ]);
  });

  test('go by time and at a flush, and pass failures on', async () => {
    const lines = p.subject();
    const { batches, flush } = weigh(lines);
    const { timeline } = record(batches);
    lines.next('a');
    await pass(150);
    lines.next('b');
    lines.error(boom);
    flush.next();
    flush.next();
    expect(timeline).toEqual([
      [100, ['a']],
      [150, failure(boom)],
      [150, ['b']],
    ]);
  });

  test('leave no timer when the listener leaves at a full one', () => {
    const lines = p.subject();
    record(p.flow(weigh(lines).batches, p.first));
    ['12345', '67'].forEach(lines.next);
    expect(jest.getTimerCount()).toBe(0);
  });
});

test.each([
  ['g i', 1],
  ['x g g i i g i', 2],
  ['g Shift i', 1],
  ['g x i', 0],
  ['g pause i', 0],
  ['g g:repeat i i:repeat', 1],
  ['g:repeat i', 0],
  ['g i:ctrlKey', 0],
  ['g:isComposing i', 0],
])('the keys %s make the sequence %i times', async (keys, times) => {
  const { document, shown } = start('Keyboard sequences');
  for (const [key, flag] of keys.split(' ').map((word) => word.split(':'))) {
    if (key !== 'pause') send(document, 'keydown', { key, [flag]: true });
    await pass(key === 'pause' ? 600 : 400);
  }
  expect(shown).toHaveLength(times);
});

test('visible and online see a change made while nobody listened, and are true on a server', () => {
  const navigator = { onLine: true };
  const { exported, window, document } = start('Visible and online, as a store', { navigator });
  record(exported.active).unsubscribe();
  navigator.onLine = false;
  const { seen } = record(exported.active);
  navigator.onLine = true;
  send(window, 'online');
  send(Object.assign(document, { hidden: true }), 'visibilitychange');
  expect(seen).toEqual([false, true, false]);

  const server = start('Visible and online, as a store', {
    window: undefined,
    document: undefined,
    navigator: undefined,
  });
  expect(record(server.exported.active).seen).toEqual([true]);
});
