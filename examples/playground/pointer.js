// Follows the pointer of one `pointerdown`, and no other, until its release.
{
  const { filter, flow, fromEvent, merge, takeWhile } = preactor;

  const pointers = merge(
    fromEvent(document, 'pointermove'),
    fromEvent(document, 'pointerup'),
    fromEvent(document, 'pointercancel'),
  );

  playground.movesAfter = (down) =>
    flow(
      pointers,
      filter(({ pointerId }) => pointerId === down.pointerId),
      takeWhile(({ type, buttons }) => type === 'pointermove' && buttons & 1),
    );
}
