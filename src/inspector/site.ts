const framesHere = (limit: number): string[] => {
  const { stackTraceLimit } = Error;
  // Not an assignment, which would throw where the built-ins are frozen.
  Reflect.set(Error, 'stackTraceLimit', limit);
  const { stack } = Error();
  Reflect.set(Error, 'stackTraceLimit', stackTraceLimit);
  return String(stack)
    .split('\n')
    .filter((line) => /^\s*at |@/.test(line));
};

/** Safari drops the frame of a function that ends in a call. */
export const keepsTailFrames = (): boolean => {
  const viaTail = (n: number): string[] => (n ? viaTail(n - 1) : framesHere(200));
  return viaTail(2).length > viaTail(0).length;
};

/**
 * The `file:line:column` of the call that is `depth` frames above the caller's own, or of the first
 * above that which is not the platform's. Counting works in a bundle too, where all is in one file.
 */
export const siteAbove = (depth: number): string | undefined => {
  for (const frame of framesHere(depth + 8).slice(depth + 3)) {
    const [, file, place] =
      /(?:^\s*at (?:async )?(?:.*? \((?=.*\)$))?|@)(.+)(:\d+:\d+)\)?$/.exec(frame) ?? [];
    if (file && !file.startsWith('node:')) return file.replace(/^file:\/\/|\?.*/g, '') + place;
  }
};
