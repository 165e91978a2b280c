import fc from 'fast-check';
import * as p from '../../src/index.js';
import { timelines } from '../../src/testing.js';
import { boom, explode, record as listen, refusal } from '../support/probe.js';

const sleep = (ms, value) => new Promise((resolve) => setTimeout(resolve, ms, value));

describe.each([
  ['an async advance', (ms) => jest.advanceTimersByTimeAsync(ms)],
  ['a sync advance', (ms) => jest.advanceTimersByTime(ms)],
])('with %s', (_, advance) => {
  // All that Jest can fake, `nextTick` and `queueMicrotask` too.
  beforeEach(() => jest.useFakeTimers());
  afterEach(() => {
    expect(jest.getTimerCount()).toBe(0);
    jest.useRealTimers();
  });
  const { source, record } = timelines({ advance, ms: 100 });

  test('waits for promises', async () => {
    const search = (query) => sleep(100, query.toUpperCase());
    const results = p.flow(source('-a-b-----c-|'), p.debounce(300), p.mapLatest(search));
    expect(await record(results)).toBe('-------B----(C|)');
  });

  test('a long chain of awaits settles within its frame', async () => {
    const slow = async (value) => {
      for (let i = 0; i < 2000; i++)
        await (i % 100 ? null : new Promise(i % 200 ? queueMicrotask : process.nextTick));
      return value;
    };
    expect(await record(p.flow(source('a-b|'), p.mapAsync(slow)))).toBe('a-b|');
  });

  test('any timeline comes back as it was written', async () => {
    const marks = fc.array(fc.constantFrom(...'aZ7é𝒳#'), { maxLength: 3 });
    const timeline = fc
      .tuple(fc.array(marks, { maxLength: 12 }), fc.option(marks))
      .map(([frames, last]) =>
        [...frames, ...(last ? [[...last, '|']] : [])]
          .map((frame) => (frame.length > 1 ? `(${frame.join('')})` : (frame[0] ?? '-')))
          .join(''),
      );
    const holds = async (text) =>
      expect(await record(source(text), { frames: 14 })).toBe(text.replace(/-*$/, ''));
    await fc.assert(fc.asyncProperty(timeline, holds), { seed: 1, numRuns: 150 });
  });

  test('ignores spaces, and puts a group into one frame', async () => {
    expect(await record(source(' - (a b)(c) d  | '))).toBe('-(ab)cd|');
  });

  test('gives values and the error by their characters', async () => {
    const given = source('ab#c|', { a: undefined, b: [1], '#': boom });
    const { seen } = listen(p.flow(given, p.take(3)));
    expect(await record(given)).toBe('<undefined><[1]>#c|');
    expect(seen.slice(0, 4)).toEqual([undefined, [1], { failure: boom }, 'c']);
  });

  test('shows a value as it was when it came, as JSON or else as a stand-in', async () => {
    const cycle = {};
    cycle.self = cycle;
    const values = [12, 5, '', '-', ['b', 1], null, {}, NaN, 1n, new Map(), boom, cycle];
    expect(await record(p.of(...values))).toBe(
      '(<12>5<""><"-"><["b",1]><null><{}><NaN><1n><Map><Error: boom><{self: {self: {…}}}>|)',
    );
    const growing = p.scan((all, x) => (all.push(x), all), []);
    expect(await record(p.flow(source('ab|'), growing))).toBe('<["a"]><["a","b"]>|');
  });

  test('takes a show of its own, and rejects with what that throws', async () => {
    expect(await record(source('ab|'), { show: (x) => x.toUpperCase() })).toBe('AB|');
    await expect(record(source('-a--b'), { show: explode })).rejects.toBe(boom);
  });

  test('plays for each listener from its coming, and notes the spans', async () => {
    const inner = source('x-y|');
    const outer = source('-a-b----');
    const recording = record(
      p.flow(
        outer,
        p.switchMap(() => inner),
      ),
      { frames: 9 },
    );
    expect(outer.spans).toEqual([[0, Infinity]]);
    expect(await recording).toBe('-x-x-y');
    expect([outer.spans, inner.spans]).toEqual([
      [[0, 8]],
      [
        [1, 3],
        [3, 6],
      ],
    ]);
  });

  test('stops in the midst of a frame, and leaves after its last', async () => {
    expect(await record(p.flow(source('-(abc)d'), p.take(2)))).toBe('-(ab|)');
    expect(await record(p.interval(100), { frames: 4 })).toBe('-012');
    expect(await record(p.timer(0))).toBe('(0|)');
    expect(await record(source(''))).toBe('');
  });

  test('rejects with what a timer throws, and leaves', async () => {
    const given = source('a------');
    setTimeout(explode, 250);
    await expect(record(given)).rejects.toBe(boom);
    expect(given.spans).toEqual([[0, 3]]);
  });

  test('refuses a second recording while one is under way', async () => {
    const first = record(source('-a|'));
    await expect(record(source('a'))).rejects.toThrow('await the one before');
    expect(await first).toBe('-a|');
  });
});

describe('bad use', () => {
  const { source, record } = timelines({ advance: () => {} });
  afterEach(() => jest.useRealTimers());

  test.each([
    ['-(ab', 'a ( that is never closed at position 1'],
    ['a )', 'a ) with no ( at position 2'],
    ['(a(b))', 'a ( inside a group at position 2'],
    ['(a-b)', 'a - inside a group at position 2'],
    ['-()', 'an empty group at position 2'],
    ['𝒳|-', 'a - after the end at position 3'],
    ['(|a)', 'a a after the end at position 2'],
  ])('%s is refused at once', (text, message) => {
    expect(() => source(text)).toThrow(SyntaxError(`${message} of the timeline "${text}"`));
  });

  test.each([0, -1, 0.5, NaN, Infinity, '1', null])('%p is no ms, and no frames', async (bad) => {
    expect(() => timelines({ advance: String, ms: bad })).toThrow('timelines needs ms');
    await expect(record(p.of(), { frames: bad })).rejects.toThrow('record needs frames');
  });

  test('other wrong arguments are named', async () => {
    for (const options of [undefined, {}])
      expect(() => timelines(options)).toThrow(refusal('timelines'));
    for (const args of [[], ['a', null]]) expect(() => source(...args)).toThrow(refusal('source'));
    expect(() => timelines({ advance: String, ms: 2 ** 30 }).source('--a')).toThrow(
      refusal('source'),
    );
    for (const args of [['a|'], [p.of(), 5], [p.of(), { show: 5 }]])
      await expect(record(...args)).rejects.toEqual(refusal('record'));
  });

  test.each([
    ['does nothing', () => {}],
    ['throws', explode],
  ])(
    'with real timers and an advance that %s, record says to turn fake ones on',
    async (_, advance) => {
      await expect(timelines({ advance }).record(p.of(1))).rejects.toThrow(
        'fake timers: turn them on',
      );
    },
  );

  test.each([
    ['too far', () => jest.runAllTimers()],
    ['not far enough', (ms) => jest.advanceTimersByTime(ms / 2)],
  ])('an advance that goes %s gives no picture', async (_, advance) => {
    jest.useFakeTimers();
    await expect(timelines({ advance, ms: 10 }).record(p.timer(20))).rejects.toThrow('fake timers');
  });
});
