import { board } from '../board';
import { useStore } from '../hooks';

const WORDS = {
  closed: 'Not connected',
  connecting: 'Connecting…',
  live: 'Live',
  offline: 'Offline',
  waiting: 'Reconnecting',
};

export function FeedStatus() {
  const link = useStore(board.link);
  const unsaved = useStore(board.unsaved);
  return (
    <div className="feed">
      {unsaved > 0 && (
        <span className="muted" id="unsaved">
          {unsaved} unsaved
        </span>
      )}
      {link.state === 'waiting' && <button onClick={board.reconnect}>Try now</button>}
      <span role="status" id="link" className={`link ${link.state}`}>
        {WORDS[link.state]}
        {/* A screen reader would read out each second. */}
        {link.state === 'waiting' && <span aria-hidden> in {Math.ceil(link.ms / 1000)} s</span>}
      </span>
    </div>
  );
}
