import { accessSync, constants } from 'node:fs';
import { delimiter, join } from 'node:path';

const SETTINGS = ['SIFTLINE_CHROMIUM', 'CHROME_BIN', 'CHROME_PATH', 'CHROMIUM_PATH'];
const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome'];
const USUAL_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
];

/** Keeps the browser from calling home while it is being tested. */
const QUIET = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  '--no-first-run',
];

function canRun(path) {
  try {
    accessSync(path, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

async function packagedChromium() {
  if (process.platform !== 'linux') {
    throw new Error('No Chromium was found. Install Chrome, or set SIFTLINE_CHROMIUM to its path.');
  }
  // Only where it believes itself on AWS does the package unpack the libraries and fonts that a
  // bare machine lacks.
  process.env.AWS_EXECUTION_ENV ??= 'AWS_Lambda_nodejs20.x';
  const { default: chromium } = await import('@sparticuz/chromium');
  return chromium.executablePath();
}

/** A Chromium from a setting, else from PATH or its usual place, else the one that npm installed. */
export async function launchOptions() {
  const setting = SETTINGS.find((name) => process.env[name]);
  if (setting && !canRun(process.env[setting])) {
    throw new Error(`${setting} is ${process.env[setting]}, which cannot be run.`);
  }
  const onPath = (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => NAMES.map((name) => join(folder, name)));
  const found = setting ? process.env[setting] : [...onPath, ...USUAL_PLACES].find(canRun);
  return { executablePath: found ?? (await packagedChromium()), args: QUIET };
}
