const SHORTCUTS = {
  j: 'Next incident, or ↓',
  k: 'Previous incident, or ↑',
  '/': 'Search',
  'g i': 'Go to the list',
  's a': 'Acknowledge',
  's r': 'Resolve',
  's o': 'Open again',
  Esc: 'Leave the note',
};

export function Shortcuts() {
  return (
    <section className="card shortcuts">
      <h2>Keys</h2>
      <dl>
        {Object.entries(SHORTCUTS).map(([keys, effect]) => (
          <div key={keys}>
            <dt>{effect}</dt>
            <dd>
              {keys.split(' ').map((key) => (
                <kbd key={key}>{key}</kbd>
              ))}
            </dd>
          </div>
        ))}
      </dl>
    </section>
  );
}
