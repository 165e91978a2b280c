import { TextEncoder } from 'node:util';

Object.assign(globalThis, { TextEncoder });

const load = jest.requireActual;
const react = (core, dom) => () => {
  jest.doMock('react', () => load(core));
  return { ...load(core), ...load(dom), ...load(`${dom}/client`), ...load(`${dom}/server.node`) };
};

/** Each loads a library in the place of `react`. */
export const libraries = {
  'React 18': react('react-18', 'react-dom-18'),
  'React 19': react('react', 'react-dom'),
  'preact/compat': () => {
    jest.doMock('react', () => load('preact/compat'));
    return {
      ...load('preact/compat'),
      ...load('preact/compat/client'),
      ...load('preact-render-to-string'),
      ...load('preact/test-utils'),
    };
  },
};

/** The same library, with the hooks of `preactor/preact`, whose `useStore` needs `ssr` for React's way. */
libraries['preact/compat, with our own hooks'] = () => {
  const library = libraries['preact/compat']();
  const own = load('../../src/preact.js');
  return { ...library, own: { ...own, useStore: (store) => own.useStore(store, { ssr: true }) } };
};

const inProduction = (loadLibrary) => () => {
  const mode = process.env.NODE_ENV;
  process.env.NODE_ENV = 'production';
  try {
    return loadLibrary();
  } finally {
    process.env.NODE_ENV = mode;
  }
};

/** React as users ship it, where effects run once, and as they develop with it, where they run twice. */
const builds = {
  'React 19, production': inProduction(libraries['React 19']),
  'React 19, StrictMode': libraries['React 19'],
  'React 18, production': inProduction(libraries['React 18']),
  'React 18, StrictMode': libraries['React 18'],
};

/**
 * Defines tests for each build. `define` gets a function that gives the library with our hooks, and
 * a way to make a root whose `render` commits at once, since the production build has no `act`.
 */
export const describeBuilds = (define) =>
  describe.each(Object.entries(builds))('%s', (name, loadLibrary) => {
    let R;
    beforeAll(() => {
      jest.resetModules();
      // React's scheduler keeps the timer that it finds. This one follows each test's fake clock.
      globalThis.setImmediate = (task) => setTimeout(task);
      R = { ...loadLibrary(), ...load('../../src/react.js') };
      R.h = R.createElement;
      R.newRoot = (element = document.createElement('div')) => {
        const root = R.createRoot(element);
        const render = (tree) => R.flushSync(() => root.render(R.h(R.StrictMode, null, tree)));
        return { element, render, unmount: () => root.unmount() };
      };
    });
    // It would wait for ever for a timer that went with the clock.
    afterEach(() => jest.runAllTimersAsync());
    test('is the build that it is said to be', () => {
      let renders = 0;
      R.newRoot().render(R.h(() => void renders++));
      expect(`React ${parseInt(R.version)}, ${renders > 1 ? 'StrictMode' : 'production'}`).toBe(
        name,
      );
    });
    define(() => R, name.startsWith('React 19'));
  });
