// The platform has the others: when, from, map, filter, take, drop, inspect, switchMap and takeUntil.
import { debounce } from 'rxjs-9/debounce';
import { delay } from 'rxjs-9/delay';
import { merge } from 'rxjs-9/merge';
import { scan } from 'rxjs-9/scan';
import { throttle } from 'rxjs-9/throttle';

use(merge, scan, debounce, throttle, delay);
