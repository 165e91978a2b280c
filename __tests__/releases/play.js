import { buildChain, buildSource } from './chains.js';
import { buildFacade } from './facade.js';
import { playGraph } from './graphs.js';
import { playHandler } from './handlers.js';
import { inputs } from './inputs.js';
import { listeners, loopOver, observerFor } from './listeners.js';
import { leaves } from './sources.js';
import { createWorld } from './world.js';

/** Long enough for all that a program has started to come out. A loop that has not ended hangs. */
const restFor = (kind) => ({ slowLoops: 300, nestedLoops: 1600 })[kind] ?? 60;

const playSteps = async (world, steps, listen) => {
  for (const [i, step] of steps.entries()) {
    world.step(() => {
      if (step.deed) {
        world.note('do', '', step.deed);
        world.deeds[step.deed]();
      } else if (step.listen) {
        world.note('do', `listener ${i}`, step.listen);
        world.leavers.push(listen(`listener ${i}`, step));
      }
    });
    if ('wait' in step) await world.settle(step.wait);
  }
};

const namesOf = ({ leaf = '', combiner, parts }) => {
  if (combiner === 'replay') return namesOf(parts[0]);
  if (leaf.startsWith('event')) return { next: 'x', error: leaf === 'events' ? 'fail' : 'error' };
  if (/^from ?(promise|slowPromise|rejection)/i.test(leaf)) {
    return { next: 'resolved', error: 'rejected' };
  }
  return { next: 'data', error: 'error' };
};

const playPipeline = (world, { source, steps }) => {
  const built = buildSource(world, 'source', source, 's');
  const pipeline = built.on ? built : world.lib.pipe(built);
  world.deeds.dispose = pipeline.dispose;
  return playSteps(world, steps, (who, { listen, act }) =>
    listeners[listen](world.lib, pipeline, observerFor(world, who, act), namesOf(source)),
  );
};

const playLoop = (world, { input, chain, pause, act }) => {
  const { compose, iterateAsync } = world.lib;
  const operator = compose(...buildChain(world, 'chain', chain));
  world.step(() => {
    const values = iterateAsync(operator, inputs[input](world, 'input', 's'));
    world.leavers.push(loopOver(values, observerFor(world, 'loop', act), pause));
  });
};

const playKeys = (world, { chain, idle, steps }) => {
  const { compose, perKey, pipe } = world.lib;
  const operator = perKey((value) => value % 3 > 0, compose(...buildChain(world, 'key', chain)), {
    idle,
  });
  world.leavers.push(
    pipe(leaves.events(world), operator).subscribe(observerFor(world, 'listener')),
  );
  return playSteps(world, steps);
};

const playLinger = (world, { share, ms, steps }) => {
  const { create, flow, linger, retry } = world.lib;
  const socket = create(({ next, error, complete }) => {
    const close = world.hold('socket');
    const fail = (failure) => [world.note('failed', 'socket'), error(failure)];
    const leave = flow(leaves.events(world)).subscribe({ next, error: fail, complete });
    return () => [close(), leave()];
  });
  const lingering = linger(world.lib[share](socket), ms);
  return playSteps(world, steps, (who, { listen, act }) =>
    flow(listen === 'retry' ? retry(lingering, { times: 2, wait: 2 }) : lingering).subscribe(
      observerFor(world, who, act),
    ),
  );
};

const players = {
  pipelines: playPipeline,
  iterables: playPipeline,
  lines: playPipeline,
  reading: playLoop,
  slowLoops: playLoop,
  keys: playKeys,
  graphs: playGraph,
  nestedLoops: playLoop,
  handlers: playHandler,
  drafts: playHandler,
  answers: playHandler,
  lingering: playLinger,
  facades: (world, program) => playSteps(world, program.steps, buildFacade(world, program)),

  stores: (world, { kind, steps }) => {
    const store =
      kind === 'toStore' ? world.lib.toStore(leaves.events(world), 0) : leaves[kind](world, '', 0);
    const listen = (who, { act }) => store.subscribe(observerFor(world, who, act).next);
    let joined = 0;
    world.deeds.join = () => world.leavers.push(listen(`late ${joined}`, steps[joined++] ?? {}));
    return playSteps(world, steps, listen);
  },
};

/** Runs a program on a library. Then all listeners leave. Gives the trace. */
export const play = async (lib, kind, program) => {
  const world = createWorld(lib);
  try {
    await players[kind](world, program);
  } catch (error) {
    world.note('threw', '', error);
  }
  await world.settle(restFor(kind));
  world.step(() => {
    while (world.leavers.length) world.deeds.leave();
  });
  await world.settle(restFor(kind));
  return world.close();
};
