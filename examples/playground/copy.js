// The button that copies the code.
{
  const { byId } = playground;
  const { flow, fromEvent, switchMap } = preactor;

  async function* copy() {
    try {
      await navigator.clipboard.writeText(byId('code').textContent);
      yield 'Copied';
    } catch {
      getSelection().selectAllChildren(byId('code'));
      yield 'Selected: copy it yourself';
    }
    await new Promise((resolve) => setTimeout(resolve, 2000));
    yield 'Copy';
  }
  flow(fromEvent(byId('copy'), 'click'), switchMap(copy)).subscribe(
    (label) => (byId('copy').textContent = label),
  );
}
