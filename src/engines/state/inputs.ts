import { changes } from './changes.js';
import type { Broadcast, Edge, Inputs, Parts, ReadableStore } from './types.js';

type AnyStore = ReadableStore<unknown>;

const ownPartsOf = (store: AnyStore): Parts | undefined => {
  const parts = store['@@preactor'].parts?.();
  return parts?.changes === changes ? parts : undefined;
};

const broadcastOf = (root: AnyStore): Broadcast | undefined => ownPartsOf(root)?.broadcast;

/** Fills in the rest of `dependent` from its stores. */
export const surveyInputs = (dependent: Inputs): void => {
  const addEdge = (input: Edge['input']): unknown =>
    dependent.under.push({ input, dependent, before: undefined, after: undefined });
  const addRoot = (broadcast?: Broadcast): void => {
    if (broadcast) addEdge(broadcast);
    else dependent.hasOtherRoots = true;
  };
  for (const store of dependent.stores) {
    const parts = ownPartsOf(store);
    if (parts?.derivation) {
      addEdge(parts.derivation);
      dependent.hasOtherRoots ||= parts.derivation.hasOtherRoots;
      dependent.isCounted &&= parts.derivation.isCounted;
    } else {
      // A copy of a store with another `get` may give anything.
      dependent.isCounted &&= parts?.get === store.get;
      const { roots } = store['@@preactor'];
      if (roots) roots.map(broadcastOf).forEach(addRoot);
      else addRoot(parts?.broadcast);
    }
  }
};

/** Gives each root once, from left to right. It looks only into the derived stores that `enters`. */
export const rootsOf = (
  top: Inputs,
  enters: (inputs: Inputs) => boolean = () => true,
): AnyStore[] => {
  const roots = new Set<AnyStore>();
  const seen = new Set<Inputs>();
  const walk = (inputs: Inputs): void => {
    if (seen.has(inputs) || !enters(inputs)) return;
    seen.add(inputs);
    for (const store of inputs.stores) {
      const derivation = ownPartsOf(store)?.derivation;
      if (derivation) walk(derivation);
      else for (const root of store['@@preactor'].roots ?? [store]) roots.add(root);
    }
  };
  walk(top);
  return [...roots];
};

export const otherRootsOf = (top: Inputs): AnyStore[] =>
  rootsOf(top, ({ hasOtherRoots }) => hasOtherRoots).filter((root) => !broadcastOf(root));
