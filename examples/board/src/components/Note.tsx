import { useEffect } from 'react';
import { board } from '../board';
import { useHandler, useStore } from '../hooks';
import type { Draft } from '../model';

const stateOf = (draft: Draft | undefined, isOnline: boolean) => {
  if (!draft) return 'Saved';
  if (!isOnline) return 'Offline. It is saved when you are back.';
  return draft.problem ? `${draft.problem}. Trying again…` : 'Saving…';
};

const LONGEST = 5000;

export function Note({ id, saved, replaced }: { id: number; saved: string; replaced: string[] }) {
  const draft = useStore(board.notes.drafts)[id];
  const isOnline = useStore(board.online);
  const onText = useHandler(board.notes.saving(id), {}, [id]);
  useEffect(() => onText.flush, [onText, id]); // saves the draft when the editor goes
  const text = draft?.value ?? saved;

  return (
    <div className="note">
      <label htmlFor="note">Note</label>
      <span className="muted" role="status" id="note-state">
        {(draft || saved) && stateOf(draft, isOnline)}
      </span>
      <textarea
        id="note"
        rows={6}
        maxLength={LONGEST}
        placeholder="What have you found?"
        value={text}
        onChange={(event) => onText(event.target.value)}
        onKeyDown={({ key, currentTarget, nativeEvent }) =>
          key === 'Escape' && !nativeEvent.isComposing && currentTarget.blur()
        }
      />
      {replaced
        .filter((other) => !text.includes(other))
        .map((other) => {
          const both = `${text}\n${other}`;
          return (
            <div key={other} className="replaced" role="alert">
              <p>Two people wrote this note at once. The later save replaced this:</p>
              <blockquote>{other}</blockquote>
              <button
                disabled={both.length > LONGEST}
                onClick={() => {
                  onText(both);
                  document.getElementById('note')?.focus();
                }}
              >
                {both.length > LONGEST ? 'The note has no room for it' : 'Add it to the note'}
              </button>
            </div>
          );
        })}
    </div>
  );
}
