import { EventEmitter } from 'node:events';
import preactor, { fromEvent, fromEventArgs } from '../../src/index.js';
import { record } from '../support/probe.js';

describe.each([
  ['an element', () => new EventTarget()],
  ['an object', () => ({})],
])('%s with on and removeListener, but no off or addListener', (_, make) => {
  test.each([
    ['fromEvent', (chart) => fromEvent(chart, 'zoom'), 2],
    ['fromEventArgs', (chart) => fromEventArgs(chart, 'zoom'), [2]],
    ['the facade', (chart) => preactor(chart, 'zoom').limit(1), 2],
  ])('is heard and left by %s', (_, listen, expected) => {
    const inner = new EventEmitter();
    const chart = Object.assign(make(), {
      on: inner.on.bind(inner),
      removeListener: inner.removeListener.bind(inner),
    });
    const { seen, unsubscribe } = record(listen(chart));
    inner.emit('zoom', 2);
    unsubscribe();
    expect([seen, inner.listenerCount('zoom')]).toEqual([[expected], 0]);
  });
});

test('an emitter with addListener too, and no off, is still listened to through that', () => {
  const emitter = { on: jest.fn(), addListener: jest.fn(), removeListener: jest.fn() };
  record(fromEvent(emitter, 'x'));
  expect([emitter.on.mock.calls.length, emitter.addListener.mock.calls.length]).toEqual([0, 1]);
});
