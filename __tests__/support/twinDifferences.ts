/** The root's tests of what docs/mini.md lists as different, by their titles. */
export const differences = [];
