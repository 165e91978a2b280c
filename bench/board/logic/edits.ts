import {
  BehaviorSubject,
  concatMap,
  retry,
  Subject,
  tap,
  type Observable,
  type Subscription,
} from 'rxjs';
import type { Incident, Status } from '../../../examples/board/src/api';
import {
  reasonOf,
  withSaved,
  withUndone,
  type Edit,
  type Undone,
} from '../../../examples/board/src/model';

export interface Edits {
  setStatus: (id: number, value: Status) => void;
  waiting: BehaviorSubject<Edit[]>;
  undone: Observable<Undone | undefined>;
  dismiss: () => void;
  start: () => Subscription;
}

export const createEdits = (
  send: (edit: Edit) => Observable<Incident>,
  learn: (news: Incident[]) => void,
): Edits => {
  const edits = new Subject<Edit>();
  const waiting = new BehaviorSubject<Edit[]>([]);
  const undone = new BehaviorSubject<Undone | undefined>(undefined);
  let number = 0;

  const answers = edits.pipe(
    tap((edit) => waiting.next([...waiting.value, edit])),
    concatMap(send),
    tap({
      next: (incident) => {
        learn([incident]);
        waiting.next(waiting.value.slice(1));
        undone.next(withSaved(undone.value, incident.id));
      },
      error: (error) => {
        undone.next(withUndone(undone.value, waiting.value, reasonOf(error)));
        waiting.next([]);
      },
    }),
    retry(),
  );

  return {
    setStatus: (id, value) => edits.next({ id, value, number: ++number }),
    waiting,
    undone,
    dismiss: () => undone.next(undefined),
    start: () => answers.subscribe(),
  };
};
