import {
  batch,
  coalesce,
  compose,
  latestWin,
  store,
  tap,
  toPromise,
  transaction,
  type ReadableStore,
  type Operator,
  type Source,
} from 'preactor/mini';
import type { Api, Incident } from '../api';
import { reasonOf, type Draft, type Drafts } from '../model';
import type { Deliver } from './requests';

export interface Notes {
  drafts: ReadableStore<Drafts>;
  /** The operator for one editor's `useHandler`, which is given the text at each keystroke. */
  saving: (id: number) => Operator<string, void>;
}

interface Needs {
  write: Api['write'];
  deliver: Deliver;
  learn: (news: Incident[]) => void;
  leaving: Source<unknown>;
}

/** Notes, saved on a pause. A draft outlives its editor, and is tried until the server has it. */
export const createNotes = ({ write, deliver, learn, leaving }: Needs): Notes => {
  const drafts = store<Drafts>({});
  const put = (id: number, draft?: Draft) => drafts.update((all) => ({ ...all, [id]: draft }));
  let number = 0;

  /** Each try sends the text of that moment, so an editor that has gone never sends an old one. */
  const send = async (id: number, signal: AbortSignal) => {
    const draft = drafts.get()[id];
    if (!draft) return;
    const incident = await write('note', draft, signal);
    transaction(() => {
      learn([incident]);
      const latest = drafts.get()[id];
      put(
        id,
        latest && latest.number > draft.number ? { ...latest, problem: undefined } : undefined,
      );
    });
  };

  const save = (id: number) =>
    deliver(
      (signal) => send(id, signal),
      (error) => {
        const draft = drafts.get()[id];
        put(id, draft && { ...draft, problem: reasonOf(error) });
      },
    );

  const saving = (id: number) =>
    compose(
      tap((value: string) => put(id, { ...drafts.get()[id], id, value, number: ++number })),
      batch({ quiet: 600, flush: leaving }, latestWin),
      coalesce(() => toPromise(save(id))),
    );

  return { drafts, saving };
};
