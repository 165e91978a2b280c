import { EventEmitter } from 'node:events';
import { fromEventArgs } from '../../src/index.js';
import { boom, END, failure, listenersOn, record, refusal } from '../support/probe.js';

test('gives all arguments as a tuple, and fails and ends as fromEvent does', () => {
  const emitter = new EventEmitter();
  const { seen } = record(fromEventArgs(emitter, 'x', { error: 'fail', end: 'end' }));
  emitter.emit('x', 1, 2);
  emitter.emit('x');
  emitter.emit('fail', boom, 'more');
  emitter.emit('end');
  expect(seen).toEqual([[1, 2], [], failure(boom), END]);
  expect(listenersOn(emitter)).toBe(0);
});

test.defaultBuild('refuses a wrong subject under its own name', () => {
  expect(() => fromEventArgs({}, 'x')).toThrow(refusal('fromEventArgs'));
});
