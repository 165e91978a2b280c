// Moving the rows of the chain: by their buttons, or by dragging a grip. Each move is a 'moved' event.
{
  const { exhaustMap, filter, flow, fromEvent, map, merge, takeWhile } = preactor;
  const list = playground.byId('stages');

  /** It is the neighbour that moves, so that `row` keeps the focus, and a finger its hold. */
  const move = (row, isDown) => {
    const neighbour = isDown ? row.nextElementSibling : row.previousElementSibling;
    if (!neighbour) return;
    row[isDown ? 'before' : 'after'](neighbour);
    list.dispatchEvent(new Event('moved'));
  };

  flow(
    fromEvent(list, 'click'),
    filter(({ target }) => target.matches('.earlier, .later')),
  ).subscribe(({ target }) => move(target.closest('li'), target.matches('.later')));

  const middleOf = (row) => {
    const { top, height } = row?.getBoundingClientRect() ?? {};
    return top + height / 2;
  };
  const pointers = merge(
    ...['pointermove', 'pointerup', 'pointercancel'].map((name) => fromEvent(document, name)),
  );

  flow(
    fromEvent(list, 'pointerdown'),
    filter(({ target, button }) => target.matches('.grip') && button === 0),
    exhaustMap((down) =>
      flow(
        pointers,
        filter(({ pointerId }) => pointerId === down.pointerId),
        takeWhile(({ type, buttons }) => type === 'pointermove' && buttons & 1),
        map(({ clientY }) => [down.target.closest('li'), clientY]),
      ),
    ),
  ).subscribe(([row, y]) => {
    if (y > middleOf(row.nextElementSibling))
      while (y > middleOf(row.nextElementSibling)) move(row, true);
    else while (y < middleOf(row.previousElementSibling)) move(row, false);
  });
}
