const VALUES = 10_000;

// Each contestant makes something that can be listened to and sent values.
const makers = {
  'preactor `subject`': async () => {
    const { subject } = await import('preactor');
    return (made = subject()) => ({ listen: made.subscribe, send: made.next });
  },
  'RxJS `Subject`': async () => {
    const { Subject } = await import('rxjs');
    return (made = new Subject()) => ({
      listen: (f) => made.subscribe(f),
      send: (n) => made.next(n),
    });
  },
  'preactor `store`': async () => {
    const { store } = await import('preactor');
    return (made = store(0)) => ({ listen: made.subscribe, send: made.set });
  },
  'RxJS `BehaviorSubject`': async () => {
    const { BehaviorSubject } = await import('rxjs');
    return (made = new BehaviorSubject(0)) => ({
      listen: (f) => made.subscribe(f),
      send: (n) => made.next(n),
    });
  },
  'nanostores `atom`': async () => {
    const { atom } = await import('nanostores');
    return (made = atom(0)) => ({ listen: (f) => made.subscribe(f), send: (n) => made.set(n) });
  },
};

const sendAll = ({ send }) => {
  for (let n = 1; n <= VALUES; n++) send(n);
};

const prepare = async (name) => {
  const make = await makers[name]();
  for (const listener of [() => {}, (n) => n, (n) => !n]) {
    const other = make();
    other.listen(listener);
    sendAll(other);
  }
  const totals = [0, 0, 0];
  const made = make();
  totals.forEach((_, i) => made.listen((n) => (totals[i] = (totals[i] + n) % 1_000_003)));
  return () => {
    sendAll(made);
    return totals;
  };
};

const work = (title, names) => ({
  title,
  unit: ['value', VALUES],
  contestants: Object.fromEntries(names.map((name) => [name, () => prepare(name)])),
});

export const subjects = work('a subject with three listeners', Object.keys(makers).slice(0, 2));

export const stores = work('a store with three listeners', Object.keys(makers).slice(2));
