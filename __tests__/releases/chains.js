import { inputs } from './inputs.js';
import { answering, drafting, operators } from './operators.js';
import { combiners, leaves } from './sources.js';

// Turns the descriptions of `programs.js` into the library's sources and operators.

const buildWork = (world, who, { input, source, loop }, x) => {
  if (loop) {
    const operator = world.lib.compose(...buildChain(world, `${who}(${x})`, loop));
    return world.lib.iterateAsync(operator, [`${x}a`, `${x}b`]);
  }
  if (input) return inputs[input](world, `${who}(${x})`, x);
  world.note('made', `${who}(${x}) source`);
  return buildSource(world, `${who}(${x})`, source, x);
};

const buildOperator = (world, who, { name, n, act, work, aside }) => {
  const actor = world.actor(who, act);
  const see = (value) => {
    world.note('call', who, value);
    actor();
    return value;
  };
  const start = (value, signal) => {
    if (signal) signal.onabort = () => world.note('aborted', who, value);
    return buildWork(world, who, work, see(value));
  };
  // Odd ones get a callback that cannot see a signal.
  return (operators[name] ?? drafting[name] ?? answering[name])(world.lib, {
    n,
    see,
    work: n % 2 ? (value) => start(value) : start,
    aside: () => leaves[aside](world, `${who}/aside`, 'aside'),
    world,
  });
};

export const buildChain = (world, who, chain) =>
  chain.map((operator, i) => buildOperator(world, `${who}/${i}:${operator.name}`, operator));

export const buildSource = (world, who, { leaf, combiner, parts, chain, joiner }, x) => {
  const source = leaf
    ? leaves[leaf](world, who, x)
    : combiners[combiner](
        world.lib,
        ...parts.map((part, i) => buildSource(world, `${who}.${i}`, part, `${x}${'ab'[i]}`)),
      );
  return joiner ? world.lib[joiner](source, ...buildChain(world, who, chain)) : source;
};
