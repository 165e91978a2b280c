// A drag by pointer or by arrow keys, as one source of positions.
{
  const { exhaustMap, filter, flow, fromEvent, map, merge, pipe, tap } = preactor;
  const puck = playground.byId('puck');
  const field = playground.byId('field');
  const ARROWS = {
    ArrowLeft: [-12, 0],
    ArrowRight: [12, 0],
    ArrowUp: [0, -12],
    ArrowDown: [0, 12],
  };

  const dragged = pipe(
    fromEvent(puck, 'pointerdown'),
    filter((down) => down.button === 0),
    exhaustMap((down) => {
      const [left, top] = [puck.offsetLeft - down.pageX, puck.offsetTop - down.pageY];
      return flow(
        playground.movesAfter(down),
        map((move) => [left + move.pageX, top + move.pageY]),
      );
    }),
  );
  const nudged = pipe(
    fromEvent(puck, 'keydown'),
    filter(({ key }) => key in ARROWS),
    tap((event) => event.preventDefault()),
    map(({ key }) => [puck.offsetLeft + ARROWS[key][0], puck.offsetTop + ARROWS[key][1]]),
  );

  const within = (position, most) => `${Math.max(0, Math.min(position, most))}px`;
  pipe(merge(dragged, nudged)).subscribe(([left, top]) => {
    puck.style.left = within(left, field.clientWidth - puck.offsetWidth);
    puck.style.top = within(top, field.clientHeight - puck.offsetHeight);
  });
}
