import { batch, flow, linger, map, replay, tap, type Flow, type Source } from 'preactor/mini';
import type { Message } from '../api';
import { changesIn } from '../model';
import { perSecond } from './chart';

/**
 * Keeps the page up to date, ten times a second at most, and gives the rates for the chart. Each view
 * listens to it. The run outlasts a change of route, and a view that joins gets the latest rates at once.
 */
export const liveRates = (
  messages: Source<Message>,
  apply: (messages: Message[]) => void,
): Flow<number[]> => {
  const counts = flow(messages, batch({ maxWait: 100 }), tap(apply), map(changesIn));
  return linger(replay(perSecond(counts)), 5000);
};
