// The paper's examples, as a reader would reproduce them.
import type { Page } from "@playwright/test";
import { expect, linkOf, open, settled, test } from "./support";
import { button, cell, cosetSums, norm } from "./support/editor";
import { figure as picture, labels } from "./support/picture";

/** The numbers written on the marks of one kind, in ascending order. */
async function numbers(page: Page, role: string): Promise<number[]> {
  const texts = await labels(picture(page), role).allTextContents();
  return texts.map((text) => Number(text.replace("−", "-"))).sort((a, b) => a - b);
}

async function openIteratedExample(page: Page): Promise<void> {
  await open(page);
  await button(page, "Examples").click();
  await page.getByRole("button", { name: /^Iterated mask/ }).click();
  await page.getByRole("spinbutton", { name: "Level r" }).press("ArrowUp");
  const subproblem = page.getByRole("button", { name: /^ε = \(2,1\), row ∇₂: 3\/8/ });
  await subproblem.click();
  await expect(subproblem).toHaveAttribute("aria-pressed", "true");
  await settled(page);
}

test("the mask for M = [2 1; 0 2], typed in by hand, has the norm 3/4", async ({ page }) => {
  await open(page, "v=1&symbol=1%2Bz1%2Bz2%2Bz1*z2&M=2,0;0,2");
  await expect(norm(page)).toHaveText("1");
  await page.getByLabel("M, row 1, column 2").fill("1");
  await page.getByLabel("Common factor").fill("1/4");
  for (const side of ["column at the right", "column at the right", "column at the right", "row at the top"]) {
    await button(page, `Add a ${side}`).click();
  }
  await cell(page, 0, 2).click();
  for (const entry of "0 0 1 2 1  0 2 4 2 0  1 2 1 0 0".split(/ +/)) {
    await page.keyboard.type(entry);
    await page.keyboard.press("Tab");
  }
  await expect(cosetSums(page)).toHaveText([/: 1$/, /: 1$/, /: 1$/, /: 1$/]);
  await expect(norm(page)).toHaveText("3/4");
  await expect(page.locator(".verdict .headline")).toContainText("Converges");
  await expect(picture(page)).toContainText(/cost.* 3\/4/);
});

test("the edges drawn for the iterated example add up to 6/16", async ({ page }) => {
  await openIteratedExample(page);
  await expect(picture(page)).toContainText("× 1/16");
  expect(await numbers(page, "source")).toEqual([1, 1, 3]);
  expect(await numbers(page, "sink")).toEqual([-5]);
  const flows = await numbers(page, "flow");
  expect(flows.reduce((sum, flow) => sum + flow, 0)).toBe(6);
  await expect(picture(page)).toContainText("cost 6/16");
  await expect(norm(page)).toHaveText("5/8");
});

test("a shared link opens in a fresh browser to the same picture", async ({ page, context, browser }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await openIteratedExample(page);
  await page.getByRole("group", { name: "Layers" }).getByRole("button", { name: "Potentials" }).click();
  await button(page, "Share").click();
  await expect(button(page, "Copied")).toBeVisible();

  const fresh = await browser.newPage({ viewport: page.viewportSize() });
  await fresh.goto(await page.evaluate(() => navigator.clipboard.readText()));
  expect(linkOf(fresh)).toMatchObject({ example: "iterated", r: "2", coset: "2,1", row: "2" });
  await expect(picture(fresh).locator("[data-role=potential]")).not.toHaveCount(0);
  const drawing = (of: Page): Promise<string> => picture(of).locator("svg:has([data-role=flow])").first().innerHTML();
  expect(await drawing(fresh)).toBe(await drawing(page));
  await fresh.close();
});
