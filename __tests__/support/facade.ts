import { EventEmitter } from 'node:events';
import preactor from '../../src/fluent.js';

/** A facade over a fresh emitter, noting the arguments of each event that comes out. */
export const setUp = (make = preactor) => {
  const subject = new EventEmitter();
  const facade = make(subject, 'x', 'fail');
  const seen = [];
  facade.on('x', (...args) => seen.push(args.length === 1 ? args[0] : args));
  const emit = (...values) => values.forEach((value) => subject.emit('x', value));
  return { subject, facade, seen, emit, attached: () => subject.listenerCount('x') > 0 };
};
