import { useDemoServer } from './browser.js';

/** Serves the playground during these tests, and gives ways to open and read it. */
export const usePlayground = (newPage) => {
  const site = useDemoServer();
  const address = () => `${site()}examples/playground/`;

  /** Opens the page with its clock stopped; `page.clock.runFor` moves it. */
  const open = async (url = address(), options = {}) => {
    const page = await newPage(options);
    await page.clock.install({ time: 0 });
    await page.goto(url);
    await page.clock.pauseAt(60_000);
    return page;
  };
  const texts = (page, list) => page.locator(`${list} li`).allTextContents();
  return { site, address, open, texts };
};
