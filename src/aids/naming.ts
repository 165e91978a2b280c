import { hub, type Label } from './hub.js';

type AnySource = { '@@preactor'?: { connect: object } };

/** A source's label is on its `connect`, where it changes nothing that a test could compare. */
export const labelOf = (thing: object): Label =>
  (thing as AnySource)['@@preactor']?.connect ?? thing;

/**
 * Gives an operator or a source its name for the inspector, in the place of any that it had. It must
 * be what the public function returns, since the user's site is found by counting frames.
 */
export const named = <T extends object>(name: string, thing: T, depth?: number): T => {
  const label: Label = (thing as AnySource)['@@preactor']?.connect ?? thing;
  label.stageName = name;
  hub()?.onNamed(label, depth);
  return thing;
};

/** `named`, for a helper whose result the public function returns. */
export const namedForCaller = <T extends object>(name: string, thing: T): T =>
  named(name, thing, 2);

/** `named`, unless `thing` is what the user has `given`. */
export const namedIfNew = <T extends object>(name: string, given: unknown, thing: T): T =>
  thing === given ? thing : named(name, thing, 1);

/** `named`, for what no call of the user's makes. It has no site. */
export const namedConstant = <T extends object>(name: string, thing: T): T => {
  labelOf(thing).stageName = name;
  return thing;
};

/** Marks an operator of our own, which is no stage. */
export const unseen = <T extends object>(operator: T): T => namedConstant('', operator);

/** Lets the inspector open `operator` into its `parts`. */
export const composed = <T extends object>(parts: object[], operator: T): T => {
  (operator as Label).composedOf = parts;
  return operator;
};
