import FakeTimers from '@sinonjs/fake-timers';
import { EventEmitter, getEventListeners, setMaxListeners } from 'node:events';
import { setImmediate as turn } from 'node:timers/promises';

const show = (value) =>
  JSON.stringify(value, (_, part) =>
    part instanceof Error ? (part.code ?? `${part.name}: ${part.message}`) : part,
  );

const lineOf = ({ step, turn, time, id }) => `step ${step}${turn ? `, ${time} ms` : ''}: ${id}`;

/** What is compared of a trace. */
export const textOf = (trace) => trace.map(lineOf).join('\n');

/** After this many, callbacks and listeners raise nothing more, so that feedback comes to rest. */
const MOST_ACTS = 6;

/**
 * All that one run of a program can touch, on a clock of its own. Whatever happens goes into
 * `trace` as `{ kind, who, what }` and those three as its `id`, with the `step` that it followed, its
 * `time`, and its `turn`: 0 within that step's call, and from 1 on in microtasks and timers.
 */
export const createWorld = (lib) => {
  const clock = FakeTimers.install({
    toFake: ['setTimeout', 'clearTimeout', 'setInterval', 'clearInterval', 'Date'],
  });
  const emitters = [new EventEmitter(), new EventEmitter()];

  const controller = new AbortController();
  setMaxListeners(0, controller.signal, ...emitters);
  const trace = [];
  const open = [];
  const at = { step: 0, turn: 0 };
  const note = (kind, who, value) => {
    const what = show(value) ?? '';
    trace.push({ kind, who, what, id: `${kind} ${who} ${what}`, ...at, time: clock.now });
  };
  const uncaught = (error) => note('uncaught', '', error);
  process.on('uncaughtException', uncaught).on('unhandledRejection', uncaught);

  let count = 0;
  let acts = 0;
  const feeders = [];

  const world = {
    lib,
    note,
    emitters,
    signal: controller.signal,
    /** The functions through which listeners leave. */
    leavers: [],
    /** Has `feed` called with each value that is raised, as for a subject or a store. */
    onEmit: (feed) => feeders.push(feed),
    /** Notes that something is held. Returns the way to note that it is let go. */
    hold: (who) => {
      note('open', who);
      open.push(who);
      return () => {
        note('close', who);
        if (open.includes(who)) open.splice(open.indexOf(who), 1);
      };
    },

    deeds: {
      emit: () => {
        const value = ++count;
        emitters[0].emit('x', value);
        for (const feed of feeders) feed(value);
      },
      emitAside: () => emitters[1].emit('x', 100 + ++count),
      fail: () => emitters[0].emit('fail', 'failure'),
      failAside: () => emitters[1].emit('fail', 'aside'),
      end: () => emitters[0].emit('end'),
      abort: () => controller.abort(),
      leave: () => world.leavers.shift()?.(),
      throw: () => {
        throw 'thrown';
      },
    },

    /** Gives a function that does `deed` at its `nth` call; if that is to throw, from then on. */
    actor: (who, { deed, nth } = {}) => {
      let calls = 0;
      return () => {
        const isDue = deed === 'throw' ? calls++ >= nth : calls++ === nth;
        if (!deed || !isDue || acts++ >= MOST_ACTS) return;
        note('act', who, deed);
        world.deeds[deed]();
      };
    },

    /** Does one step of the program. What that throws is noted. */
    step: (task) => {
      Object.assign(at, { step: at.step + 1, turn: 0 });
      try {
        task();
      } catch (error) {
        note('threw', '', error);
      }
    },

    /** Lets microtasks and streams come to rest, and `ms` pass. Then notes what is attached. */
    settle: async (ms = 0) => {
      at.turn++;
      const until = clock.now + ms;
      for (let isDue = true; isDue;) {
        await turn();
        const before = clock.now;
        if (before < until) world.tick(clock.countTimers() ? 1 : until - before);
        isDue = before < until;
      }
      note('attached', '', {
        listeners: emitters.map((emitter) => emitter.listenerCount('x')),
        signal: getEventListeners(controller.signal, 'abort').length,
        timers: clock.countTimers(),
        open: open.toSorted(),
      });
    },
    tick: (ms) => {
      try {
        clock.tick(ms);
      } catch (error) {
        uncaught(error);
      }
    },

    close: () => {
      process.off('uncaughtException', uncaught).off('unhandledRejection', uncaught);
      clock.uninstall();
      return trace.slice();
    },
  };
  return world;
};
