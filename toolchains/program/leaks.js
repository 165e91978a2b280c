// Runs under the check for leaks of docs/testing.md. Those tests whose names begin with "leaks" must fail.
import { render } from '@testing-library/react';
import {
  compose,
  debounce,
  derive,
  flow,
  interval,
  store,
  subject,
  switchMap,
  withLatestFrom,
} from 'preactor';
import { useHandler, useSource, useStore } from 'preactor/react';
import { createElement, StrictMode, useEffect } from 'react';

const runner = globalThis.vi ?? jest;
const [events, count] = [subject(), store(0)];
const doubled = derive(count, (n) => n * 2);
// The module's own listener, from before any inspector.
events.subscribe(() => {});

const Clean = () => {
  const send = useHandler(compose(debounce(50), withLatestFrom(events)), () => {});
  const follow = useHandler(
    switchMap(() => flow(interval(10))),
    () => {},
  );
  useEffect(() => void [send(1), follow(1)], []);
  useEffect(() => events.subscribe(() => {}), []);
  return `${useStore(doubled)} ${useSource(() => events, 'none')}`;
};
const leaking = (listen) => () => useEffect(() => void listen(() => {}), []);
const components = {
  'each hook': Clean,
  'leaks by subscribe': leaking(events.subscribe),
  'leaks by on': leaking((listener) => events.on('data', listener)),
};

for (const timers of ['real', 'fake']) {
  for (const [name, component] of Object.entries(components)) {
    for (const unmounts of [false, true]) {
      test(`${name}, on ${timers} timers, ${unmounts ? 'unmounted' : 'left mounted'}`, () => {
        if (timers === 'real') runner.useRealTimers();
        else runner.useFakeTimers();
        const { unmount } = render(createElement(StrictMode, null, createElement(component)));
        if (unmounts) unmount();
      });
    }
  }
}
