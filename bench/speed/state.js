import { best } from './best.js';

const VALUES = 10_000;

// Each contestant makes something that can be listened to and sent values.
const ourSubject = (specifier) => async () => {
  const { subject } = await best(specifier);
  return (made = subject()) => ({ listen: made.subscribe, send: made.next });
};
const ourDerived = (specifier) => async () => {
  const { derive, store } = await best(specifier);
  return (made = store(0)) => ({ listen: derive([made, store(1)], add).subscribe, send: made.set });
};
const add = (a, b) => a + b;

const subjectMakers = {
  preactor: ourSubject('preactor'),
  mini: ourSubject('preactor/mini'),
  'RxJS `Subject`': async () => {
    const { Subject } = await best('rxjs');
    return (made = new Subject()) => ({
      listen: (f) => made.subscribe(f),
      send: (n) => made.next(n),
    });
  },
};

const storeMakers = {
  preactor: async () => {
    const { store } = await best('preactor');
    return (made = store(0)) => ({ listen: made.subscribe, send: made.set });
  },
  'RxJS `BehaviorSubject`': async () => {
    const { BehaviorSubject } = await best('rxjs');
    return (made = new BehaviorSubject(0)) => ({
      listen: (f) => made.subscribe(f),
      send: (n) => made.next(n),
    });
  },
  'nanostores `atom`': async () => {
    const { atom } = await best('nanostores');
    return (made = atom(0)) => ({ listen: (f) => made.subscribe(f), send: (n) => made.set(n) });
  },
};

const derivedMakers = {
  preactor: ourDerived('preactor'),
  mini: ourDerived('preactor/mini'),
  'nanostores `computed`': async () => {
    const { atom, computed } = await best('nanostores');
    return (made = atom(0), sum = computed([made, atom(1)], add)) => ({
      listen: (f) => sum.subscribe(f),
      send: (n) => made.set(n),
    });
  },
};

const sendAll = ({ send }) => {
  for (let n = 1; n <= VALUES; n++) send(n);
};

const prepare = async (load) => {
  const make = await load();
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

const work = (title, makers) => ({
  title,
  unit: ['value', VALUES],
  contestants: Object.fromEntries(
    Object.entries(makers).map(([name, load]) => [name, () => prepare(load)]),
  ),
});

export const subjects = work('a subject with three listeners', subjectMakers);

export const stores = work('a store with three listeners', storeMakers);

export const derived = work('a derived store with three listeners', derivedMakers);
