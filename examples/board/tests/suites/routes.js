/** Goes to an incident and back to the list, `times` times, and waits for each view. */
export const goToAndFro = (page, times) =>
  page.evaluate(async (times) => {
    const goTo = async (hash, selector) => {
      location.hash = hash;
      while (!document.querySelector(selector)) await new Promise((resolve) => setTimeout(resolve));
    };
    for (let i = 0; i < times; i++) {
      await goTo(`/incidents/${10_000 - (i % 50)}`, '#note');
      await goTo('/', '.row');
    }
  }, times);
