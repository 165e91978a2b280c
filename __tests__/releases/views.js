// A view is what a rule leaves of a trace. Two traces agree if their views do.

export const without = (matches) => (trace) => trace.filter((event) => !matches(event));

/** Keeps the order of the events and their time, but not the step or the turn in which each came. */
export const inAnyTurn = (trace) => trace.map((event) => ({ ...event, step: 0, turn: 1 }));

/** Lets the events that match come in any order, and anywhere before the next look at the world. */
export const inAnyOrder = (matches) => (trace) => {
  const textOf = ({ kind, who, what }) => [kind, who, what].join();
  const kept = [];
  const moved = [];
  for (const event of trace) {
    if (event.kind === 'attached')
      kept.push(...moved.splice(0).sort((a, b) => textOf(a).localeCompare(textOf(b))));
    if (matches(event)) moved.push({ ...event, step: 0, turn: 0 });
    else kept.push(event);
  }
  // The rest are of a trace that is cut short, and may have come on either side of the cut.
  return kept;
};

/** For a cause after which anything may differ: keeps the trace up to the first such event. */
export const upTo = (isCause) => (trace) => {
  const index = trace.findIndex(isCause);
  return index < 0 ? trace : trace.slice(0, index + 1);
};

/** The same for an event of one trace, which is looked for in both. */
export const upToEvent = (cause, within) => {
  if (!cause) return;
  const isTwin = ({ kind, who, what }) =>
    kind === cause.kind && who === cause.who && what === cause.what;
  const nth = within.filter(isTwin).indexOf(cause);
  return (trace) => upTo((event) => event === trace.filter(isTwin)[nth])(trace);
};

/** Keeps the events that match, and their order alone. */
export const inAnyTime = (matches) => (trace) =>
  trace.filter(matches).map((event) => ({ ...event, step: 0, turn: 0 }));
