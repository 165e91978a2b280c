import { scan } from 'rxjs-9/scan';

el.when('click')
  .filter((e) => e.shiftKey)
  [scan]((n) => n + 1, 0)
  .take(5)
  .subscribe(show);
