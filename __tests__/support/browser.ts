import { execFileSync } from 'node:child_process';
import { pathToFileURL } from 'node:url';
import { afterAll } from '@jest/globals';
import { chromium } from 'playwright-core';

const QUIET = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

let launched;
afterAll(async () => (await launched)?.close());

/** Opens a file in the `chromium` on PATH. `trouble` gathers console errors and all requests. */
export async function openPage(file, options = {}) {
  launched ??= chromium.launch({
    executablePath: execFileSync('sh', ['-c', 'command -v chromium']).toString().trim(),
    args: QUIET,
  });
  const page = await (await launched).newPage({ offline: true, ...options });
  const address = pathToFileURL(file).href;
  const trouble = [];
  page.on('console', (message) => trouble.push(message.text()));
  page.on('pageerror', (error) => trouble.push(error.message));
  page.on('request', (request) => request.url() === address || trouble.push(request.url()));
  await page.goto(address);
  return { page, trouble };
}

/** Opens every test and presses the button of every figure. Returns the titles of all panels. */
export async function drawEverything(page) {
  await page.locator('details.test').evaluateAll((all) => all.forEach((one) => (one.open = true)));
  await page.waitForFunction("!document.querySelector('.figures:not(.shown)')");
  await page.locator('.choices button').evaluateAll((all) => all.forEach((one) => one.click()));
  return page.locator('figure svg .title').allTextContents();
}
