/** The root's tests of what docs/mini.md lists as different, by their titles. */
export const differences = [
  /^a later until cuts catchError's iterable short$/,
  /^a set that does not reach a listened store costs it no walk$/,
];
