import { readFile } from 'node:fs/promises';
import { button, cells, expect, linkTo, slider, test } from './fixtures.ts';

const HEAP = { lab: 'heap', operations: [9, 4].map((key) => ({ op: 'push', key })) };
const ENDLESS = { lab: 'scheduler', tasks: [{ name: 'Spin', work: 1e9, unit: 0.001 }] };
const LONG_SORT = {
  lab: 'heap',
  operations: [
    { op: 'build', keys: Array.from({ length: 20_000 }, (_, key) => 20_000 - key) },
    { op: 'sort' },
  ],
};

async function makeSomeWork(page) {
  await page.goto(linkTo(HEAP));
  await button(page, 'Pop').click();
  await slider(page).press('End');
  await expect(cells(page)).toHaveText(['9']);
}

const pick = (page, name, text) =>
  page
    .locator('input[type=file]')
    .setInputFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(text) });

for (const [kind, link, cause] of [
  ['cut', linkTo(HEAP).slice(0, -12), /cut/],
  ['newer', linkTo({ ...HEAP, version: 2 }), /newer/],
  ['endless', linkTo(ENDLESS), /steps/],
  ['mistyped', './#/heap?values=5,3,banana', /banana/],
]) {
  test(`a link that is ${kind} says so, keeps the work even over a reload, and offers a way on`, async ({
    page,
  }) => {
    await makeSomeWork(page);
    await page.goto(link);
    await expect(page.getByRole('alert')).toContainText(cause);
    await expect(cells(page)).toHaveText(['9']);
    await page.reload();
    await expect(page.getByRole('alert')).toContainText(cause);
    await button(page, 'Carry on here').click();
    await page.reload();
    await slider(page).press('End');
    await expect(cells(page)).toHaveText(['9']);
    await expect(page.getByRole('alert')).toHaveCount(0);
  });
}

test('a bad file is named with its fault, and the work stays', async ({ page }) => {
  await makeSomeWork(page);
  await pick(page, 'class.json', '{"version":1,"lab":"heap","operatons":[]}');
  await expect(page.getByRole('alert')).toContainText(/class\.json.*operations/);
  await expect(cells(page)).toHaveText(['9']);
});

test('a saved file opens again, and so does a table that is dropped', async ({ page }) => {
  await makeSomeWork(page);
  await button(page, 'Menu').click();
  const [saved] = await Promise.all([
    page.waitForEvent('download'),
    button(page, 'Save as a file').click(),
  ]);
  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(['name;work\r\nDropped;2,5\r\n'], 'tasks.csv'));
    return transfer;
  });
  await page.dispatchEvent('main', 'drop', { dataTransfer });
  await expect(page.getByTitle('Edit Dropped')).toContainText('2.5 ms');
  await pick(page, saved.suggestedFilename(), await readFile(await saved.path(), 'utf8'));
  await expect(page.getByRole('list', { name: 'Operations' }).getByRole('listitem')).toHaveCount(3);
});

test('the page works with storage denied', async ({ page }) => {
  await page.addInitScript(() =>
    Object.defineProperty(window, 'localStorage', {
      get() {
        throw new DOMException('Denied', 'SecurityError');
      },
    }),
  );
  await makeSomeWork(page);
  await page.reload();
  await expect(cells(page)).toHaveText(['9']);
});

test('a long run shows its progress and can be cancelled', async ({ page }) => {
  await makeSomeWork(page);
  // Pressed from inside the page, so that no machine is fast enough to finish first.
  const cancelled = page.evaluate(
    () =>
      new Promise((resolve) => {
        new MutationObserver(() => {
          const cancel = document.querySelector('.running:has(progress) button');
          cancel?.click();
          if (cancel) resolve(cancel.textContent);
        }).observe(document.body, { childList: true, subtree: true });
      }),
  );
  await pick(page, 'long.json', JSON.stringify({ version: 1, ...LONG_SORT }));
  expect(await cancelled).toBe('Cancel');
  await expect(page.getByRole('progressbar')).toHaveCount(0);
  await expect(cells(page)).toHaveText(['9']);
});

test('a heap of 20,000 items is shown through a window that follows the action', async ({
  page,
}) => {
  await page.goto(linkTo(LONG_SORT, { step: 400_000 }));
  await expect(slider(page)).toHaveValue('400000', { timeout: 60_000 });
  expect(await cells(page).count()).toBeLessThan(40);
  expect(Number(await cells(page).first().getAttribute('aria-setsize'))).toBeGreaterThan(9000);
  expect(await page.locator('main *').count()).toBeLessThan(1500);
});
