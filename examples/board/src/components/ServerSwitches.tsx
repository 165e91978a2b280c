import type { Switches } from '../api';
import { board } from '../board';
import { useStore } from '../hooks';

const SWITCHES: [keyof Switches, string, string][] = [
  ['slow', 'Slow', 'Answers take up to two seconds'],
  ['refuse', 'Refuse writes', 'A status rolls back, a note waits'],
  ['drop', 'Drop the socket', 'The feed is down'],
  ['flap', 'Flap the socket', 'It greets, and then drops'],
  ['storm', 'Storm', '1,000 changes a second'],
];

export function ServerSwitches() {
  const { switches, problem } = useStore(board.panel);
  const isOnline = useStore(board.online);
  return (
    <section className="card switches">
      <h2>Make the server misbehave</h2>
      {SWITCHES.map(([name, title, effect]) => (
        <label key={name}>
          <span className="what">
            {title} <small className="muted">{effect}</small>
          </span>
          <input
            type="checkbox"
            role="switch"
            name={name}
            disabled={!isOnline}
            checked={switches[name] ?? false}
            onChange={(event) => board.flip({ [name]: event.target.checked })}
          />
        </label>
      ))}
      <p className="muted" role="status" id="switches-state">
        {!isOnline
          ? 'Offline. These are as last heard.'
          : problem && `${problem}. These are as last heard.`}
      </p>
    </section>
  );
}
