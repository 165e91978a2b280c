import {
  batch,
  coalesce,
  compose,
  flow,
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
  /** Starts to watch for the page's going, and gives the way to stop. */
  start: () => () => void;
}

interface Needs {
  write: Api['write'];
  deliver: Deliver;
  learn: (news: Incident[]) => void;
  versionOf: (id: number) => number | undefined;
  leaving: Source<unknown>;
}

/** Notes, saved on a pause. A draft outlives its editor, and is tried until the server has it. */
export const createNotes = ({ write, deliver, learn, versionOf, leaving }: Needs): Notes => {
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

  const type = (id: number, value: string) =>
    put(id, { seen: versionOf(id), ...drafts.get()[id], id, value, number: ++number });

  const saving = (id: number) =>
    compose(
      tap((value: string) => type(id, value)),
      batch({ quiet: 600 }),
      coalesce(() => toPromise(save(id))),
    );

  /** A page that is going cannot wait for its turn. If it stays, `save` deals with a failure. */
  const sendAllNow = () => {
    for (const id in drafts.get()) send(Number(id), AbortSignal.timeout(10_000)).catch(() => {});
  };

  return { drafts, saving, start: () => flow(leaving).subscribe(sendAllNow) };
};
