import { report } from '../../kernel/runtime/report.js';
import type { Observer } from '../../kernel/runtime/types.js';
import { changes } from './changes.js';
import type { Broadcast, Dispatch, Member } from './types.js';

const tellAll = (audience: Member[], value: unknown): void => {
  for (const { observer } of audience) {
    try {
      if (observer.next) observer.next(value as never);
    } catch (error) {
      report(error);
    }
  }
};

/** Not a run's queue, whose closures would cost each store memory, and each `set` time. */
const tellInTurn: Dispatch = (broadcast, audience, value) => {
  if (broadcast.isBusy) return void (broadcast.waiting ??= []).push([audience, value]);
  broadcast.isBusy = true;
  tellAll(audience, value);
  while (broadcast.waiting?.length) {
    for (const delivery of broadcast.waiting.splice(0)) tellAll(...delivery);
  }
  broadcast.isBusy = false;
};

export const dispatch: Dispatch = (broadcast, audience, value) =>
  tellInTurn(broadcast, broadcast.widen?.(broadcast, audience) ?? audience, value);

/** A value goes to those who listen now, though it may have to wait for its turn. */
export const send = (broadcast: Broadcast, value?: unknown): void =>
  (changes.holdBack ?? dispatch)(broadcast, (broadcast.audience ??= [...broadcast.members]), value);

/** Whatever is still going through is not meant for the first listener, so it need not wait. */
export const makeWay = (broadcast: Broadcast): void => {
  if (!broadcast.members.size && !broadcast.widen) broadcast.isBusy = false;
};

/** Adds a listener, which gets `current` at once. Returns the way to leave. */
export const enter = <T>(broadcast: Broadcast, observer: Observer<T>, current: T): (() => void) => {
  makeWay(broadcast);
  const member: Member = { observer, since: changes.joinCount };
  broadcast.members.add(member);
  broadcast.audience = undefined;
  // What the listener sets must wait for it. If a value is going through, it does anyway.
  if (broadcast.isBusy) tellAll([member], current);
  else tellInTurn(broadcast, [member], current);
  return () => {
    member.observer = {};
    broadcast.members.delete(member);
    broadcast.audience = undefined;
  };
};
