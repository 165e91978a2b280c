/** Warns once in a process, however many copies of the package it has. */
export const warn = (message: string): void => {
  const said = ((globalThis as { 'preactor/warn'?: Set<string> })['preactor/warn'] ??= new Set());
  if (!said.has(message)) console.warn(message);
  said.add(message);
};

/** Warns if `name` has been given something that is none of the `known`. */
export const warnUnlessAmong = (name: string, given: unknown, known: unknown[]): void => {
  if (!known.includes(given)) {
    warn(name + ' needs ' + known.map(String).join(' or ') + ', not ' + String(given));
  }
};

export const warnOfUnknown = (name: string, options: unknown, known: string[]): void => {
  for (const key in options as object) warnUnlessAmong(name, key, known);
};
