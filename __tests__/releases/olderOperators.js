// Prints how a shared pipeline is opened and closed as `deps` change, under a side operator of 1.2.0.
import { JSDOM } from 'jsdom';
import { createElement as h } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { load } from './load.js';

const [old, today] = await Promise.all([load('a15967a'), load('today')]);
globalThis.window = new JSDOM().window;

const logOf = async (operatorOver, isGreeting) => {
  const log = [];
  const shared = today.pipe(
    today.create(({ next }) => {
      log.push('open');
      if (isGreeting) next('first');
      return () => log.push('close');
    }),
  );
  let send;
  const Box = ({ id }) => {
    send = today.useHandler(operatorOver(shared), (value) => log.push(`${value}`), [id]);
  };
  const root = createRoot(window.document.createElement('div'));
  for (const id of [1, 2]) {
    flushSync(() => root.render(h(Box, { id })));
    send(id);
    await new Promise(setImmediate);
  }
  root.unmount();
  return log.join(' ');
};

const batching = (lib) => (flush) => lib.batch({ size: 1, flush });
const logs = {
  withLatestFrom: await logOf(old.withLatestFrom, true),
  until: await logOf(old.until),
  batch: await logOf(batching(old)),
  upgradedBatch: await logOf(batching(today)),
};
console.log(JSON.stringify(logs));
