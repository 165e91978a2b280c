import { forNewListener } from '../../kernel/aids/runs.js';
import { report } from '../../kernel/runtime/report.js';
import { createScope, shut } from '../../kernel/runtime/scope.js';
import type { Observer } from '../../kernel/runtime/types.js';
import { dispatch, enter, send } from './broadcast.js';
import { changes } from './changes.js';
import { settle } from './derivation.js';
import { link, unlink } from './graph.js';
import { otherRootsOf, rootsOf } from './inputs.js';
import { deliver, isSame } from './outcomes.js';
import type { Derivation, DerivedListeners, Outcome } from './types.js';

const attach = (listeners: DerivedListeners, derivation: Derivation): void => {
  link(derivation, () => send(listeners));
  if (!derivation.hasOtherRoots) return;

  const scope = (listeners.attachment = forNewListener(createScope(report)));
  // What a root gives as it is attached is no news, since the first listener has yet to look.
  let isAttached = false;
  const onChange = (): void => {
    if (isAttached) send(listeners);
  };
  // Not held back by a transaction, which would keep only the last.
  const fail = (value: unknown): void =>
    dispatch(listeners, [...listeners.members], { value, isFailure: true });
  for (const root of otherRootsOf(derivation)) {
    root['@@preactor'].connect(onChange, fail, onChange, scope);
  }
  isAttached = true;
  // A `toStore` among them may have begun to listen to a store of this graph. It must hear first.
  derivation.member!.since = ++changes.joinCount;
};

/** Made apart, so that once it has been called it holds nothing. */
const once = (task?: () => void) => (): void => {
  const due = task;
  task = undefined;
  due?.();
};

export const addListener = (derivation: Derivation, observer: Observer<unknown>): (() => void) => {
  const listeners = (derivation.listening ??= { members: new Set() });
  let last: Outcome | undefined;
  // Each listener reads at its own turn, so none is given what feedback has overwritten.
  const showAnyChange = (): boolean => {
    const outcome = settle(derivation);
    const isChanged = !isSame(outcome, last);
    if (isChanged) deliver(observer, (last = outcome));
    return isChanged;
  };
  const next = (failure: Outcome | void): void => {
    if (failure) return deliver(observer, failure);
    if (derivation.member) return void showAnyChange();
    attach(listeners, derivation);
    showAnyChange();
    if (changes.holdBack) return;
    // What the first listener sets as it comes need not wait for a busy root: it has a look for each.
    let looks = 1;
    while (showAnyChange() && looks < rootsOf(derivation).length) looks++;
  };
  const leave = enter(listeners, { next }, undefined);
  return once(() => {
    leave();
    if (listeners.members.size) return;
    unlink(derivation);
    if (listeners.attachment) shut(listeners.attachment);
  });
};
