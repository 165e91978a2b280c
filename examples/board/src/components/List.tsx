import { useEffect, useRef } from 'react';
import { board } from '../board';
import { useEach, useSource, useStore } from '../hooks';
import type { Listing } from '../model';
import { Chart } from './Chart';
import { Row } from './Row';

const summaryOf = ({ total, phase }: Listing) => {
  if (total === undefined) return phase === 'failed' ? '' : 'Searching…';
  return total ? `${total.toLocaleString('en')} found` : 'Nothing found';
};

function Rows({ ids }: { ids: number[] }) {
  const incidents = useStore(board.incidents);
  return ids.map((id) => {
    const incident = incidents.get(id);
    return incident && <Row key={id} incident={incident} />;
  });
}

export function List({ focusOn }: { focusOn?: number | 'search' }) {
  useSource(() => board.live, []);
  const text = useStore(board.text);
  const listing = useStore(board.listing);
  const box = useRef<HTMLInputElement>(null);
  const list = useRef<HTMLUListElement>(null);

  useEffect(() => {
    if (focusOn === 'search') box.current?.focus();
    else list.current?.querySelector<HTMLElement>(`[data-id="${focusOn}"]`)?.focus();
  }, [focusOn]);

  useEach(board.commands, (command) => {
    const rows = [...(list.current?.querySelectorAll('a') ?? [])];
    const at = rows.findIndex((row) => row === document.activeElement);
    const id = listing.ids[at];
    if (command === 'search') box.current?.focus();
    else if (command === 'next') rows[at + 1]?.focus();
    else if (command === 'previous') rows[at - 1]?.focus();
    else if (command !== 'list' && id) board.edits.setStatus(id, command);
  });

  return (
    <>
      <Chart />
      <section className="card">
        <div className="search">
          <h1>Incidents</h1>
          <input
            ref={box}
            type="search"
            aria-label="Search"
            placeholder="Search by words, service or #number"
            value={text}
            onChange={(event) => board.search(event.target.value)}
            onKeyDown={({ key, nativeEvent }) =>
              key === 'Enter' &&
              !nativeEvent.isComposing &&
              list.current?.querySelector('a')?.focus()
            }
          />
          <span className="muted" role="status" id="summary">
            {summaryOf(listing)}
          </span>
        </div>
        <ul ref={list}>
          <Rows ids={listing.ids} />
        </ul>
        <p ref={board.setMarker} className="marker muted">
          {listing.phase === 'loading' && listing.ids.length > 0 && 'Loading more…'}
          {listing.phase === 'done' && listing.ids.length > 0 && 'That is all.'}
          {listing.phase === 'failed' && (
            <span role="alert">
              {listing.problem}. <button onClick={board.reload}>Try again</button>
            </span>
          )}
        </p>
      </section>
    </>
  );
}
