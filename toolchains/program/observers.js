// Runs in a page. Gives what each of the platform's three observers sees, until it is left.
import { flow, fromObserver, map } from 'preactor';

const frames = () =>
  new Promise((resolve) => setTimeout(() => requestAnimationFrame(() => setTimeout(resolve)), 150));

export const observers = async () => {
  const box = document.body.appendChild(document.createElement('div'));
  box.style.cssText = 'position: fixed; top: 0; width: 100px; height: 100px; padding: 10px';
  const seen = { sizes: [], views: [], changes: [] };
  const leaves = Object.entries({
    sizes: flow(
      fromObserver(ResizeObserver, box, { box: 'border-box' }),
      map((entry) => entry.borderBoxSize[0].inlineSize),
    ),
    views: flow(
      fromObserver(IntersectionObserver, box, { threshold: 0.9 }),
      map((entry) => entry.intersectionRatio >= 0.9),
    ),
    changes: flow(
      fromObserver(MutationObserver, box, { childList: true }),
      map((entry) => entry.addedNodes[0].data),
    ),
  }).map(([name, source]) => source.subscribe((value) => seen[name].push(value)));
  await frames();
  // Only the options make these two count: the content keeps its size, and half stays in view.
  Object.assign(box.style, { padding: '20px', top: '-70px' });
  box.append('a');
  box.append('b');
  await frames();
  for (const leave of leaves) leave();
  Object.assign(box.style, { padding: '0', top: '0' });
  box.append('c');
  await frames();
  return seen;
};
