import { useEffect, useRef } from 'react';
import type { Status } from '../api';
import { board } from '../board';
import { useEach, useSource, useStore } from '../hooks';
import { Note } from './Note';

const STATUSES: Status[] = ['open', 'acknowledged', 'resolved'];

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

  useEach(board.commands, (command) => {
    if (command === 'next' || command === 'previous') {
      const other = ids[ids.indexOf(id) + (command === 'next' ? 1 : -1)];
      if (other) location.hash = `/incidents/${other}`;
    } else if (incident && command !== 'list' && command !== 'search')
      board.edits.setStatus(id, command);
  });

  return (
    <article className="card detail">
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
                onClick={() => status === incident.status || board.edits.setStatus(id, status)}
              >
                {status}
              </button>
            ))}
          </div>
          <Note id={id} saved={incident.note} />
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
