import { fromEvent } from 'most';

fromEvent('input', el)
  .map((e) => e.target.value)
  .filter((s) => s.length > 2)
  .debounce(200)
  .observe(show);
