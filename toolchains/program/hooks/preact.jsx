import { hydrate, render } from 'preact';
import { act } from 'preact/test-utils';
import { Counter } from './Counter.jsx';

export const start = (element) => hydrate(<Counter />, element);

export const mountAndUnmount = (element) => {
  act(() => render(<Counter />, element));
  act(() => render(null, element));
};

export const toHtml = async () =>
  (await import('preact-render-to-string')).renderToString(<Counter />);
