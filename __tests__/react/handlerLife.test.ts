/** @jest-environment jsdom */
import fc from 'fast-check';
import { array, batch, compose, debounce, mapAsync, subject, take } from '../../src/index.js';
import { boom, useFakeTime, wait } from '../support/probe.js';
import { settle, uncaught } from '../support/uncaught.js';
import { describeBuilds } from './libraries.js';

useFakeTime();

const pass = (ms) => jest.advanceTimersByTimeAsync(ms);
const after = (ms, value) => new Promise((resolve) => setTimeout(resolve, ms, value));

describeBuilds((library, hasActivity) => {
  /** Mounts a component with one handler. `seen` notes what its observer hears. */
  const mount = (operator, { flushesAtUnmount, asItGoes } = {}) => {
    const { h, newRoot, useEffect, useLayoutEffect, useHandler } = library();
    const seen = [];
    const handlers = new Set();
    const Editor = ({ id }) => {
      const observer = {
        next: (value) => seen.push(id ? [id, value] : value),
        error: (error) => seen.push(error),
        complete: () => seen.push('complete'),
      };
      const send = useHandler(operator, observer, [id]);
      useLayoutEffect(() => asItGoes, []);
      useEffect(() => {
        handlers.add(send).add(send.flush).add(send.cancel);
        if (flushesAtUnmount) return send.flush;
      }, [id]);
    };
    const root = newRoot();
    const render = (id) => root.render(h(Editor, { id }));
    render();
    const [send, flush, cancel] = handlers;
    return { seen, send, flush, cancel, handlers, render, unmount: root.unmount };
  };

  test('flush brings out what is held, and the next call starts afresh, with no complete', async () => {
    const { seen, send, flush, unmount } = mount(debounce(100, array));
    ['a', 'b'].forEach(send);
    flush();
    expect(seen).toEqual([['a', 'b']]);
    flush();
    send('c');
    await pass(100);
    expect(seen).toEqual([['a', 'b'], ['c']]);
    unmount();
  });

  test('cancel drops what is held, and aborts work, that of a flushed run too', async () => {
    const signals = [];
    const saving = mapAsync((value, signal) => after(50 * signals.push(signal), value));
    const { seen, send, flush, cancel, unmount } = mount(compose(debounce(100), saving));
    send('flushed');
    flush();
    send('held');
    cancel();
    send('next');
    await pass(1000);
    expect([seen, signals.map(({ aborted }) => aborted)]).toEqual([['next'], [true, false]]);
    unmount();
  });

  test.each(['flush', 'cancel'])('%s starts an operator afresh that had stopped', (method) => {
    const made = mount(take(1));
    ['a', 'b'].forEach(made.send);
    made[method]();
    made.send('c');
    expect(made.seen).toEqual(['a', 'complete', 'c', 'complete']);
    made.unmount();
  });

  test('the handler, flush and cancel never change', () => {
    const { handlers, render, unmount } = mount(debounce(100));
    ['a', 'b'].forEach(render);
    expect(handlers.size).toBe(3);
    unmount();
  });

  test('a flush at unmount lets the work under way and the held draft finish, in order', async () => {
    const saving = mapAsync((value, signal) => after(50).then(() => signal.aborted || value));
    const { seen, send, unmount } = mount(compose(debounce(100), saving), {
      flushesAtUnmount: true,
    });
    send('saving');
    await pass(110);
    send('held');
    unmount();
    send('too late');
    await pass(1000);
    expect([seen, jest.getTimerCount()]).toEqual([['saving', 'held'], 0]);
  });

  test('the failure of a save that was flushed at unmount is heard', async () => {
    const failing = mapAsync(() => Promise.reject(boom));
    const { seen, send, unmount } = mount(compose(debounce(100), failing), {
      flushesAtUnmount: true,
    });
    send('draft');
    unmount();
    expect([await uncaught(), seen]).toEqual([[], [boom]]);
  });

  test.each([
    [true, [['draft']]],
    [false, []],
  ])(
    'what comes out in the middle of unmounting, with a flush to follow %s, gives %j',
    async (flushesAtUnmount, expected) => {
      const flush = subject();
      const { seen, send, unmount } = mount(batch({ flush }), {
        flushesAtUnmount,
        asItGoes: flush.next,
      });
      send('draft');
      unmount();
      await settle();
      expect(seen).toEqual(expected);
    },
  );

  test('a draft that is flushed as deps change goes to the observer that it was written for', async () => {
    const { seen, send, render, unmount } = mount(debounce(100), { flushesAtUnmount: true });
    render('first');
    send('a');
    render('second');
    send('b');
    await pass(100);
    expect(seen).toEqual([
      ['first', 'a'],
      ['second', 'b'],
    ]);
    unmount();
  });

  const moves = ['mount', 'unmount', 'deps', 'render', 'call', 'call', 'flush', 'cancel', 'wait'];
  const move = fc.constantFrom(...moves, ...(hasActivity ? ['hide', 'show', 'hide', 'show'] : []));

  test('over random lives, each call is delivered once and in order, unless it is rightly dropped', async () => {
    const { h, newRoot, Activity, useEffect, useLayoutEffect, useHandler } = library();
    const live = async (moves, flushesOnCleanup, childCallsFrom) => {
      const [delivered, expected, held] = [[], [], []];
      let [calls, dep] = [0, 0];
      let [send, root, isHidden] = [];
      const call = (handler) => {
        if (root) held.push(calls);
        handler?.(calls++);
      };
      const release = (isKept) => expected.push(...held.splice(0).filter(() => isKept));

      const Child = ({ handler, dep }) => {
        const calling = (effect) => () => {
          send = handler;
          if (childCallsFrom.includes(effect)) call(handler);
        };
        useLayoutEffect(calling('layout effect'), [dep]);
        useEffect(calling('effect'), [dep]);
      };
      const Parent = ({ dep }) => {
        const handler = useHandler(debounce(100, array), (all) => delivered.push(...all), [dep]);
        // StrictMode's rehearsal flushes too, and so may an old cleanup after a new layout effect.
        useEffect(() => (flushesOnCleanup ? atAnyTime.flush : undefined), [dep]);
        return h(Child, { handler, dep });
      };
      const render = () => {
        const parent = h(Parent, { dep });
        const mode = isHidden ? 'hidden' : 'visible';
        root.render(hasActivity ? h(Activity, { mode }, parent) : parent);
      };
      const cleanUp = () => release(flushesOnCleanup && !isHidden);
      const whileMounted = {
        unmount: () => {
          cleanUp();
          root.unmount();
          root = isHidden = undefined;
        },
        deps: () => {
          cleanUp();
          dep++;
          render();
        },
        render,
        hide: () => {
          if (!isHidden) cleanUp();
          isHidden = true;
          render();
        },
        show: () => {
          isHidden = false;
          render();
        },
      };
      const atAnyTime = {
        mount: () => {
          root ??= newRoot();
          render();
        },
        call: () => call(send),
        flush: () => {
          release(true);
          send?.flush();
        },
        cancel: () => {
          release(false);
          send?.cancel();
        },
        wait: () => {
          release(true);
          wait(100);
        },
      };

      for (const name of ['mount', ...moves, 'wait', 'unmount']) {
        await (atAnyTime[name] ?? (root && whileMounted[name]))?.();
        await settle();
        // React renders what is hidden in a task of its own.
        wait(5);
        await settle();
      }
      expect([delivered, jest.getTimerCount()]).toEqual([expected, 0]);
    };
    const effects = fc.subarray(['layout effect', 'effect']);
    await fc.assert(
      fc.asyncProperty(fc.array(move, { maxLength: 14, size: 'max' }), fc.boolean(), effects, live),
      { seed: 1, numRuns: 60 },
    );
  });
});
