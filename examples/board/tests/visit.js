import { chromium } from 'playwright-core';
import { afterAll, afterEach, beforeAll, beforeEach, expect, onTestFinished } from 'vitest';
import { launchOptions } from '../../../scripts/chromium.js';
import { serveBoard } from './serve.js';

const ALL_OFF = { slow: false, refuse: false, drop: false, flap: false, storm: false };

/** Serves the board for a suite, and gives each test a fresh page. No test may end with an error on it. */
export const useBoard = (options) => {
  let browser, served, problems;
  const board = {
    open: async (hash = '') => {
      await board.page.goto(served.url + hash);
      await board.page
        .locator(hash ? '#note' : '.row')
        .first()
        .waitFor();
    },
    text: (selector) => board.page.locator(selector).first().textContent(),
    /** Sets one of the server's switches, by the page's own control. */
    flip: async (name, isOn = true) => {
      const control = board.page.locator(`[name=${name}]`);
      await control.click();
      await expect.poll(() => control.isChecked()).toBe(isOn);
    },
    allSaved: () => board.page.locator('#unsaved').waitFor({ state: 'detached' }),
    restartServer: async (meanwhile) => watch(await served.restart(meanwhile)),
    /** Opens the board in another window, with a network of its own. */
    openOther: async (hash = '') => {
      const page = await (await browser.newContext()).newPage();
      onTestFinished(() => page.context().close());
      await page.goto(served.url + hash);
      return page;
    },
  };
  const watch = (server) => {
    board.server = server;
    server.incidents.events.on('write', ({ id, field, value }) =>
      board.writes.push(`${id} ${field} ${value}`),
    );
  };

  beforeAll(async () => {
    served = await serveBoard(options);
    browser = await chromium.launch(launchOptions);
    Object.assign(board, served);
    watch(served.server);
  });
  afterAll(async () => {
    await browser?.close();
    await served?.close();
  });

  beforeEach(async () => {
    board.server.setSwitches(ALL_OFF);
    const page = await (await browser.newContext()).newPage();
    Object.assign(board, { page, writes: [], sockets: [] });
    problems = [];
    page.on('pageerror', (error) => problems.push(error.stack));
    page.on('console', (message) => {
      const isNetwork = /^(Failed to load resource|WebSocket connection)/.test(message.text());
      if (['warning', 'error'].includes(message.type()) && !isNetwork)
        problems.push(message.text());
    });
    page.on('websocket', (socket) => socket.url().includes('/api/') && board.sockets.push(socket));
  });
  afterEach(async () => {
    await board.page.context().close();
    expect(problems).toEqual([]);
  });
  return board;
};
