import type { Page } from "@playwright/test";
import { expect, linkOf, open, test } from "./support";
import { button, cell, drawn, norm, symbolBox } from "./support/editor";

/** Changes the fragment alone, as pasting a link over the address does. */
async function paste(page: Page, fragment: string): Promise<void> {
  await page.evaluate((hash) => (location.hash = hash), fragment);
}

test("Back returns to the previous example, and over a run of edits in one step", async ({ page }) => {
  await open(page, "v=1&example=shear");
  await button(page, "Examples").click();
  await page.getByRole("button", { name: /^Corner cutting/ }).click();
  await expect.poll(() => linkOf(page).example).toBe("chaikin");
  for (const symbol of ["1+z", "(1+z)^2/2"]) {
    await symbolBox(page).fill(symbol);
    await expect.poll(() => linkOf(page).symbol).toBe(symbol);
  }
  await page.goBack();
  await expect.poll(() => drawn(page)).toBe("1 3 3 1");
  await page.goBack();
  await expect(norm(page)).toHaveText("3/4");
  await page.goForward();
  await page.goForward();
  await expect.poll(() => drawn(page)).toBe("1 2 1");
});

test("a pasted fragment is opened, and undo brings the mask back", async ({ page }) => {
  await open(page, "v=1&example=shear");
  await cell(page, 2, 1).fill("5");
  await paste(page, "v=1&symbol=(1%2Bz)%5E2/2&M=2&r=2");
  await expect(norm(page)).toHaveText("1/4");
  await button(page, "Undo").click();
  await expect(cell(page, 2, 1)).toHaveValue("5");
});

for (const [fragment, cause] of [
  ["v=2&example=shear", /newer version/],
  ["v=1&symbol=1%2&M=2", /damaged/],
  ["v=1&example=shear&r=many", /“many” is no value/],
] as const) {
  test(`the link ${fragment} is explained and stays in the address bar`, async ({ page }) => {
    await open(page, fragment);
    await expect(page.getByRole("alert")).toContainText(cause);
    expect(new URL(page.url()).hash).toBe(`#${fragment}`);
    await cell(page, 2, 1).fill("5");
    await expect(page.getByText("This link could not be opened")).toHaveCount(0);
    await expect.poll(() => linkOf(page).M).toBe("2,1;0,2");
    await page.goBack();
    await expect(page.getByRole("alert")).toContainText(cause);
    await expect(cell(page, 2, 1)).toHaveValue("5");
  });
}

test("quick edits change the address at most once in a pause, and the last one arrives", async ({ page }) => {
  await page.clock.install();
  await open(page, "v=1&symbol=1&M=2");
  await page.clock.pauseAt(Date.now() + 3_600_000);
  const writes = await page.evaluateHandle(() => {
    const addresses: unknown[] = [];
    for (const name of ["pushState", "replaceState"] as const) {
      const write = history[name].bind(history);
      history[name] = (state, title, address) => {
        addresses.push(address);
        write(state, title, address);
      };
    }
    return addresses;
  });
  await symbolBox(page).press("End");
  await page.keyboard.type("+z".repeat(5));
  await page.clock.runFor(150);
  expect(linkOf(page).symbol).toBe(`1${"+z".repeat(5)}`);
  await page.keyboard.type("+z".repeat(10));
  await page.clock.runFor(200);
  expect(await writes.jsonValue()).toHaveLength(1);
  await page.clock.runFor(1000);
  expect(linkOf(page).symbol).toBe(`1${"+z".repeat(15)}`);
  expect(await writes.jsonValue()).toHaveLength(2);
});

test("Share copies the whole state, even ahead of the address bar", async ({ page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await open(page, "v=1&example=chaikin&r=2");
  await symbolBox(page).fill("(1+z)^2/2");
  await button(page, "Share").click();
  await expect(button(page, "Copied")).toBeVisible();
  const tab = await context.newPage();
  await tab.goto(await page.evaluate(() => navigator.clipboard.readText()));
  await expect(symbolBox(tab)).toHaveValue("(1+z)^2/2");
  await expect(norm(tab)).toHaveText("1/4");
});

test("without a clipboard, Share shows the link", async ({ page }) => {
  await page.addInitScript(() => Object.defineProperty(navigator, "clipboard", { value: undefined }));
  await open(page, "v=1&example=haar");
  await button(page, "Share").click();
  await expect(page.getByLabel("Text to copy")).toHaveValue(page.url());
});
