/** `need`, for a mistake that TypeScript cannot catch: it is explained in every build. */
export const insist = (ok: unknown, name: string, what: string): void => {
  if (!ok) throw TypeError(name + ' needs ' + what);
};
