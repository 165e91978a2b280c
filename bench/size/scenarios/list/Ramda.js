import { into, compose, map, filter, take } from 'ramda';

show(into([], compose(filter(f), map(g), take(10)), xs));
