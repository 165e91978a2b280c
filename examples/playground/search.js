// A search box that aborts stale requests. The lookup stands in for `fetch`, so no network is needed.
{
  const { byId, element } = playground;
  const { debounce, dedupe, fromEvent, map, mapLatest, pipe } = preactor;
  const names = Object.keys(preactor).filter((name) => name !== 'default');
  let aborted = 0;

  const say = (text) =>
    (byId('search-status').textContent = aborted
      ? `${text} Stale requests aborted: ${aborted}.`
      : text);

  const lookUp = (query, signal) =>
    new Promise((resolve, reject) => {
      say(`Looking for “${query}”…`);
      const found = names.filter((name) => name.toLowerCase().includes(query.toLowerCase()));
      const timer = setTimeout(resolve, 700, { query, found });
      signal.addEventListener('abort', () => {
        aborted++;
        clearTimeout(timer);
        reject(signal.reason);
      });
    });

  pipe(
    fromEvent(byId('query'), 'input'),
    map(() => byId('query').value.trim()),
    debounce(200),
    dedupe(),
    mapLatest((query, signal) => (query ? lookUp(query, signal) : { query, found: [] })),
  ).subscribe(({ query, found }) => {
    say(query && `${found.length} found for “${query}”.`);
    byId('results').replaceChildren(...found.map((name) => element('li', {}, name)));
  });
}
