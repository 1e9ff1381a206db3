import { createServer } from 'node:http';
import {
  button,
  cells,
  expect,
  expectAccessible,
  linkTo,
  PHONE,
  slider,
  test as base,
} from './fixtures.ts';

const test = base.extend({
  /** Copies the snippet into a page on another origin, and gives the frame that it makes there. */
  async embed({ page }, run) {
    let html = '';
    const server = createServer((_, response) =>
      response.setHeader('content-type', 'text/html; charset=utf-8').end(html),
    );
    await new Promise((listening) => server.listen(0, '127.0.0.1', listening));
    await run(async () => {
      html = `<!doctype html><h1>My course</h1>${await page.getByLabel('HTML to embed').inputValue()}`;
      await page.goto(`http://127.0.0.1:${server.address().port}/`);
      return page.frameLocator('iframe');
    });
    server.close().closeAllConnections();
  },
});

async function shareHeap(page) {
  const operations = [9, 4, 7].map((key) => ({ op: 'push', key }));
  await page.goto(linkTo({ lab: 'heap', title: '"><b>&', operations }, { step: 4 }));
  await button(page, 'Share').click();
}

async function loopSteps(page, first, last) {
  const section = page.getByRole('region', { name: 'Embed' });
  await section.getByLabel('Loop a range of steps').check();
  await section.getByLabel('From step').fill(first);
  await section.getByLabel('To step').fill(last);
}

test('a second page shows only the picture, the sentence and the controls', async ({
  page,
  embed,
}) => {
  await shareHeap(page);
  const frame = await embed();
  await expect(page.locator('iframe')).toHaveAttribute('title', '"><b>& · Siftline');
  await expect(cells(frame)).toHaveText(['9', '4']);
  await expect(frame.locator('header, input[type=text], select, .timeline')).toHaveCount(0);

  const entries = await page.evaluate(() => history.length);
  await button(frame, 'Step forward').click();
  await expect(cells(frame)).toHaveText(['4', '9']);
  await expect(frame.getByRole('status')).toContainText('moves up to index 0');
  expect(await page.evaluate(() => history.length)).toBe(entries);

  const opened = page.waitForEvent('popup');
  await frame.getByRole('link', { name: 'Open in Siftline' }).click();
  await expect(slider(await opened)).toHaveValue('5');
  await expect(button(await opened, 'Share')).toBeVisible();
});

test('a loop plays by itself, and keeps to its range', async ({ page, embed }) => {
  await shareHeap(page);
  await loopSteps(page, '5', '2');
  await expect(page.getByRole('alert')).toContainText('the first smaller than the second');
  await loopSteps(page, '3', '5');
  const steps = await slider(await embed()).evaluate(
    (input) =>
      new Promise((resolve) => {
        const seen = [];
        new MutationObserver(() => seen.push(input.value) === 4 && resolve(seen)).observe(input, {
          attributeFilter: ['aria-valuetext'],
        });
      }),
  );
  expect('345345').toContain(steps.join(''));
});

test('a loop waits for a reader who wants less motion', async ({ page, embed }) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await shareHeap(page);
  await loopSteps(page, '3', '5');
  const frame = await embed();
  await button(frame, 'Play').click();
  await expect(button(frame, 'Pause')).toBeVisible();
});

for (const lesson of ['scheduler?lesson=freeze', 'updates?lesson=interruption']) {
  test(`${lesson} can be embedded`, async ({ page, embed }) => {
    await page.goto(`./#/${lesson}`);
    const step = Number(await slider(page).inputValue());
    await button(page, 'Share').click();
    const frame = await embed();
    await button(frame, 'Step forward').click();
    await expect(slider(frame)).toHaveValue(String(step + 1));
    expect(await frame.locator('.picture text').count()).toBeGreaterThan(8);
  });
}

test('the embedded player is accessible, on a laptop and on a phone', async ({ page }) => {
  await page.goto('./#/heap?values=9,4,7&step=4&mode=embed');
  await expect(cells(page)).toHaveCount(2);
  await expectAccessible(page);
  await page.setViewportSize(PHONE);
  await expectAccessible(page);
});
