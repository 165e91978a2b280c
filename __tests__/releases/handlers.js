import { JSDOM } from 'jsdom';
import * as React from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { buildChain } from './chains.js';
import { observerFor } from './listeners.js';

const { Activity, createElement: h, Fragment, StrictMode, useEffect, useLayoutEffect } = React;
const { window } = new JSDOM();

export const handlerMoves =
  'call call call call deps key render unmount unmount mount hide show flush cancel'.split(' ');

/** Plays the life of a component with `useHandler`. After each move, time passes at once or later. */
export const playHandler = async (world, program) => {
  const { chain, isStrict, cleanup, childCallsIn, moves } = program;
  const { compose, useHandler } = world.lib;
  globalThis.window = window;
  const root = createRoot(window.document.createElement('div'));
  const state = { isMounted: true, mode: 'visible', key: 0, dep: 0 };
  let [send, calls] = [undefined, 0];

  // A rule may have the release hand over the drops of its retired runs, to be made sooner.
  const drops = (globalThis.drops = []);
  const dropNow = () => drops.splice(0).forEach((drop) => drop());
  const First = () => {
    const drop = () => void (program.dropsBeforeEffects && state.isMounted && dropNow());
    useLayoutEffect(drop);
    useEffect(drop);
  };
  /** With that rule, the release gets a cleanup's call to other `deps` when their run may open. */
  const waits = (dep, key) => program.dropsBeforeEffects && dep !== state.dep && key === state.key;
  const cleanups = {
    flush: (handler) => handler.flush(),
    cancel: (handler) => handler.cancel(),
    send: (handler, isLater) => (isLater ? drops.push(() => handler('late')) : handler('late')),
    sendAndFlush: (handler, isLater) => {
      if (isLater) handler.flush();
      handler('last');
      handler.flush();
    },
  };

  const Child = ({ handler, dep }) => {
    React[childCallsIn]?.(() => handler(`child ${dep}`), [dep]);
  };
  const Parent = ({ dep, id }) => {
    const operator = compose(...buildChain(world, `${id}.${dep}`, chain));
    const handler = useHandler(operator, observerFor(world, `observer ${id}.${dep}`), [dep]);
    useEffect(() => {
      send = handler;
      return () => void cleanups[cleanup]?.(handler, waits(dep, id));
    }, [dep]);
    return h(Child, { handler, dep });
  };
  const render = (change) => {
    const { isMounted, mode, key, dep } = Object.assign(state, change);
    const page = h(Activity, { mode }, isMounted && h(Parent, { key, id: key, dep }));
    flushSync(() => root.render(h(isStrict ? StrictMode : Fragment, null, h(First), page)));
  };
  const acts = {
    call: () => send(++calls),
    flush: () => send.flush(),
    cancel: () => send.cancel(),
    render,
    // React renders what is hidden in its own time, so nothing changes there.
    deps: () => render({ dep: state.dep + 1, mode: 'visible' }),
    key: () => render({ key: state.key + 1, mode: 'visible' }),
    mount: () => render({ isMounted: true, mode: 'visible' }),
    unmount: () => render({ isMounted: false }),
    hide: () => render({ mode: 'hidden' }),
    show: () => render({ mode: 'visible' }),
  };

  world.leavers.push(() => root.unmount());
  for (const { move, then } of [{ move: 'mount' }, ...moves]) {
    world.step(() => {
      world.note('do', '', move);
      acts[move]();
      if (then !== 'tick') return;
      if (program.dropsBeforeTicks) dropNow();
      world.tick(5);
    });
    await world.settle(then === 'wait' ? 2 : 0);
  }
};
