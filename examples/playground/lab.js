// Runs the visitor's chain on what is typed and clicked, and shows its code.
{
  const { byId, chainChanges, element, programOf, readChain, readKind, showStages } = playground;
  const { filter, fromEvent, map, merge, pipe } = preactor;
  const MOST_HEARD = 30;

  const show = (value) =>
    Array.isArray(value) ? `[${value.map(show).join(' ')}]` : String(value).replaceAll(' ', '␣');

  // Stands for the input of the code that is shown, so that the buttons can send events too.
  const input = new EventTarget();
  const send = (name, members) => input.dispatchEvent(Object.assign(new Event(name), members));
  let clicks = 0;
  pipe(
    merge(fromEvent(byId('text'), 'input'), fromEvent(byId('text'), 'compositionend')),
    // An input method's text counts once, when it is finished. Safari sends it as input after that too.
    filter(({ isComposing, inputType = '' }) => !isComposing && !inputType.includes('Composition')),
  ).subscribe(({ data }) => send('input', { data }));
  pipe(fromEvent(byId('click'), 'click')).subscribe(() => send('input', { data: ++clicks }));
  pipe(fromEvent(byId('fail'), 'click')).subscribe(() => send('fail', { message: 'failure' }));
  pipe(fromEvent(byId('end'), 'click')).subscribe(() => send('end'));

  const listen = (source, list, onEnd) => {
    const add = (text, className = '') => {
      list.append(element('li', { className }, text));
      if (list.children.length > MOST_HEARD) list.firstChild.remove();
    };
    return source.subscribe({
      next: (value) => add(show(value)),
      error: (error) => add(`✕ ${error.message}`, 'failure'),
      complete: () => {
        add('end');
        onEnd?.();
      },
    });
  };

  const LATE_NOTES = {
    pipe: 'The late listener shares the run: it goes on from the same state, and misses what came first.',
    flow: 'The late listener has a run of its own: it starts afresh, with its own state and timers.',
    ended: 'The first run has ended, so the late listener starts a new one.',
  };

  const stops = [];
  let output;
  let hasEnded;

  const setJoined = (isJoined) => {
    byId('late-row').hidden = !isJoined;
    byId('late-note').textContent = isJoined ? LATE_NOTES[hasEnded ? 'ended' : readKind()] : '';
    byId('join').disabled = isJoined || !output;
  };
  pipe(fromEvent(byId('join'), 'click')).subscribe(() => {
    setJoined(true);
    byId('end-note').textContent = '';
    stops.push(listen(output, byId('late')));
    byId('text').focus();
  });

  const onEnd = () => {
    hasEnded = true;
    byId('end-note').textContent = 'The run has ended. Press Restart to send it more.';
  };

  const restart = () => {
    stops.splice(0).forEach((stop) => stop());
    stops.push(showStages('lab.js', byId('panel')));
    for (const id of ['out', 'late']) byId(id).replaceChildren();
    clicks = 0;
    output = undefined;
    hasEnded = false;
    const [kind, chain] = [readKind(), readChain()];
    const { code, bytes } = programOf(kind, chain);
    byId('code').textContent = code;
    byId('size').value = `about ${(Math.round(bytes / 10) * 10).toLocaleString('en-US')} bytes`;
    byId('problem').textContent = byId('end-note').textContent = '';
    try {
      const build = ({ name, args }) =>
        args ? preactor[name](...args.map(({ value }) => value)) : preactor[name];
      output = preactor[kind](
        fromEvent(input, 'input', { error: 'fail', end: 'end' }),
        map((event) => event.data),
        filter(Boolean),
        ...chain.map(build),
      );
      stops.push(listen(output, byId('out'), onEnd));
    } catch (error) {
      byId('problem').textContent = `${error.name}: ${error.message}`;
    }
    byId('panel').hidden = !output;
    byId('refused').hidden = Boolean(output);
    setJoined(false);
  };
  pipe(merge(chainChanges, fromEvent(byId('restart'), 'click'))).subscribe(restart);
  restart();
}
