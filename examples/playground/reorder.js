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
  ).subscribe(({ target }) => move(target.closest('li'), target.matches('.later')));

  const middleOf = (row) => {
    const { top, height } = row?.getBoundingClientRect() ?? {};
    return top + height / 2;
  };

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
    while (y > middleOf(row.nextElementSibling)) move(row, true);
    while (y < middleOf(row.previousElementSibling)) move(row, false);
  });
}
