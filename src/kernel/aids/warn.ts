/** Warns once in a process, however many copies of the package it has. */
export const warn = (message: string): void => {
  const said = ((globalThis as { 'preactor/warn'?: Set<string> })['preactor/warn'] ??= new Set());
  if (!said.has(message)) console.warn('preactor: ' + message);
  said.add(message);
};

/** Warns if `name` has been given an event or an option, as `kind` says, that is none of the `known`. */
export const warnUnlessAmong = (
  name: string,
  kind: string,
  given: unknown,
  known: unknown[],
): void => {
  if (!known.includes(given)) {
    warn(
      `${name} has no ${kind} "${String(given)}", so that does nothing. Use ${known.map(String).join(' or ')}.`,
    );
  }
};

export const warnOfUnknown = (name: string, options: unknown, known: string[]): void => {
  for (const key in options as object) warnUnlessAmong(name, 'option', key, known);
};
