import { transduce, compose, map, filter, take, toArray } from 'transducist';

show(transduce(xs, compose(filter(f), map(g), take(10)), toArray()));
