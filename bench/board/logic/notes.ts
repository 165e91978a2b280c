import {
  BehaviorSubject,
  concatMap,
  debounceTime,
  tap,
  type Observable,
  type OperatorFunction,
  type Subscription,
} from 'rxjs';
import type { Api, Incident } from '../../../examples/board/src/api';
import { reasonOf, type Draft, type Drafts } from '../../../examples/board/src/model';
import type { Deliver } from './requests';

export interface Notes {
  drafts: BehaviorSubject<Drafts>;
  saving: (id: number) => OperatorFunction<string, void>;
  start: () => Subscription;
}

interface Needs {
  write: Api['write'];
  deliver: Deliver;
  learn: (news: Incident[]) => void;
  versionOf: (id: number) => number | undefined;
  leaving: Observable<unknown>;
}

export const createNotes = ({ write, deliver, learn, versionOf, leaving }: Needs): Notes => {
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

  const type = (id: number, value: string) =>
    put(id, { seen: versionOf(id), ...drafts.value[id], id, value, number: ++number });

  // A turn that finds no draft sends nothing, so a plain queue does what `coalesce` does.
  const saving = (id: number) => (texts: Observable<string>) =>
    texts.pipe(
      tap((value) => type(id, value)),
      debounceTime(600),
      concatMap(() => save(id)),
    );

  const sendAllNow = () => {
    for (const id in drafts.value) send(Number(id), AbortSignal.timeout(10_000)).catch(() => {});
  };

  return { drafts, saving, start: () => leaving.subscribe(sendAllNow) };
};
