import { once } from 'node:events';
import { createServer } from 'node:http';
import { createFeed } from './feed.js';
import { createIncidents } from './incidents.js';
import { createRoutes } from './routes.js';

const TICK = 20;
const STORM = 1000;

/** Raises alerts at `rate()` a second, by the clock, so that a late timer loses none. */
const raiseAlerts = (incidents, rate) => {
  let [last, due] = [performance.now(), 0];
  return setInterval(() => {
    const now = performance.now();
    due += (Math.min(now - last, 1000) / 1000) * rate();
    last = now;
    for (; due >= 1; due--) incidents.raiseAlert();
  }, TICK);
};

/** Between 4 and 36 a second, in slow waves. */
const calm = () => 20 + 10 * Math.sin(Date.now() / 3000) + 6 * Math.sin(Date.now() / 700);

/** Starts the server on the loopback, by default on a free port. `proxy` is what Vite needs to reach it. */
export const startServer = async ({ rate = calm, port = 0 } = {}) => {
  const switches = { slow: false, refuse: false, drop: false, flap: false, storm: false };
  const setSwitches = (changes) => {
    for (const name in switches) if (name in changes) switches[name] = changes[name] === true;
    feed.sendAll('switches', []);
    if (changes.drop || changes.flap) feed.dropAll();
    return switches;
  };

  const incidents = createIncidents();
  const server = createServer(createRoutes(incidents, switches, setSwitches));
  const feed = createFeed(server, incidents, switches);
  const alerts = raiseAlerts(incidents, () => (switches.storm ? STORM : rate()));
  await once(server.listen(port, '127.0.0.1'), 'listening');

  const close = () => {
    clearInterval(alerts);
    feed.close();
    server.close();
    server.closeAllConnections();
  };
  const proxy = { '/api': { target: `http://127.0.0.1:${server.address().port}`, ws: true } };
  return { proxy, incidents, sockets: feed.sockets, setSwitches, close };
};
