/** A place in the code, as a stack names it. */
export interface Place {
  /** The `file:line:column` to show. A source map may correct it. */
  site: string;
  /** The address of the script as it was loaded, and the line and column in that, from 1. */
  served: [script: string, line: number, column: number];
  /** Settles once a source map has had its say. */
  correction?: Promise<void>;
}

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

/** A path as an editor takes it, or the address of a script without its query. */
export const fileOf = (script: string): string => {
  const file = script.replace(/^file:\/\/(\/(?=\w:))?|\?.*/g, '');
  try {
    // In a plain path, a percent sign stands for itself.
    return /^[\w-]{2,}:\/\//.test(script) ? decodeURIComponent(file) : file;
  } catch {
    return file;
  }
};

/**
 * The place of the call that is `depth` frames above the caller's own, or of the first above that
 * which is not the platform's. Counting works in a bundle too, where all is in one file.
 */
export const placeAbove = (depth: number): Place | undefined => {
  for (const frame of framesHere(depth + 8).slice(depth + 3)) {
    const [, script, line, column] =
      /(?:^\s*at (?:async )?(?:.*? \((?=.*\)$))?|@)(.+):(\d+):(\d+)\)?$/.exec(frame) ?? [];
    if (script && !script.startsWith('node:')) {
      return { site: `${fileOf(script)}:${line}:${column}`, served: [script, +line, +column] };
    }
  }
};
