import fc from 'fast-check';
import * as operators from '../../operators/index.js';
import legacy from '../../src/legacy.js';
import { setUp } from '../support/facade.js';
import { create, pipe, preactor } from '../../src/index.js';
import { isEven, manual, record, useFakeTime, wait } from '../support/probe.js';

useFakeTime();

const size = fc.nat(4);
const flag = fc.boolean();
const stage = fc.oneof(
  fc.tuple(fc.constant('accumulate'), size, flag),
  fc.tuple(fc.constantFrom('accumulateInterval', 'debounce', 'delay', 'limit'), size),
  fc.tuple(fc.constant('mask'), fc.array(flag, { maxLength: 3 }), flag),
  fc.tuple(fc.constantFrom('onlyWithin', 'notWithin'), size, fc.nat(20)),
  fc.constantFrom(['distinct'], ['filter', isEven]),
);
const events = fc.array(fc.tuple(size, fc.nat(6)), { maxLength: 12 });

const send = (emit, script) => {
  for (const [pause, value] of script) {
    wait(pause);
    emit(value);
  }
  jest.runAllTimers();
};

const throughFacade = (make, stages, script) => {
  jest.setSystemTime(0);
  const { facade, emit } = setUp(make);
  const { timeline } = record(
    stages.reduce((chain, [method, ...args]) => chain[method](...args), facade),
  );
  send(emit, script);
  return timeline;
};

const throughPipe = (stages, script) => {
  jest.setSystemTime(0);
  // The facade has no end, so a stage's stop must not reach the next as one.
  const endless = (source, [name, ...args]) =>
    pipe(create(({ next }) => pipe(source, operators[name](...args)).subscribe(next)));
  const { source, emit } = manual();
  const { timeline } = record(stages.reduce(endless, source));
  send(emit, script);
  return timeline;
};

test('the facade gives what pipe gives, and legacy what the reversed chain gives', () => {
  const agree = (stages, script) => {
    const expected = throughPipe(stages, script);
    expect(throughFacade(preactor, stages, script)).toEqual(expected);
    expect(throughFacade(legacy, stages.toReversed(), script)).toEqual(expected);
  };
  fc.assert(fc.property(fc.array(stage, { maxLength: 4 }), events, agree), {
    seed: 1,
    numRuns: 1000,
  });
});
