import { useState } from 'react';
import { board } from '../board';
import { useSource } from '../hooks';
import { BAR_WIDTH } from '../model';

export function Chart() {
  const [box, setBox] = useState<Element | null>(null);
  const bars = useSource(() => board.barsIn(box), [], [box]);
  const most = Math.max(10, ...bars);
  return (
    <section className="card chart">
      <h2>
        Changes a second <b id="rate">{bars.at(-1) ?? '–'}</b>
      </h2>
      <div ref={setBox} className="bars" role="img" aria-label={`The last ${bars.length} seconds`}>
        {bars.map((rate, i) => (
          <i key={i} style={{ width: BAR_WIDTH, height: `${(100 * rate) / most}%` }} />
        ))}
      </div>
    </section>
  );
}
