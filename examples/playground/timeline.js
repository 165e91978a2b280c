// Lanes that share a clock. Time stands still soon after the last event, so it can be read.
{
  const { byId, element } = playground;
  const LONGEST_GAP_MS = 2000;
  const MOST_MARBLES = 120;
  const MARGIN = 8;

  const marbles = [];
  let timeOfLast = 0;
  let lastAt = 0;
  let frame;

  const now = () =>
    marbles.length ? timeOfLast + Math.min(performance.now() - lastAt, LONGEST_GAP_MS) : 0;

  const draw = () => {
    const width = byId('in').clientWidth;
    const place = (time) => MARGIN + time * Math.max(0.07, width / 7000);
    // Events that come close together stand side by side, so that none hides another.
    const free = { in: 0, out: 0, late: 0 };
    const lefts = marbles.map(({ lane, time, size }) => {
      const left = Math.max(place(time), free[lane]);
      free[lane] = left + size - MARGIN;
      return left;
    });
    // It fills from the left, then scrolls to keep the present in view.
    const shift = Math.max(0, Math.max(place(now()), ...Object.values(free)) + 2 * MARGIN - width);
    marbles.forEach(({ node }, i) => (node.style.left = `${lefts[i] - shift}px`));
    byId('events-card').style.setProperty('--now', `${place(now()) - shift}px`);

    cancelAnimationFrame(frame);
    if (performance.now() - lastAt < LONGEST_GAP_MS) frame = requestAnimationFrame(draw);
  };
  new ResizeObserver(draw).observe(byId('in'));

  playground.timeline = {
    add(lane, text, className = '') {
      timeOfLast = now();
      lastAt = performance.now();
      const node = byId(lane).appendChild(element('li', { className, title: text }, text));
      marbles.push({ lane, node, time: timeOfLast, size: node.offsetWidth });
      if (marbles.length > MOST_MARBLES) marbles.shift().node.remove();
      draw();
    },

    clear() {
      for (const { node } of marbles.splice(0)) node.remove();
      draw();
    },
  };
}
