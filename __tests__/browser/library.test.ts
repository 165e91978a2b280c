import { readFileSync } from 'node:fs';
import * as root from '../../src/index.js';
import { describeInChromium } from '../support/browser.js';

describeInChromium('the script-tag build', (newPage, pageErrors) => {
  let page;
  beforeEach(async () => {
    page = await newPage();
    await page.setContent('<input><a href="#followed">link</a>');
    await page.addScriptTag({ path: 'dist/preactor.min.js' });
    await page.evaluate(() =>
      Object.assign(window, { seen: [], input: document.querySelector('input') }),
    );
  });
  const seen = () => page.evaluate('seen');

  test('sets a callable window.preactor with every named export', async () => {
    expect(await page.evaluate(() => Object.keys(preactor).sort())).toEqual(
      Object.keys(root).sort(),
    );
    await page.evaluate(() =>
      preactor(window.input, 'keyup')
        .limit(2)
        .debounce(0, true)
        .on('keyup', ({ key }) => window.seen.push(key)),
    );
    await page.locator('input').pressSequentially('abc', { delay: 30 });
    await page.waitForFunction('seen.at(-1) === "b"');
    expect(await seen()).not.toContain('c');
  });

  test('typed keys go through debounce', async () => {
    await page.clock.install({ time: 0 });
    await page.clock.pauseAt(60_000);
    await page.evaluate(() => {
      const { pipe, fromEvent, map, debounce, array } = preactor;
      pipe(
        fromEvent(window.input, 'keyup'),
        map(({ key }) => key),
        debounce(200, array),
      ).on('keyup', (keys) => window.seen.push(keys.join('')));
    });
    for (const word of ['one', 'two']) {
      await page.locator('input').pressSequentially(word);
      await page.clock.runFor(200);
    }
    expect(await seen()).toEqual(['one', 'two']);
  });

  test('preventDefault works through operators', async () => {
    await page.evaluate(() => {
      const { pipe, fromEvent, filter } = preactor;
      pipe(
        fromEvent(window.input, 'keydown'),
        filter(({ key }) => /\d/.test(key)),
      ).subscribe((event) => event.preventDefault());
    });
    await page.locator('input').pressSequentially('a1b2');
    expect(await page.inputValue('input')).toBe('ab');
  });

  test('a capture listener captures, and is removed', async () => {
    const devtools = await page.context().newCDPSession(page);
    const listeners = async () => {
      const { result } = await devtools.send('Runtime.evaluate', { expression: 'document' });
      const found = await devtools.send('DOMDebugger.getEventListeners', {
        objectId: result.objectId,
      });
      return found.listeners
        .filter(({ type }) => type === 'click')
        .map(({ useCapture, passive }) => ({ useCapture, passive }));
    };
    await page.evaluate(() => {
      const clicks = preactor.fromEvent(document, 'click', { capture: true, passive: true });
      window.leave = preactor.pipe(clicks).subscribe((event) => window.seen.push(event.eventPhase));
    });
    await page.click('a');
    expect([await seen(), await listeners()]).toEqual([[1], [{ useCapture: true, passive: true }]]);
    await page.evaluate('leave()');
    expect(await listeners()).toEqual([]);
  });

  test('a media query is a subject', async () => {
    await page.evaluate(() => {
      const changes = preactor.fromEvent(matchMedia('(max-width: 400px)'), 'change');
      preactor.pipe(changes).subscribe(({ matches }) => window.seen.push(matches));
    });
    await page.setViewportSize({ width: 300, height: 300 });
    await page.waitForFunction('seen.length');
    expect(await seen()).toEqual([true]);
  });

  test('a native Observable is a source, and is torn down when left', async () => {
    await page.evaluate(() => {
      const { pipe, from, map, take, merge } = preactor;
      const watched = new window.Observable((subscriber) =>
        subscriber.addTeardown(() => window.seen.push('torn down')),
      );
      const keys = pipe(
        from(window.input.when('keyup')),
        map(({ key }) => key),
      );
      pipe(merge(keys, from(watched), from(window.Observable.from([0]))), take(3)).subscribe(
        (value) => window.seen.push(value),
      );
    });
    await page.locator('input').pressSequentially('abc');
    expect(await seen()).toEqual([0, 'a', 'b', 'torn down']);
  });

  test("a listener's exception is reported to the page", async () => {
    const reported = page.waitForEvent('pageerror');
    await page.evaluate(() =>
      preactor.pipe(preactor.from([null])).subscribe((value) => value.missing),
    );
    await reported;
    expect(pageErrors.splice(0)).toEqual([expect.stringContaining('missing')]);
  });

  test("a window is an EventTarget, whatever the page's functions are called", async () => {
    await page.addScriptTag({ content: 'function on() { seen.push("on") } function off() {}' });
    await page.evaluate(() => {
      preactor
        .pipe(preactor.fromEvent(window, 'resize'))
        .subscribe(({ type }) => window.seen.push(type));
      dispatchEvent(new Event('resize'));
    });
    expect(await seen()).toEqual(['resize']);
  });

  test('throttleFrame gives one value in each real frame, and asks for none while idle', async () => {
    const outcome = await page.evaluate(async () => {
      const request = window.requestAnimationFrame;
      let asked = 0;
      window.requestAnimationFrame = (task) => ++asked && request(task);
      const frame = () => new Promise(request);
      const input = preactor.subject();
      const values = [];
      preactor.pipe(input, preactor.throttleFrame()).subscribe((value) => values.push(value));
      const afterEachFrame = [];
      for (const burst of ['ab', 'cde', '', 'f']) {
        [...burst].forEach(input.next);
        await frame();
        afterEachFrame.push(values.join(''));
      }
      return { afterEachFrame, asked };
    });
    expect(outcome).toEqual({ afterEachFrame: ['b', 'be', 'be', 'bef'], asked: 3 });
  });

  test('works in a worker', async () => {
    const script = readFileSync('dist/preactor.min.js', 'utf8');
    const answer = await page.evaluate((script) => {
      const echo = `preactor(self, 'message').delay(1).on('message', ({ data }) => postMessage(data))`;
      const worker = new Worker(URL.createObjectURL(new Blob([script, echo])));
      worker.postMessage('hello');
      return new Promise((resolve) => (worker.onmessage = ({ data }) => resolve(data)));
    }, script);
    expect(answer).toBe('hello');
  });
});
