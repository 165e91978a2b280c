import { debounce } from 'rxjs-9/debounce';

el.when('input')
  .map((e) => e.target.value)
  .filter((s) => s.length > 2)
  [debounce](200)
  .subscribe(show);
