const times = (length, make) => Array.from({ length }, (_, i) => make(i));
const sum = (...values) => values.reduce((total, value) => total + value, 0);

/**
 * `prepare` takes a library and a size, and gives the work that is timed. That gives its `result`,
 * which all libraries must agree on, and the `graph`, so that its memory can be measured.
 */
export const jobs = {
  total: {
    title: (n) => `subscribe to a total of ${n} stores, and set one`,
    size: 10_000,
    prepare:
      ({ cell, derived, listen, set }, n) =>
      () => {
        const cells = times(n, () => cell(1));
        const total = derived(cells, sum);
        let result;
        listen(total, (value) => (result = value));
        set(cells[0], 2);
        return { result, graph: [cells, total] };
      },
  },
  shares: {
    title: (n) => `${n} shares of a total, all listened to, and ten sets`,
    size: 1000,
    prepare:
      ({ cell, derived, listen, set }, n) =>
      () => {
        const cells = times(n, () => cell(1));
        const total = derived(cells, sum);
        const shares = cells.map((one) => derived([one, total], (part, all) => part / all));
        const shown = [];
        shares.forEach((share, i) => listen(share, (value) => (shown[i] = value)));
        for (let i = 0; i < 10; i++) set(cells[i], 2 + i);
        return { result: shown[0] + shown.at(-1), graph: [cells, shares] };
      },
  },
  reads: {
    title: (n) => `100,000 reads of an unchanged chain of ${n}, listened to`,
    size: 1000,
    prepare: ({ cell, derived, get, listen }, n) => {
      const chain = [cell(0)];
      for (let i = 0; i < n; i++) chain.push(derived([chain[i]], (value) => value + 1));
      const top = chain[n];
      listen(top, () => {});
      return () => {
        let result = 0;
        for (let i = 0; i < 100_000; i++) result += get(top);
        return { result, graph: chain };
      };
    },
  },
  layers: {
    title: (n) =>
      `${n} layers of four stores, all listened to, and a set of each of the first four`,
    size: 1000,
    prepare:
      ({ cell, derived, listen, set }, n) =>
      () => {
        const layers = [times(4, (i) => cell(i + 1))];
        const shown = [];
        for (let depth = 0; depth < n; depth++) {
          const [a, b, c, d] = layers[depth];
          const layer = [
            derived([b], (b) => b),
            derived([a, c], (a, c) => a - c),
            derived([b, d], (b, d) => b + d),
            derived([c], (c) => c),
          ];
          layer.forEach((one, i) => listen(one, (value) => (shown[depth * 4 + i] = value)));
          layers.push(layer);
        }
        layers[0].forEach((one, i) => set(one, 4 - i));
        return { result: `${shown.slice(-4)}`, graph: layers };
      },
  },
  sets: {
    title: (n) => `${n} sets of a store with one listener`,
    size: 1_000_000,
    prepare: ({ cell, listen, set }, n) => {
      const graph = cell(0);
      let result;
      listen(graph, (value) => (result = value));
      return () => {
        for (let i = 1; i <= n; i++) set(graph, i);
        return { result, graph };
      };
    },
  },
};
