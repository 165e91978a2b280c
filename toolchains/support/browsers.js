import { launch } from 'puppeteer-core';
import { chromiumPath, findOnPath, launchOptions } from '../../scripts/chromium.js';

const need = (path, advice) => {
  if (!path) throw Error(advice);
  return path;
};

export const launchChromium = () =>
  launch({
    executablePath: need(chromiumPath, 'no Chromium found: put it on PATH, or set CHROMIUM_PATH'),
    args: [
      ...launchOptions.args,
      '--disable-component-update',
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
      // It will not start as root with its sandbox.
      ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
    ],
  });

/** Keeps Firefox from calling home. */
const OFFLINE = {
  'network.dns.disabled': true,
  'network.trr.mode': 5,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'services.settings.server': 'data:,#remote-settings-dummy/v1',
  'toolkit.telemetry.enabled': false,
  'datareporting.policy.dataSubmissionEnabled': false,
  'dom.push.enabled': false,
  'dom.push.connection.enabled': false,
  'app.update.enabled': false,
  'app.normandy.enabled': false,
  'extensions.update.enabled': false,
  'media.gmp-manager.updateEnabled': false,
};

export const launchFirefox = () =>
  launch({
    browser: 'firefox',
    executablePath: need(
      process.env.FIREFOX_PATH ?? findOnPath(['firefox-esr', 'firefox']),
      'no Firefox found: put it on PATH, or set FIREFOX_PATH',
    ),
    extraPrefsFirefox: OFFLINE,
    // Without this, a release build ignores the setting for remote settings.
    env: { ...process.env, MOZ_REMOTE_SETTINGS_DEVTOOLS: '1' },
  });
