// Shows the runs that one script starts from now on, in the panel of `preactor/inspect`.
{
  /** What the visitor has set in one panel, for the next. */
  let [filter, isPaused] = ['', false];

  playground.showStages = (script, container) => {
    const inspector = preactorInspect.inspect();
    const isShown = ({ site }) => site?.includes(`/${script}:`);
    const view = {
      runs: () => inspector.runs().filter(isShown),
      watch: (listener) => inspector.watch((event) => isShown(event.run) && listener(event)),
    };
    const remove = preactorInspect.showInspector(view, container);

    const { shadowRoot } = container.lastElementChild;
    const [search, pause] = shadowRoot.querySelectorAll('input, [aria-pressed]');
    window.followTheme(shadowRoot);
    search.value = filter;
    // After the first draw, or a paused panel would have no lanes.
    let frame = requestAnimationFrame(() => {
      if (isPaused) pause.click();
      frame = undefined;
    });

    return () => {
      filter = search.value;
      if (frame) cancelAnimationFrame(frame);
      else isPaused = pause.ariaPressed === 'true';
      remove();
      inspector.stop();
    };
  };
}
