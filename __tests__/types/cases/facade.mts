import { expectTypeOf } from 'expect-type';
import { EventEmitter, once } from 'node:events';
import preactor, { array, map, pipe, Preactor, type Fluent } from 'preactor';
import legacy from 'preactor/legacy';

declare const typed: EventEmitter<{ say: [text: string, volume: number]; fail: [Error] }>;
declare const input: HTMLInputElement;

preactor(input, 'keyup')
  .debounce(1)
  .on('keyup', (event) => expectTypeOf(event).toEqualTypeOf<KeyboardEvent>());
legacy(input, 'keyup')
  .limit(1)
  .on('keyup', (event) => event.key);
new Preactor(typed, 'say', 'fail')
  .filter((text, volume) => text.length > volume)
  .distinct((history, [text]) => history.every(([seen]) => seen !== text))
  .accumulate(2, true, ([all, loudest] = ['', 0], [text, volume]) => [
    all + text,
    Math.max(loudest, volume),
  ])
  .on('say', (...args) => expectTypeOf(args).toEqualTypeOf<[text: string, volume: number]>())
  .on('fail', (error) => expectTypeOf(error).toEqualTypeOf<unknown>());
preactor(typed, 'say')
  .debounce(1, (total: [number] = [0], [, volume]): [number] => [total[0] + volume])
  .on('say', (total) => expectTypeOf(total).toEqualTypeOf<number>());
preactor(typed, 'say')
  .debounce(1, array)
  .on('say', ([text]) => text.length);
preactor(Promise.resolve(1))
  .on('resolved', (n) => n.toFixed())
  .on('rejected', () => {});
new Preactor(Promise.resolve(1), 'done').on('done', (n) => n.toFixed());
preactor<[Date]>(new EventEmitter(), 'tick').on('tick', (date) => date.getTime());
new Preactor<[Date]>(new EventEmitter(), 'tick').on('tick', (date) => date.getTime());

// It is a pipeline, a source and an emitter.
const said = preactor(typed, 'say');
const plain: Preactor<string> = said;
const named: Fluent<[string, number]> = said;
const emitter: EventEmitter = said;
void once(said, 'say');
pipe(
  said,
  map((text) => text.length),
).on('say', (n) => n.toFixed());

pipe(said).on('error', () => {});
preactor(window, 'error').on('error', (event) => event.message);

class Keys extends Preactor<[KeyboardEvent]> {
  constructor() {
    super(input, 'keyup');
  }
  enter() {
    return this.filter((event) => event.key === 'Enter');
  }
}
new Keys().debounce(1).enter().reset(0).enter();
class Plain extends Preactor {}
new Plain(typed, 'say').limit(1);

// @ts-expect-error not in the emitter's map
preactor(typed, 'shout');
// @ts-expect-error the same, with new
new Preactor(typed, 'shout');
// @ts-expect-error an emitter needs a name
preactor(typed);
// @ts-expect-error the same, with new
new Preactor(typed);
// @ts-expect-error a wrong name
said.on('shout', () => {});
// @ts-expect-error a wrong listener
said.on('say', (text: number) => text);
// @ts-expect-error a wrong predicate
said.filter((text: number) => text);
// @ts-expect-error a reducer returns an array
said.debounce(1, () => 1);
