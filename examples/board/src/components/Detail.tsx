import { useEffect, useRef, useState } from 'react';
import type { Status } from '../api';
import { board } from '../board';
import { useEach, useSource, useStore } from '../hooks';
import { Note } from './Note';

const STATUSES: Status[] = ['open', 'acknowledged', 'resolved'];

const open = (id: number) => (location.hash = `/incidents/${id}`);

export function Detail({ id, onOpen }: { id: number; onOpen: (id: number) => void }) {
  useSource(() => board.live, []);
  const problem = useSource(() => board.opening(id), '', [id]);
  const incident = useStore(board.incidents).get(id);
  const { ids } = useStore(board.listing);
  const heading = useRef<HTMLHeadingElement>(null);

  useEffect(() => {
    onOpen(id);
    heading.current?.focus();
  }, [id, onOpen]);

  // The next incident may be on a page that has still to be loaded.
  const [wantsNext, setWantsNext] = useState(false);
  const [previous, next] = [-1, 1].map((step) => ids[ids.indexOf(id) + step]);
  useEffect(() => {
    if (wantsNext && next) open(next);
  }, [wantsNext, next]);

  useEach(board.commands, (command) => {
    setWantsNext(command === 'next');
    if (command === 'next') {
      if (!next) board.loadMore();
    } else if (command === 'previous') {
      if (previous) open(previous);
    } else if (incident && command !== 'list' && command !== 'search') board.setStatus(id, command);
  });

  return (
    <article className="card detail" onFocus={() => setWantsNext(false)}>
      <a href="#/">← All incidents</a>
      <h1 ref={heading} tabIndex={-1}>
        {incident?.title ?? (problem || 'Loading…')}
      </h1>
      {incident && (
        <>
          <p className="facts muted">
            <span className={`severity ${incident.severity}`}>{incident.severity}</span>
            <span>
              #{id} · {incident.service} · <b id="alerts">{incident.alerts}</b>{' '}
              {incident.alerts === 1 ? 'alert' : 'alerts'}
            </span>
          </p>
          <div className="statuses" role="group" aria-label="Status">
            {STATUSES.map((status) => (
              <button
                key={status}
                aria-pressed={status === incident.status}
                onClick={() => board.setStatus(id, status)}
              >
                {status}
              </button>
            ))}
          </div>
          <Note id={id} saved={incident.note} replaced={incident.replaced} />
          <h2>Activity</h2>
          <ol className="activity">
            {incident.activity.map(({ at, text }, i) => (
              <li key={i}>
                <time className="muted">{new Date(at).toLocaleTimeString()}</time> {text}
              </li>
            ))}
            {!incident.activity.length && <li className="muted">Nobody has touched this yet.</li>}
          </ol>
        </>
      )}
    </article>
  );
}
