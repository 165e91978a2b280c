import { atom } from 'nanostores';

const count = atom(0);
count.subscribe(show);
count.set(1);
