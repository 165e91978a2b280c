// Runs the visitor's chain on what is typed and clicked, and shows its code.
{
  const { byId, chainChanges, readChain, timeline } = playground;
  const { filter, fromEvent, map, merge, pipe, scan, switchMap, until } = preactor;

  const show = (value) =>
    Array.isArray(value) ? `[${value.map(show).join(' ')}]` : String(value).replaceAll(' ', '␣');

  const codeOf = (chain) => {
    const args = chain.flatMap((stage) => stage.args ?? []);
    const reducers = args.map(({ code }) => code).filter((code) => Object.hasOwn(preactor, code));
    const names = new Set([
      'pipe',
      'fromEvent',
      'map',
      'filter',
      ...chain.map(({ name }) => name),
      ...reducers,
    ]);
    const call = ({ name, args }) =>
      args ? `${name}(${args.map(({ code }) => code).join(', ')})` : name;
    return [
      'import {',
      `  ${[...names].join(', ')},`,
      "} from 'preactor';",
      '',
      "const input = document.querySelector('input');",
      ...new Set(args.flatMap(({ definition }) => definition ?? [])),
      '',
      'pipe(',
      "  fromEvent(input, 'input'),",
      '  map((event) => event.data),',
      '  filter(Boolean),',
      ...chain.map((stage) => `  ${call(stage)},`),
      ').subscribe(console.log);',
    ].join('\n');
  };

  const typed = pipe(
    fromEvent(byId('text'), 'input'),
    map((event) => event.data),
    filter(Boolean),
  );
  const clicks = pipe(
    fromEvent(byId('click'), 'click'),
    scan((count) => count + 1, 0),
  );
  const input = pipe(merge(typed, clicks), until(fromEvent(byId('end'), 'click')));

  const draw = (source, lane) =>
    source.subscribe({
      next: (value) => timeline.add(lane, show(value)),
      complete: () => timeline.add(lane, 'end', 'end'),
    });

  let stops = [];
  const restart = () => {
    stops.splice(0).forEach((stop) => stop());
    timeline.clear();
    const chain = readChain();
    byId('code').textContent = codeOf(chain);
    byId('latest').value = 'none yet';
    byId('problem').textContent = '';
    try {
      const build = ({ name, args }) =>
        args ? preactor[name](...args.map(({ value }) => value)) : preactor[name];
      const output = pipe(input, ...chain.map(build));
      stops = [
        draw(input, 'in'),
        draw(output, 'out'),
        output.subscribe((value) => (byId('latest').value = show(value))),
      ];
    } catch (error) {
      byId('problem').textContent = `${error.name}: ${error.message}`;
    }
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
