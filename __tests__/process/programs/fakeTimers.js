// Prints when each timed operator emits under the fake timers of sinon or of node:test.
import { EventEmitter } from 'node:events';
import { mock } from 'node:test';
import FakeTimers from '@sinonjs/fake-timers';
import * as p from 'preactor';

const clocks = {
  sinon: () =>
    FakeTimers.install({ toFake: ['setTimeout', 'clearTimeout', 'setInterval', 'clearInterval'] }),
  'node:test': () => {
    mock.timers.enable({ apis: ['setTimeout', 'setInterval'] });
    return mock.timers;
  },
};
const clock = clocks[process.argv[2]]();

const emitter = new EventEmitter();
const source = p.fromEvent(emitter, 'x');
const pipelines = {
  debounce: p.pipe(source, p.debounce(10)),
  delay: p.pipe(source, p.delay(10)),
  throttle: p.pipe(source, p.throttle(10)),
  accumulateInterval: p.pipe(source, p.accumulateInterval(10)),
  batch: p.pipe(source, p.batch({ maxWait: 10 })),
  perKey: p.pipe(source, p.perKey(String, p.last, { idle: 10 })),
  rateLimit: p.pipe(source, p.rateLimit(1, 10)),
  debounceLeading: p.pipe(source, p.debounceLeading(10, { trailing: true })),
  timer: p.pipe(p.timer(10)),
  interval: p.pipe(p.interval(10), p.take(2)),
};

let now = 0;
const seen = {};
for (const [name, pipeline] of Object.entries(pipelines)) {
  pipeline.subscribe((value) => (seen[name] ??= []).push(`${value}@${now}`));
}
while (now < 70) {
  const value = { 0: 'a', 5: 'b', 43: 'c' }[now];
  if (value) emitter.emit('x', value);
  now++;
  clock.tick(1);
}
console.log(JSON.stringify(seen));
