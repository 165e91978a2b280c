import { board } from '../board';
import { useStore } from '../hooks';
import type { Link } from '../model';

const wordsFor = (link: Link) =>
  link.state === 'waiting'
    ? `Reconnecting in ${Math.ceil(link.ms / 1000)} s`
    : { closed: 'Not connected', connecting: 'Connecting…', live: 'Live', offline: 'Offline' }[
        link.state
      ];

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
        {wordsFor(link)}
      </span>
    </div>
  );
}
