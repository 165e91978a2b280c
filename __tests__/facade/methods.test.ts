import legacy from '../../src/legacy.js';
import { setUp } from '../support/facade.js';
import { array, preactor } from '../../src/index.js';
import {
  boom,
  explode,
  explodeOn,
  isEven,
  listenersOn,
  refusal,
  useFakeTime,
  wait,
} from '../support/probe.js';
import { uncaught } from '../support/uncaught.js';

useFakeTime();

// The faults of 0.8.3 are corrected in both orders.
describe.each([
  ['preactor', preactor],
  ['legacy', legacy],
])('%s', (_, make) => {
  test('accumulate gives its reducer argument arrays', () => {
    const { subject, facade, seen } = setUp(make);
    facade.accumulate(2, true, (all = [], args) => all.concat(args));
    for (const args of [[1, 2], [3], [4], [5], [6]]) subject.emit('x', ...args);
    expect(seen).toEqual([
      [1, 2, 3],
      [4, 5],
    ]);
  });

  test.defaultBuild('a reducer that returns no array gets a clear error', () => {
    const { facade, emit } = setUp(make);
    facade.accumulate(1, () => 7);
    expect(() => emit(1)).toThrow(refusal('Preactor'));
  });

  test('accumulateInterval emits nothing when idle, and keeps no timer', () => {
    const { facade, emit, seen } = setUp(make);
    facade.accumulateInterval(10);
    emit(1, 2);
    wait(100);
    expect([seen, jest.getTimerCount()]).toEqual([[2], 0]);
  });

  test('debounce reduces every event, and each burst afresh', () => {
    const { facade, emit, seen } = setUp(make);
    facade.debounce(10, ([text] = ['>'], [s]) => [text + s]);
    emit('a', 'b');
    wait(10);
    emit('c');
    wait(10);
    expect(seen).toEqual(['>ab', '>c']);
  });

  test('two timed stages have a timer each', () => {
    const { facade, emit, seen } = setUp(make);
    facade.debounce(10).debounce(10);
    emit('a');
    wait(15);
    emit('b');
    wait(5);
    expect(seen).toEqual(['a']);
    wait(15);
    expect(seen).toEqual(['a', 'b']);
  });

  test('distinct compares whole argument lists', () => {
    const { subject, facade, seen } = setUp(make);
    facade.distinct();
    for (const args of [[1], [1, 2], [1], [], [undefined], [], [1, 2], [NaN], [NaN], [[1]]])
      subject.emit('x', ...args);
    expect(seen).toStrictEqual([1, [1, 2], [], undefined, NaN, [1]]);
  });

  test('distinct gives a predicate the earlier argument lists', () => {
    const { facade, emit, seen } = setUp(make);
    facade.distinct((history, [n]) => history.every(([earlier]) => earlier < n));
    emit(2, 1, 3);
    expect(seen).toEqual([2, 3]);
  });

  test('filter gets the arguments spread', () => {
    const { subject, facade, seen } = setUp(make);
    facade.filter((a, b) => a < b);
    subject.emit('x', 1, 2);
    subject.emit('x', 2, 1);
    expect(seen).toEqual([[1, 2]]);
  });

  test('a stage that has stopped takes the listener off the subject', () => {
    for (const [method, ...args] of [
      ['limit', 2],
      ['mask', [0, 1], false],
      ['accumulate', 2],
    ]) {
      const { facade, emit, seen, attached } = setUp(make);
      facade[method](...args);
      emit(1, 2);
      expect([seen.at(-1), attached()]).toEqual([2, false]);
    }
  });

  test('so does one that wants nothing', () => {
    const { facade, attached } = setUp(make);
    facade.limit(0);
    expect(attached()).toBe(false);
  });

  test('onlyWithin and notWithin look at the clock, in both spellings', () => {
    for (const [method, expected] of Object.entries({
      onlyWithin: [2],
      onlyWhitin: [2],
      notWithin: [1, 3],
      notWhitin: [1, 3],
    })) {
      const { facade, emit, seen } = setUp(make);
      facade[method](Date.now() + 5, Date.now() + 15);
      for (const n of [1, 2, 3]) {
        emit(n);
        wait(10);
      }
      expect(seen).toEqual(expected);
    }
  });

  test('clearOwnTimeout drops all that waits, and later events pass', () => {
    const { facade, emit, seen } = setUp(make);
    facade.delay(10).debounce(10);
    emit(1);
    wait(12);
    emit(2, 3);
    expect(facade.clearOwnTimeout()).toBe(facade);
    expect(jest.getTimerCount()).toBe(0);
    emit(4);
    wait(50);
    expect(seen).toEqual([4]);
  });

  test('clearOwnInterval silences accumulateInterval for good', () => {
    const { facade, emit, seen, attached } = setUp(make);
    facade.accumulateInterval(10);
    emit(1);
    expect(facade.clearOwnInterval()).toBe(facade);
    emit(2);
    expect([jest.getTimerCount(), attached()]).toEqual([0, false]);
    facade.reset(0);
    emit(3);
    expect(seen).toEqual([3]);
  });

  test('dispose lets go of the subject, the timers and the listeners, for good', () => {
    const { subject, facade, emit } = setUp(make);
    facade.delay(10).reset(1);
    emit(1);
    facade.reset(0).dispose().limit(1).reset(0);
    expect([listenersOn(subject), listenersOn(facade), jest.getTimerCount()]).toEqual([0, 0, 0]);
    facade.on('x', explode).transducers[0](1);
  });

  test('dispose from a callback leaves no timer', () => {
    const { facade, emit } = setUp(make);
    facade
      .delay(1)
      .filter(() => facade.dispose())
      .delay(1);
    emit(1);
    wait(1);
    expect(jest.getTimerCount()).toBe(0);
  });

  test('dispose by an earlier listener of the subject is in time', () => {
    const { subject, facade, emit, seen } = setUp(make);
    subject.prependListener('x', () => facade.dispose().on('x', explode));
    emit(1);
    expect(seen).toEqual([]);
  });

  test('transducers has an entry for the start and one for each method', () => {
    const { facade, seen, emit } = setUp(make);
    expect(facade.transducers).toHaveLength(1);
    const { transducers } = facade.filter(isEven).mask([0]);
    expect(transducers).toHaveLength(3);
    transducers[0](1, 'a');
    [1, 2].forEach((n) => transducers[1](n));
    emit(4);
    expect(seen).toEqual([[1, 'a'], 2]);
  });

  test('reset works repeatedly and in either direction, with the state kept', () => {
    const { facade, emit, seen } = setUp(make);
    facade.mask([1, 0]);
    emit(1);
    facade.reset(0).reset(0);
    emit(2);
    facade.reset(1);
    emit(3, 4);
    expect(seen).toEqual([1, 2, 4]);
  });

  test('reset works after a limit has run out, and the next method continues from there', () => {
    const { facade, emit, seen, attached } = setUp(make);
    facade.limit(1);
    emit(1, 2);
    facade.reset(0).filter(isEven);
    emit(3, 4, 6);
    expect([seen, facade.transducers.length]).toEqual([[1, 4, 6], 3]);
    facade.reset(1);
    expect(attached()).toBe(false);
  });

  test('values waiting in a timer still arrive after a reset', () => {
    const { facade, emit, seen } = setUp(make);
    facade
      .filter(isEven)
      .delay(10)
      .filter((n) => n < 4);
    emit(1, 2, 4);
    facade.reset(0);
    emit(5);
    wait(10);
    expect(seen).toEqual([5, 2]);
  });

  test('a method can be called from a listener, and earlier stages keep their state', () => {
    const { facade, emit, seen } = setUp(make);
    facade.mask([1, 1, 0]).once('x', () => facade.limit(9));
    emit(1, 2, 3, 4);
    expect(seen).toEqual([1, 2, 4]);
  });

  test('a nested emit waits for the current one', () => {
    const { facade, emit, seen } = setUp(make);
    facade.prependOnceListener('x', () => emit(2));
    emit(1);
    expect(seen).toEqual([1, 2]);
  });

  test('an exception reaches whoever emitted, and the chain goes on', () => {
    const { facade, emit, seen, attached } = setUp(make);
    facade.filter(explodeOn(1)).limit(9).limit(3).on('x', explodeOn(2));
    expect(() => emit(1)).toThrow(boom);
    expect(() => emit(2)).toThrow(boom);
    emit(3);
    expect([seen, attached()]).toEqual([[2, 3], make === preactor]);
  });

  test('a throwing listener makes limit miss neither its stop nor a nested event', async () => {
    const { facade, emit, seen, attached } = setUp(make);
    facade.limit(2).on('x', (n) => {
      if (n === 1) emit(2);
      throw n;
    });
    expect(() => emit(1)).toThrow();
    expect([seen, attached(), await uncaught()]).toEqual([[1, 2], false, [2]]);
  });

  test('an exception in a timer is thrown there', () => {
    const { facade, emit } = setUp(make);
    facade.delay(1).on('x', explode);
    emit(1);
    expect(() => wait(1)).toThrow(boom);
  });

  test.defaultBuild('a refused call leaves the chain as it was', () => {
    const { facade, emit, seen } = setUp(make);
    const calls = [
      ['accumulate', -1],
      ['accumulateInterval'],
      ['debounce', 1, 'yes'],
      ['delay', '1'],
      ['distinct', array],
      ['filter'],
      ['limit', 1.5],
      ['mask', '1'],
      ['notWithin', 0],
      ['onlyWithin', 'a', 1],
      ...[1, -1, 0.5, '0', 'length', undefined].map((index) => ['reset', index]),
    ];
    for (const [method, ...args] of calls)
      expect(() => facade[method](...args)).toThrow(refusal(method));
    emit(1);
    expect([seen, facade.transducers.length]).toEqual([[1], 1]);
  });
});

test.each([
  ['in the order written', preactor, [2, 4]],
  ['last to first in legacy', legacy, [2]],
])('stages run %s', (_, make, expected) => {
  const { facade, emit, seen } = setUp(make);
  facade.filter(isEven).limit(2);
  emit(1, 2, 3, 4, 5, 6);
  expect(seen).toEqual(expected);
});

test('a stop flushes nothing early', () => {
  const { facade, emit, seen } = setUp();
  facade.limit(3).accumulate(2, true).debounce(10);
  emit(1, 2, 3);
  expect(seen).toEqual([]);
  wait(10);
  expect(seen).toEqual([2]);
});

test.each([
  ['debounce', 'clearOwnTimeout', [1, 2]],
  ['accumulateInterval', 'clearOwnInterval', [1]],
])('%s emits the event at which its reducer calls %s', (method, clear, expected) => {
  const { facade, seen, emit } = setUp();
  facade[method](10, (_, args) => (args[0] === 1 && facade[clear](), args));
  emit(1);
  expect(seen).toEqual([1]);
  emit(2);
  wait(10);
  expect(seen).toEqual(expected);
});
