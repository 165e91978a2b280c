import { inspect, showInspector } from 'preactor/inspect';

// The guard leaves nothing of this in the production bundle.
if (import.meta.env.DEV) {
  const inspector = inspect({ sourceMaps: true });
  // For the console: inspector.report()
  Object.assign(window, { inspector });

  const footer = document.createElement('footer');
  const button = document.createElement('button');
  let close: (() => void) | undefined;
  const toggle = () => {
    close = close ? void close() : showInspector(inspector);
    footer.classList.toggle('inspecting', Boolean(close));
    button.textContent = close ? 'Close the inspector' : 'Open the inspector';
  };
  Object.assign(button, { textContent: 'Open the inspector', onclick: toggle });
  footer.append(button);
  document.body.append(footer);
}
