// Moving the rows of the chain: by their buttons, or by dragging a grip. Each move is a 'moved' event.
{
  const { exhaustMap, filter, flow, fromEvent, map } = preactor;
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
  ).subscribe(({ target }) => {
    move(target.closest('li'), target.matches('.later'));
    target.scrollIntoView({ block: 'nearest' });
  });

  const gripOf = (row) => row?.querySelector('.grip').getBoundingClientRect();

  flow(
    fromEvent(list, 'pointerdown'),
    filter(({ target, button }) => target.matches('.grip') && button === 0),
    exhaustMap((down) =>
      flow(
        playground.movesAfter(down),
        map(({ clientY }) => [down.target.closest('li'), clientY]),
      ),
    ),
  ).subscribe(([row, y]) => {
    while (y >= gripOf(row.nextElementSibling)?.top) move(row, true);
    while (y <= gripOf(row.previousElementSibling)?.bottom) move(row, false);
  });
}
