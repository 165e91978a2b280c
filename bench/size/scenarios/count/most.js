import { fromEvent } from 'most';

fromEvent('click', el)
  .filter((e) => e.shiftKey)
  .scan((n) => n + 1, 0)
  .skip(1)
  .take(5)
  .observe(show);
