const given = [];

/** Keeps what is given to `console.warn`, and lets each test have each warning afresh. */
export const catchWarnings = () => {
  console.warn = (...words) => given.push(words.join(' '));
  beforeEach(() => globalThis['preactor/warn']?.clear());
};

/** Takes the warnings that have been given so far. */
export const warnings = () => given.splice(0);
