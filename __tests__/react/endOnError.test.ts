/** @jest-environment jsdom */
import * as p from '../../src/index.js';
import { boom, END, explodeOn, useFakeTime } from '../support/probe.js';
import { settle } from '../support/uncaught.js';
import { describeBuilds } from './libraries.js';

useFakeTime();

describeBuilds((library) => {
  test('in useHandler, endOnError stops the writes behind a refused one, until a cancel starts afresh', async () => {
    const R = library();
    const write = jest.fn(async (n) => explodeOn(2)(n));
    const heard = [];
    const note = (what = END) => heard.push(what);
    let send;
    const Box = () => {
      send = R.useHandler(p.compose(p.concatMap(write), p.endOnError()), {
        next: note,
        error: note,
        complete: note,
      });
    };
    const root = R.newRoot();
    root.render(R.h(Box));
    await settle();
    [1, 2, 3].forEach(send);
    await settle();
    send.cancel();
    send(4);
    await settle();
    root.unmount();
    expect([write.mock.calls.map(([n]) => n), heard]).toEqual([
      [1, 2, 4],
      [1, boom, END, 4],
    ]);
  });
});
