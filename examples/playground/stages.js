// Shows the runs that one script starts from now on, in the panel of `preactor/inspect`.
playground.showStages = (script, container) => {
  const inspector = preactorInspect.inspect();
  const isShown = ({ site }) => site?.includes(`/${script}:`);
  const view = {
    runs: () => inspector.runs().filter(isShown),
    watch: (listener) => inspector.watch((event) => isShown(event.run) && listener(event)),
  };
  const remove = preactorInspect.showInspector(view, container);
  return () => {
    remove();
    inspector.stop();
  };
};
