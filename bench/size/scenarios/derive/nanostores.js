import { atom, computed } from 'nanostores';

const count = atom(1);
computed(count, (n) => n * 2).subscribe(show);
count.set(2);
