import { JSDOM } from 'jsdom';
import * as React from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { buildChain } from './chains.js';
import { observerFor } from './listeners.js';
import { leaves } from './sources.js';

const { Activity, createElement: h, Fragment, StrictMode, useEffect } = React;
const { window } = new JSDOM();

export const handlerMoves =
  'call call call call deps key swap render unmount unmount mount hide show flush cancel'.split(
    ' ',
  );

/** Plays the life of a component with `useHandler`. After each move, time passes at once or later. */
export const playHandler = async (world, program) => {
  const { chains, isStrict, hasUseSource, flushesIn, cleanup, childCallsIn, moves } = program;
  const { compose, useHandler, useSource } = world.lib;
  globalThis.window = window;
  const root = createRoot(window.document.createElement('div'));
  const state = { isMounted: true, mode: 'visible', id: 0, dep: 0 };
  let [send, calls] = [undefined, 0];

  const cleanups = {
    flush: (handler) => handler.flush(),
    cancel: (handler) => handler.cancel(),
    send: (handler) => handler('late'),
    sendAndFlush: (handler) => [handler('last'), handler.flush()],
  };

  const Child = ({ handler, dep }) => {
    React[childCallsIn]?.(() => handler(`child ${dep}`), [dep]);
  };
  const Editor = ({ dep, id }) => {
    const operator = compose(...buildChain(world, `${id}.${dep}`, chains[id % 2]));
    const handler = useHandler(operator, observerFor(world, `observer ${id}.${dep}`), [dep]);
    useEffect(() => {
      if (flushesIn === 'afterCall') handler(`effect ${dep}`);
      if (flushesIn === 'component' || flushesIn === 'afterCall') handler.flush();
      send = handler;
      return () => void cleanups[cleanup]?.(handler);
    }, [dep]);
    return h(Child, { handler, dep });
  };
  const Placeholder = () => void useSource(() => leaves.shared(world), null);
  const Page = ({ isMounted, mode, id, dep }) => {
    const before = send;
    useEffect(() => void (flushesIn === 'parent' && before?.flush()), [isMounted, id]);
    const editor = isMounted ? h(Editor, { key: id, id, dep }) : hasUseSource && h(Placeholder);
    return h(Activity, { mode }, editor);
  };
  const render = (change) => {
    const page = h(Page, Object.assign(state, change));
    flushSync(() => root.render(h(isStrict ? StrictMode : Fragment, null, page)));
  };
  const acts = {
    call: () => send(++calls),
    flush: () => send.flush(),
    cancel: () => send.cancel(),
    render,
    // React renders what is hidden in its own time, so nothing changes there.
    deps: () => render({ dep: state.dep + 1, mode: 'visible' }),
    key: () => render({ id: state.id + 2, mode: 'visible' }),
    swap: () => render({ id: state.id + 1, mode: 'visible' }),
    mount: () => render({ isMounted: true, mode: 'visible' }),
    unmount: () => render({ isMounted: false, mode: 'visible' }),
    hide: () => render({ mode: 'hidden' }),
    show: () => render({ mode: 'visible' }),
  };

  world.leavers.push(() => root.unmount());
  for (const { move, then } of [{ move: 'mount' }, ...moves]) {
    world.step(() => {
      world.note('do', '', move);
      acts[move]();
      if (then === 'tick') world.tick(5);
    });
    await world.settle(then === 'wait' ? 2 : 0);
  }
};
