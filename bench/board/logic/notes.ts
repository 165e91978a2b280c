import {
  BehaviorSubject,
  concatMap,
  debounce,
  merge,
  tap,
  timer,
  type Observable,
  type OperatorFunction,
} from 'rxjs';
import type { Api, Incident } from '../../../examples/board/src/api';
import { reasonOf, type Draft, type Drafts } from '../../../examples/board/src/model';
import type { Deliver } from './requests';

export interface Notes {
  drafts: BehaviorSubject<Drafts>;
  saving: (id: number) => OperatorFunction<string, void>;
}

interface Needs {
  write: Api['write'];
  deliver: Deliver;
  learn: (news: Incident[]) => void;
  leaving: Observable<unknown>;
}

export const createNotes = ({ write, deliver, learn, leaving }: Needs): Notes => {
  const drafts = new BehaviorSubject<Drafts>({});
  const put = (id: number, draft?: Draft) => drafts.next({ ...drafts.value, [id]: draft });
  let number = 0;

  const send = async (id: number, signal: AbortSignal) => {
    const draft = drafts.value[id];
    if (!draft) return;
    const incident = await write('note', draft, signal);
    learn([incident]);
    const latest = drafts.value[id];
    put(id, latest && latest.number > draft.number ? { ...latest, problem: undefined } : undefined);
  };

  const save = (id: number) =>
    deliver(
      (signal) => send(id, signal),
      (error) => {
        const draft = drafts.value[id];
        put(id, draft && { ...draft, problem: reasonOf(error) });
      },
    );

  // A turn that finds no draft sends nothing, so a plain queue does what `coalesce` does.
  const saving = (id: number) => (texts: Observable<string>) =>
    texts.pipe(
      tap((value) => put(id, { ...drafts.value[id], id, value, number: ++number })),
      debounce(() => merge(timer(600), leaving)),
      concatMap(() => save(id)),
    );

  return { drafts, saving };
};
