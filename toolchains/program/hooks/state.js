// What the components listen to. `open` counts the subscriptions that they hold.
import { create, flow, store, toStore } from 'preactor/mini';

export const count = store(0);
export const tally = { open: 0, opened: 0 };

export const counted = create((observer) => {
  tally.open++;
  tally.opened++;
  const leave = flow(count).subscribe(observer);
  return () => {
    tally.open--;
    leave();
  };
});

export const lazy = toStore(counted, 'none');
