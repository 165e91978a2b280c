import { useEffect, useRef } from 'react';
import { board } from '../board';
import { useStore } from '../hooks';
import type { Edit } from '../model';

const MOST_NAMED = 2;

const listOf = (edits: Edit[]) => {
  const named = edits.slice(-MOST_NAMED).map(({ id, value }) => `#${id} as ${value}`);
  const others = edits.length - named.length;
  return named.join(', ') + (others ? ` and ${others} more` : '');
};

export function UndoneNotice() {
  const undone = useStore(board.edits.undone);
  const cameFrom = useRef<EventTarget>(null);

  useEffect(() => {
    if (undone) document.activeElement?.closest('main *')?.scrollIntoView({ block: 'nearest' });
  }, [undone]);

  // The button goes, so the focus needs another place.
  const dismiss = () => {
    const from = cameFrom.current;
    const isInMain = from instanceof HTMLElement && from.isConnected && from.closest('main');
    const place = isInMain
      ? from
      : document.querySelector<HTMLElement>('.row[tabindex="0"], h1[tabindex]');
    place?.focus({ preventScroll: true });
    board.edits.dismiss();
  };

  if (!undone) return null;
  return (
    <div className="notice" role="alert">
      <p>
        {undone.reason && <strong>{undone.reason}. </strong>}
        Not saved: {listOf(undone.edits)}.
      </p>
      <button onFocus={(event) => (cameFrom.current = event.relatedTarget)} onClick={dismiss}>
        Dismiss
      </button>
    </div>
  );
}
