// Runs the visitor's chain on what is typed and clicked, and shows its code.
{
  const { byId, chainChanges, programOf, readChain, readKind, timeline } = playground;
  const { filter, fromEvent, map, merge, pipe, scan, switchMap, until } = preactor;

  const show = (value) =>
    Array.isArray(value) ? `[${value.map(show).join(' ')}]` : String(value).replaceAll(' ', '␣');

  const typed = pipe(
    fromEvent(byId('text'), 'input'),
    map((event) => event.data),
    filter(Boolean),
  );
  const clicks = pipe(
    fromEvent(byId('click'), 'click'),
    scan((count) => count + 1, 0),
  );
  const failures = pipe(
    fromEvent(byId('fail'), 'click'),
    map(() => {
      throw Error('failure');
    }),
  );
  const input = pipe(merge(typed, clicks, failures), until(fromEvent(byId('end'), 'click')));

  const draw = (source, lane) =>
    source.subscribe({
      next: (value) => {
        timeline.add(lane, show(value));
        if (lane === 'out') byId('latest').value = show(value);
      },
      error: (error) => timeline.add(lane, `✕ ${error.message}`, 'failure'),
      complete: () => timeline.add(lane, 'end', 'end'),
    });

  const LATE_NOTES = {
    pipe: 'The late listener shares the run: it goes on from the same state, and misses what came first.',
    flow: 'The late listener has a run of its own: it starts afresh, with its own state and timers.',
  };

  let stops = [];
  let output;

  const setJoined = (isJoined) => {
    byId('late-lane').hidden = !isJoined;
    byId('late-note').textContent = isJoined ? LATE_NOTES[readKind()] : '';
    byId('join').disabled = isJoined || !output;
  };
  pipe(fromEvent(byId('join'), 'click')).subscribe(() => {
    setJoined(true);
    stops.push(draw(output, 'late'));
    byId('text').focus();
  });

  const restart = () => {
    stops.splice(0).forEach((stop) => stop());
    timeline.clear();
    output = undefined;
    const [kind, chain] = [readKind(), readChain()];
    const { code, bytes } = programOf(kind, chain);
    byId('code').textContent = code;
    byId('size').value = `about ${(Math.round(bytes / 10) * 10).toLocaleString('en-US')} bytes`;
    byId('latest').value = 'none yet';
    byId('problem').textContent = '';
    try {
      const build = ({ name, args }) =>
        args ? preactor[name](...args.map(({ value }) => value)) : preactor[name];
      output = preactor[kind](input, ...chain.map(build));
      stops = [draw(input, 'in'), draw(output, 'out')];
    } catch (error) {
      byId('problem').textContent = `${error.name}: ${error.message}`;
    }
    setJoined(false);
  };
  pipe(merge(chainChanges, fromEvent(byId('restart'), 'click'))).subscribe(restart);
  restart();

  async function* copy() {
    try {
      await navigator.clipboard.writeText(byId('code').textContent);
      yield 'Copied';
    } catch {
      getSelection().selectAllChildren(byId('code'));
      yield 'Selected: copy it yourself';
    }
    await new Promise((resolve) => setTimeout(resolve, 2000));
    yield 'Copy';
  }
  pipe(fromEvent(byId('copy'), 'click'), switchMap(copy)).subscribe(
    (label) => (byId('copy').textContent = label),
  );
}
