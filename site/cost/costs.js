import { isInMini, programOf } from './names.js';

/**
 * Gives all that is known so far of what `ids` cost, as it comes. A pair is for the root and for
 * `mini`. `pasted` is a whole program, if there is one.
 */
export async function* costsOf(ids, pasted) {
  const { bytesOf } = await import('./bundler.js');
  const pairOf = async (some) =>
    some.length
      ? [await bytesOf(programOf(some, false)), await bytesOf(programOf(some, true))]
      : [0, 0];

  const totals = await pairOf(ids);
  const costs = { totals, savings: {} };
  const outsiders = ids.filter((id) => !isInMini(id));
  if (outsiders.length)
    costs.broughtBack = { outsiders, bytes: totals[1] - (await pairOf(ids.filter(isInMini)))[1] };
  // Half a program is no fault: its imports still count.
  if (pasted) costs.whole = await bytesOf(pasted).catch(() => undefined);
  yield { ...costs };

  for (const id of ids) {
    const without = await pairOf(ids.filter((other) => other !== id));
    costs.savings[id] = totals.map((total, i) => total - without[i]);
    yield { ...costs };
  }
}
