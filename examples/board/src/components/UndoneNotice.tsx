import { board } from '../board';
import { useStore } from '../hooks';

export function UndoneNotice() {
  const undone = useStore(board.edits.undone);
  if (!undone) return null;
  return (
    <div className="notice" role="alert">
      <p>
        <strong>{undone.reason}.</strong> Rolled back:{' '}
        {undone.edits.map(({ id, value }) => `#${id} to ${value}`).join(', ')}.
      </p>
      <button onClick={board.edits.dismiss}>Dismiss</button>
    </div>
  );
}
