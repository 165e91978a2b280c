import { pipe, map, filter, take } from 'remeda';

show(pipe(xs, filter(f), map(g), take(10)));
