import {
  concatMap,
  endOnError,
  flow,
  store,
  subject,
  tap,
  transaction,
  type ReadableStore,
  type Source,
} from 'preactor/mini';
import type { Incident, Status } from '../api';
import { reasonOf, withSaved, withUndone, type Edit, type Undone } from '../model';

export interface Edits {
  setStatus: (id: number, value: Status) => void;
  /** The edits that are shown, but not saved yet. */
  waiting: ReadableStore<Edit[]>;
  undone: ReadableStore<Undone | undefined>;
  dismiss: () => void;
  /** Starts to send, and gives the way to stop. */
  start: () => () => void;
}

/** Changes of status, sent in order. A refusal rolls one back, with those that waited behind it. */
export const createEdits = (
  send: (edit: Edit) => Source<Incident>,
  learn: (news: Incident[]) => void,
): Edits => {
  const edits = subject<Edit>();
  const waiting = store<Edit[]>([]);
  const undone = store<Undone | undefined>(undefined);
  let number = 0;

  const answers = flow(
    edits,
    tap((edit) => waiting.update((all) => [...all, edit])),
    concatMap((edit) => send(edit)),
    endOnError(),
  );

  const start = () => {
    const listen = (): (() => void) =>
      answers.subscribe({
        next: (incident) =>
          transaction(() => {
            learn([incident]);
            waiting.update((all) => all.slice(1));
            undone.update((earlier) => withSaved(earlier, incident.id));
          }),
        error: (error) => {
          const lost = waiting.get();
          leave = listen();
          waiting.set([]);
          undone.update((earlier) => withUndone(earlier, lost, reasonOf(error)));
        },
      });
    let leave = listen();
    return () => leave();
  };

  return {
    setStatus: (id, value) => edits.next({ id, value, number: ++number }),
    waiting,
    undone,
    dismiss: () => undone.set(undefined),
    start,
  };
};
