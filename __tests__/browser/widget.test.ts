import { text } from 'node:stream/consumers';
import { describeInChromium } from '../support/browser.js';
import { eventually, useRecipeServer } from '../support/recipeServer.js';

/** A page with its own `on` and `off`, which take no options. It counts the listeners. */
const HOST = `<input id="box"><div id="pane" style="height: 50px; overflow: auto"><p style="height: 500px"></div>
  <script>
    const shown = [], show = (value) => shown.push(value);
    let listeners = 0;
    const { addEventListener: add, removeEventListener: remove } = EventTarget.prototype;
    Object.assign(EventTarget.prototype, {
      on(name, listener) { this.addEventListener(name, listener); },
      off(name, listener) { this.removeEventListener(name, listener); },
      addEventListener(...args) { listeners++; add.apply(this, args); },
      removeEventListener(...args) { listeners--; remove.apply(this, args); },
    });
  </script>`;

describeInChromium('the recipes for a widget', (open, errors) => {
  const serve = useRecipeServer(HOST);
  const start = async (...args) => {
    const page = await open();
    await page.goto(await serve(...args));
    return page;
  };
  const forgetFailedRequests = () =>
    errors.push(...errors.splice(0).filter((text) => !text.startsWith('Failed to load resource')));

  test('one call takes it down, sends what waited, and no exception reaches the host', async () => {
    const posts = [];
    const page = await start('Taking it all down', async (request, response) => {
      posts.push(`${request.url} ${await text(request)}`);
      response.writeHead(request.url === '/events' ? 500 : 200).end('no');
    });
    await page.evaluate(`{
      const before = listeners;
      window.added = () => listeners - before;
      window.widget = recipe.mount(box, () => { throw Error('in layOut'); }, (error) => show(error.message));
      pane.scrollTop = 100;
    }`);
    await eventually(() => page.evaluate('shown.length'));
    const counts = await page.evaluate(`{
      box.value = 'half a sent';
      box.dispatchEvent(new Event('input'));
      ['opened', 'closed'].forEach(widget.track);
      const during = added();
      widget.destroy();
      widget.destroy();
      widget.track('too late');
      [during, added()];
    }`);
    await eventually(async () => posts.length === 2 && (await page.evaluate('shown.length')) === 2);
    expect([counts, posts.sort(), await page.evaluate('shown')]).toEqual([
      [2, 0],
      ['/draft "half a sent"', '/events ["opened","closed"]'],
      ['in layOut', 'status 500, no'],
    ]);
    forgetFailedRequests();
  });

  test('a feed goes on from the last id, at our pace, and after a status that a browser gives up at', async () => {
    const [urls, times] = [[], []];
    let isClosed = false;
    const page = await start(
      'A feed from `EventSource`',
      (request, response) => {
        times.push(performance.now());
        const n = urls.push(request.url);
        if (n === 2) return response.writeHead(503).end();
        response.writeHead(200, { 'content-type': 'text/event-stream' });
        if (n === 1) response.end('retry: 1\nid: 7\ndata: a\n\nevent: ping\ndata:\n\n');
        else response.on('close', () => (isClosed = true)).write('id: 8\ndata: b\n\n');
      },
      "export { flow } from 'preactor/mini';",
    );
    await page.evaluate(
      `void (window.leave = recipe.flow(recipe.feedOf('/feed?room=1')).subscribe(show))`,
    );
    await eventually(() => page.evaluate('shown.length === 2'));
    await page.evaluate('leave()');
    await eventually(() => isClosed);
    expect([await page.evaluate('shown'), urls]).toEqual([
      ['a', 'b'],
      ['/feed?room=1', '/feed?room=1&since=7', '/feed?room=1&since=7'],
    ]);
    // The shortest waits that the jitter allows, against the 1 ms that the server has asked for.
    expect([times[1] - times[0] > 490, times[2] - times[1] > 990]).toEqual([true, true]);
    forgetFailedRequests();
  });

  test('uploads go two at a time, and one that is cancelled while it waits opens no request', async () => {
    const responses = new Map();
    const page = await start('Uploads', async (request, response) =>
      responses.set(await text(request), response),
    );
    const arrived = (names) => eventually(() => [...responses.keys()].sort().join('') === names);
    await page.evaluate(`[...'abcdef'].map((name) => recipe.upload(new Blob([name])))`);
    await arrived('ab');
    await page.evaluate('[3, 1, 1].forEach(recipe.cancel)');
    await arrived('abd');
    await eventually(() => responses.get('a').destroyed);
    responses.get('b').writeHead(413).end();
    await arrived('abde');
    responses.get('d').end();
    await arrived('abdef');
    for (const name of 'ef') responses.get(name).end();
    await eventually(() =>
      page.evaluate(`shown.filter(({ state }) => state === 'done').length === 3`),
    );
    await page.evaluate('recipe.cancel(4)');

    const news = await page.evaluate('shown');
    const statesOf = (id) =>
      [...new Set(news.filter((one) => one.id === id).map(({ state }) => state))].filter(
        (state) => state !== 'sending',
      );
    expect([1, 2, 3, 4, 5, 6].map(statesOf).map(String)).toEqual([
      'cancelled',
      'failed',
      'cancelled',
      'done',
      'done',
      'done',
    ]);
    expect(news).toContainEqual({ id: 4, state: 'sending', share: 1 });
    forgetFailedRequests();
  });

  describe('a value shared between tabs', () => {
    const share = (tab) =>
      tab.evaluate(
        `window.shared = recipe.sharedValue('n', 0, Number.isInteger); void shared.value.subscribe(show)`,
      );

    test('reaches the other tab with no echo, past broken entries', async () => {
      const one = await start('A value shared between tabs');
      const [two] = await Promise.all([one.waitForEvent('popup'), one.evaluate(`void open('/')`)]);
      await two.waitForLoadState();
      await one.evaluate(`localStorage.n = '{'`);
      for (const tab of [one, two]) await share(tab);
      await one.evaluate(`shared.set(1)`);
      await eventually(() => two.evaluate('shown.includes(1)'));
      await two.evaluate(`localStorage.n = '"text"'; localStorage.n = '['; localStorage.clear()`);
      await one.waitForTimeout(200);
      await two.evaluate('shared.set(2)');
      await eventually(() => one.evaluate('shown.includes(2)'));
      await one.evaluate('shared.leave()');
      await two.evaluate('shared.set(3)');
      await one.waitForTimeout(200);
      expect([await one.evaluate('shown'), await two.evaluate('shown')]).toEqual([
        [0, 1, 2],
        [0, 1, 2, 3],
      ]);
    });

    test.each([
      [
        'refused',
        `Object.defineProperty(window, 'localStorage', { get() { throw new DOMException('', 'SecurityError'); } })`,
      ],
      [
        'full',
        `for (let size = 2 ** 22, i = 0; size >= 1; ) try { localStorage[i] = 'x'.repeat(size); i++; } catch { size /= 2; }`,
      ],
    ])('works in its own tab if the storage is %s', async (_, spoil) => {
      const page = await start('A value shared between tabs');
      await page.evaluate(`${spoil}; 0`);
      await share(page);
      expect(await page.evaluate('shared.set(123456789), shown')).toEqual([0, 123456789]);
    });
  });

  test('a Lit element follows while it is in the page, and again when it is put back', async () => {
    const page = await start(
      'A Lit element',
      undefined,
      `import { LitElement, html } from 'lit';
      import { create } from 'preactor/mini';
      export const observers = new Set();
      const source = create((observer) => (observers.add(observer), () => observers.delete(observer)));
      customElements.define('x-count', class extends LitElement {
        count = follow(this, source, 0);
        render() { return html\`\${this.count.error ?? this.count.value}\`; }
      });`,
    );
    const seen = await page.evaluate(`(async () => {
      const element = document.createElement('x-count');
      const tell = (kind, what) => () => recipe.observers.forEach((observer) => observer[kind](what));
      const [add, remove] = [() => document.body.append(element), () => element.remove()];
      for (const step of [add, tell('next', 1), tell('error', 'failed'), remove, add, add, tell('next', 2)]) {
        step();
        await element.updateComplete;
        show(recipe.observers.size + ': ' + element.shadowRoot.textContent);
      }
      return shown;
    })()`);
    expect(seen).toEqual([
      '1: 0',
      '1: 1',
      '1: failed',
      '0: failed',
      '1: failed',
      '1: failed',
      '1: 2',
    ]);
  });
});
