export const graphMoves = 'set set set set join join joinFlow leave get fail rest rest'.split(' ');

/** Plays moves on a graph of stores. Each value that a listener hears has it make the next move. */
export const playGraph = ({ lib, note, step, leavers }, { roots, nodes, moves }) => {
  const feeds = roots.map((kind) => kind === 'toStore' && lib.subject());
  const stores = [];
  for (const [place, kind] of roots.entries()) {
    const feed =
      kind === 'fed' && place
        ? lib.flow(
            stores.at(-1),
            lib.map((n) => n + 1),
          )
        : feeds[place];
    stores.push(feed ? lib.toStore(feed, 0) : lib.store(0));
  }
  for (const { inputs, isWide, throwsAt } of nodes) {
    const id = stores.length;
    const given = inputs.map((place) => stores.at(-1 - (place % id)));
    const f = (...values) => {
      note('call', id, values);
      const result = values.reduce((sum, value) => sum + value, 1) % 5;
      if (result === throwsAt) throw 'thrown';
      return result;
    };
    stores.push(lib.derive([...given, ...stores.slice(0, isWide ? roots.length : 0)], f));
  }

  // Most moves are on the last few stores, so that they meet in a wide graph too.
  const rootAt = (place) => roots.length - 1 - ((place % 3) % roots.length);
  const storeAt = (place) => stores.at(-1 - ((place % (nodes.length + 3)) % stores.length));
  const pending = [...moves];
  const hear = (kind, who) => (value) => {
    note(kind, who, value);
    move();
  };
  const acts = {
    set: (place, value) => (feeds[rootAt(place)].next ?? stores[rootAt(place)].set)?.(value),
    fail: (place) => feeds[rootAt(place)].error?.('failure'),
    get: (place) => note('get', place, storeAt(place).get()),
    join: (place, _, who) => leavers.push(storeAt(place).subscribe(hear('next', who))),
    joinFlow: (place, _, who) =>
      leavers.push(
        lib.flow(storeAt(place)).subscribe({ next: hear('next', who), error: hear('error', who) }),
      ),
    leave: (place) => leavers[place % leavers.length]?.(),
  };
  const move = () => {
    const [name, place, value] = pending.shift() ?? [];
    acts[name]?.(place, value, `listener ${pending.length}`);
  };
  while (pending.length) step(move);
};
