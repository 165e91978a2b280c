import { hub, type Label } from './hub.js';

export type AnySource = { '@@preactor': { connect: object } };

/**
 * Gives an operator its name for the inspector, in the place of any that it had. It must be what the
 * public function returns, since the user's site is found by counting frames. `depth` is the number
 * of those between this and the public function.
 */
export const named = <T extends object>(
  name: string,
  thing: T,
  depth?: number,
  label: Label = thing,
): T => {
  label.stageName = name;
  hub()?.onNamed(label, depth);
  return thing;
};

/** A source's label is on its `connect`, where it changes nothing that a test could compare. */
export const namedSource = <T extends AnySource>(name: string, source: T): T =>
  named(name, source, 1, source['@@preactor'].connect);

/** `named`, for a helper whose result the public function returns. */
export const namedForCaller = <T extends object>(name: string, operator: T): T =>
  named(name, operator, 2);

/** `namedSource`, unless it is what the user has `given`. */
export const namedIfNew = <T extends AnySource>(name: string, given: unknown, source: T): T =>
  source === given ? source : named(name, source, 1, source['@@preactor'].connect);

/** Names what no call of the user's makes, and so has no site: an operator, or a `connect`. */
export const namedConstant = <T extends object>(name: string, thing: T): T => {
  (thing as Label).stageName = name;
  return thing;
};

/** Marks an operator of our own, which is no stage. */
export const unseen = <T extends object>(operator: T): T => namedConstant('', operator);

/** Lets the inspector open `operator` into its `parts`. */
export const composed = <T extends object>(parts: object[], operator: T): T => {
  (operator as Label).composedOf = parts;
  return operator;
};
