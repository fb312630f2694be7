import type { Locator, Page } from "@playwright/test";
import { expect, expectAccessible, linkOf, open, test } from "./support";
import { button, norm, symbolBox } from "./support/editor";
import { saved, typesetInPaper } from "./support/files";

function headline(page: Page): Locator {
  return page.getByRole("region", { name: "Verdict" }).locator(".headline");
}

function claim(page: Page, statement: string | RegExp): Locator {
  return page.getByRole("region", { name: "Claims" }).getByRole("listitem").filter({ hasText: statement });
}

async function lowerBound(page: Page): Promise<number> {
  return Number(await page.getByLabel("Exponent at least").textContent());
}

test("the verdict follows the mask without a choice of k or r", async ({ page }) => {
  await open(page, "v=1&example=chaikin");
  await expect(headline(page)).toHaveText(/Converges.*C¹/);
  await symbolBox(page).fill("(1+z)^5/16");
  await expect(headline(page)).toHaveText(/Converges.*C³/);
  await expect(page.getByLabel("Exponent", { exact: true })).toHaveText("4");
  await symbolBox(page).fill("1+z");
  await expect(headline(page)).toHaveText(/Diverges/);
  await symbolBox(page).fill("(1+z+z^2+z^3)/2");
  await expect(headline(page)).toHaveText(/Converges/);
  await expect(norm(page)).toHaveText("1");
});

test("the butterfly's claim of C¹ leads to the subproblem that decides it", async ({ page }) => {
  await open(page, "v=1&example=butterfly");
  await expect(headline(page)).toContainText("C¹");
  await button(page, "Why?").click();
  await expect(page.getByRole("figure", { name: "Bound against level" })).toContainText(/ceiling.*k = 2/s);
  await expectAccessible(page);
  await claim(page, /C¹/).getByRole("link", { name: "N(2,4) = 15/256 < 1/16" }).click();
  await expect(norm(page)).toHaveText("15/256");
  await expect(page.getByRole("heading", { name: /decides the norm/ })).toBeVisible();
  await expect.poll(() => linkOf(page)).toMatchObject({ k: "2", r: "4" });
  await page.goBack();
  await expect(claim(page, /C¹/)).toBeVisible();
});

for (const [example, words] of [
  ["four-point", /converges/i],
  ["stretched-hat", /not converge|diverges/i],
] as const) {
  test(`the proof for ${example}, copied as LaTeX, compiles`, async ({ page, context }) => {
    await context.grantPermissions(["clipboard-read", "clipboard-write"]);
    await open(page, `v=1&example=${example}&view=regularity`);
    await expect(headline(page)).toHaveText(/C¹|Diverges/);
    await button(page, "Copy as LaTeX").click();
    await expect(button(page, "Copied")).toBeVisible();
    expect(typesetInPaper(await page.evaluate(() => navigator.clipboard.readText()))).toMatch(words);
  });
}

test("Keep going extends the search, and the bound never falls back", async ({ page }) => {
  await open(page, "v=1&example=butterfly");
  await expect(button(page, "Keep going")).toBeVisible({ timeout: 80_000 });
  const reached = await lowerBound(page);
  await button(page, "Keep going").click();
  await expect(page.getByRole("progressbar", { name: "Sharpening" })).toBeVisible();
  expect(await lowerBound(page)).toBeGreaterThanOrEqual(reached);
  await expect.poll(() => linkOf(page).effort).toBe("1");
  await button(page, "Stop").click();
  await expect(headline(page)).toContainText("C¹");
  await symbolBox(page).fill("(1+z1)(1+z2)(1+z1 z2)/2");
  await expect.poll(() => linkOf(page).effort).toBeUndefined();
});

test("a sweep is labelled as sampled, can be saved, and follows the parameter", async ({ page }) => {
  await open(page, "v=1&example=four-point-tension&view=regularity");
  await expect(page.getByText("Sampled at 33 values of w. Nothing is proved between them.")).toBeVisible({ timeout: 60_000 });
  await page.getByText("Samples", { exact: true }).click();
  const samples = page.getByRole("table", { name: "Samples" });
  await expect(samples.getByRole("row", { name: "1/16 converges 2 2" })).toBeVisible();
  await expect(samples.getByRole("row", { name: /^0 converges 1(\.0+)? 1/ })).toBeVisible();
  await expectAccessible(page);
  const file = await saved(page, button(page, "Save the sweep as SVG"));
  expect(file.path).toMatch(/-sweep\.svg$/);
  expect(file.text).toMatch(/Sampled at 33 values.*example=four-point-tension/s);
  const marker = page.getByRole("figure", { name: "Sampled sweep" }).locator("[data-role=accent] > polyline");
  const before = await marker.evaluate((line) => line.getAttribute("points") ?? "");
  await page.getByLabel("Value of w").fill("-1/8");
  await expect(marker).not.toHaveAttribute("points", before);
  await expect(headline(page)).toHaveText(/Converges/);
  await expect(headline(page)).not.toContainText("C¹");
});
