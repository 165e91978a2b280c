import { useEffect } from 'react';
import { board } from '../board';
import { useHandler, useStore } from '../hooks';
import type { Draft } from '../model';

const stateOf = (draft: Draft | undefined, isOnline: boolean) => {
  if (!draft) return 'Saved';
  if (!isOnline) return 'Offline. It is saved when you are back.';
  return draft.problem ? `${draft.problem}. Trying again…` : 'Saving…';
};

export function Note({ id, saved }: { id: number; saved: string }) {
  const draft = useStore(board.notes.drafts)[id];
  const isOnline = useStore(board.online);
  const onText = useHandler(board.notes.saving(id), {}, [id]);
  useEffect(() => onText.flush, [onText, id]); // saves the draft when the editor goes

  return (
    <div className="note">
      <label htmlFor="note">Note</label>
      <span className="muted" role="status" id="note-state">
        {(draft || saved) && stateOf(draft, isOnline)}
      </span>
      <textarea
        id="note"
        rows={6}
        maxLength={5000}
        placeholder="What have you found?"
        value={draft?.value ?? saved}
        onChange={(event) => onText(event.target.value)}
        onKeyDown={({ key, currentTarget, nativeEvent }) =>
          key === 'Escape' && !nativeEvent.isComposing && currentTarget.blur()
        }
      />
    </div>
  );
}
