import { observerFor } from './listeners.js';

const joining =
  (see) =>
  ([all] = [''], [value]) => [`${all}+${see(value)}`];

/** The facade's methods, each with its arguments. */
export const methods = {
  accumulate: (n, see) => [n + 1, n > 0, joining(see)],
  accumulateInterval: (n, see) => [n + 1, joining(see)],
  debounce: (n, see) => [n + 1, joining(see)],
  delay: (n) => [n + 1],
  distinct: () => [],
  filter: (n, see) => [(value) => see(value) !== n],
  limit: (n) => [n],
  mask: (n) => [[1, 0, 1], n > 1],
};

export const facadeDeeds = ['clearOwnTimeout', 'clearOwnInterval', 'dispose', 'reset'];

/** Builds a facade, and lets the world do its deeds. Gives the way to add a listener. */
export const buildFacade = (world, { chain, isPromise }) => {
  const facade = isPromise
    ? world.lib.preactor(Promise.resolve('resolved'), 'x', 'fail')
    : world.lib.preactor(world.emitters[0], 'x', 'fail');
  for (const deed of facadeDeeds) world.deeds[deed] = () => facade[deed](chain.length >> 1);
  chain.forEach(({ name, n, act }, i) => {
    const actor = world.actor(`stage ${i}`, act);
    const see = (value) => {
      world.note('call', `stage ${i}`, value);
      actor();
      return value;
    };
    facade[name](...methods[name](n, see));
  });
  return (who, { act }) => {
    const { next, error } = observerFor(world, who, act);
    facade.on('x', next).on('fail', error);
    return () => facade.off('x', next);
  };
};
