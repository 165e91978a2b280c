// Each gives the same five functions, in the way that is natural to its library.
export const libraries = {
  preactor: async () => {
    const { derive, store } = await import('preactor');
    return {
      cell: store,
      derived: derive,
      get: (cell) => cell.get(),
      set: (cell, value) => cell.set(value),
      listen: (cell, listener) => cell.subscribe(listener),
    };
  },
  nanostores: async () => {
    const { atom, computed } = await import('nanostores');
    return {
      cell: atom,
      derived: computed,
      get: (cell) => cell.get(),
      set: (cell, value) => cell.set(value),
      listen: (cell, listener) => cell.subscribe(listener),
    };
  },
  '@preact/signals-core': async () => {
    const { computed, signal } = await import('@preact/signals-core');
    return {
      cell: signal,
      // A signal finds its inputs by itself, so for one or two it needs no list.
      derived: (inputs, f) => {
        const [a, b] = inputs;
        if (inputs.length === 1) return computed(() => f(a.value));
        if (inputs.length === 2) return computed(() => f(a.value, b.value));
        return computed(() => f(...inputs.map((input) => input.value)));
      },
      get: (cell) => cell.value,
      set: (cell, value) => (cell.value = value),
      listen: (cell, listener) => cell.subscribe(listener),
    };
  },
};
