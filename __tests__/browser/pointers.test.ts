import { transformSync } from 'esbuild';
import { describeInChromium } from '../support/browser.js';
import { exampleOf } from '../support/examples.js';

describeInChromium('the recipes for pointers', (open) => {
  /** A page with a square of 200 px in its corner, on a clock that the test moves. */
  const start = async (heading) => {
    const page = await open({ hasTouch: true });
    await page.setContent(`<body style="margin: 0; user-select: none; touch-action: none">
      <div id="element" style="position: absolute; left: 0; top: 0; width: 200px; height: 200px">`);
    await page.clock.install({ time: 0 });
    await page.clock.pauseAt(60_000);
    await page.addScriptTag({ path: 'dist/preactor.min.js' });
    const { code } = transformSync(exampleOf('recipes', heading), { loader: 'ts', format: 'iife' });
    await page.addScriptTag({
      content: `const require = () => preactor, button = element, shown = [];
        const show = (what) => shown.push(what); ${code}`,
    });
    const session = await page.context().newCDPSession(page);
    return {
      mouse: page.mouse,
      /** Each finger is `[id, x, y]`. A move is delivered with the next frame, which this waits for. */
      touch: async (type, ...fingers) => {
        const touchPoints = fingers.map(([id, x, y]) => ({ id, x, y }));
        await session.send('Input.dispatchTouchEvent', { type: `touch${type}`, touchPoints });
        await page.screenshot();
      },
      position: () => page.evaluate('[element.offsetLeft, element.offsetTop]'),
      pressesAfter: async (ms) => {
        await page.clock.runFor(ms);
        return page.evaluate(`shown.splice(0).filter((what) => what === 'long press').length`);
      },
    };
  };

  test('a drag follows the left button alone, and only while that is down', async () => {
    const { mouse, position } = await start('Drag');
    await mouse.move(50, 50);
    await mouse.down({ button: 'right' });
    await mouse.move(90, 90);
    await mouse.up({ button: 'right' });
    expect(await position()).toEqual([0, 0]);

    await mouse.down();
    await mouse.move(100, 110);
    await mouse.down({ button: 'middle' });
    await mouse.up();
    await mouse.move(150, 150);
    await mouse.up({ button: 'middle' });
    expect(await position()).toEqual([10, 20]);
  });

  test('a drag neither follows a second finger nor stops when that lifts, and ends at a cancel', async () => {
    const { touch, position } = await start('Drag');
    await touch('Start', [1, 50, 50]);
    await touch('Start', [1, 50, 50], [2, 150, 150]);
    await touch('Move', [1, 50, 50], [2, 190, 190]);
    expect(await position()).toEqual([0, 0]);
    await touch('End', [2, 190, 190]);
    await touch('Move', [1, 80, 90]);
    expect(await position()).toEqual([30, 40]);

    await touch('Cancel');
    await touch('Start', [3, 100, 100]);
    await touch('Move', [3, 150, 100]);
    expect(await position()).toEqual([80, 40]);
  });

  test('a long press takes the left button, held nearly still', async () => {
    const { mouse, pressesAfter } = await start('Double click and long press');
    const press = async (button, x, ms) => {
      await mouse.move(50, 50);
      await mouse.down({ button });
      await mouse.move(x, 50);
      const presses = await pressesAfter(ms);
      await mouse.up({ button });
      return presses + (await pressesAfter(1000));
    };
    expect([
      await press('left', 55, 500),
      await press('left', 55, 499),
      await press('left', 80, 500),
      await press('right', 55, 500),
    ]).toEqual([1, 0, 0, 0]);
  });

  test('a long press minds no second finger, and is over at a cancel', async () => {
    const { touch, pressesAfter } = await start('Double click and long press');
    await touch('Start', [1, 50, 50]);
    await pressesAfter(300);
    await touch('Start', [1, 50, 50], [2, 150, 150]);
    await touch('Move', [1, 50, 50], [2, 190, 190]);
    await touch('End', [2, 190, 190]);
    expect(await pressesAfter(200)).toBe(1);
    await touch('End');

    await touch('Start', [3, 50, 50]);
    await touch('Cancel');
    expect(await pressesAfter(1000)).toBe(0);
  });
});
