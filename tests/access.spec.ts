import type { Locator, Page } from "@playwright/test";
import { expect, expectAccessible, linkOf, open, test } from "./support";
import { button, cell, norm } from "./support/editor";

const SECOND_COSET = /^ε = \(1,0\), row ∇₁/;

/** Presses Tab until `target` has the focus, and fails if Tab never gets there. */
async function tabTo(page: Page, target: Locator, key = "Tab"): Promise<void> {
  await expect(target).toBeVisible();
  for (let presses = 0; presses < 120; presses++) {
    if (await target.evaluate((element) => element === document.activeElement)) return;
    await page.keyboard.press(key);
  }
  await expect(target).toBeFocused();
}

test("the keyboard alone edits a mask, picks a subproblem and steps the player", async ({ page }) => {
  await open(page, "v=1&mask=,1,1;1,3,1;1,1,&factor=1/2&M=2,0;0,2");
  await tabTo(page, cell(page, 0, 0));
  for (const key of ["ArrowUp", "ArrowRight", "2", "Enter", "Escape"]) await page.keyboard.press(key);
  await expect(norm(page)).toHaveText("1/2");

  await tabTo(page, page.getByRole("button", { name: SECOND_COSET }));
  await page.keyboard.press("Enter");
  await expect.poll(() => linkOf(page)).toMatchObject({ coset: "1,0", row: "1" });

  await tabTo(page, button(page, "Step by step"), "Shift+Tab");
  await page.keyboard.press("Enter");
  await expect(page.getByRole("group", { name: "Steps" })).toBeVisible();
  for (let step = 0; step < 5; step++) await page.keyboard.press("ArrowRight");
  await expect(page.getByRole("status", { name: "This step" })).toContainText(/^Send/);
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true });

  test("taps edit a mask, pick a subproblem and step the player", async ({ page }) => {
    await open(page, "v=1&mask=,1,1;1,3,1;1,1,&factor=1/2&M=2,0;0,2");
    await cell(page, 1, 1).tap();
    await page.keyboard.insertText("2");
    await expect(norm(page)).toHaveText("1/2");
    await page.getByRole("button", { name: SECOND_COSET }).tap();
    await expect.poll(() => linkOf(page)).toMatchObject({ coset: "1,0", row: "1" });
    await button(page, "Step by step").tap();
    for (let step = 0; step < 5; step++) await button(page, "Next step").tap();
    await expect(page.getByRole("status", { name: "This step" })).toContainText(/^Send/);
  });

  test("the zoom buttons stay clear of the picture, and the Playground's choices on one line", async ({ page }) => {
    await open(page, "v=1&view=playground");
    const edge = (of: Locator, side: "top" | "bottom") => of.evaluate((element, at) => element.getBoundingClientRect()[at], side);
    expect(await edge(button(page, "Zoom in"), "top")).toBeGreaterThan((await edge(page.locator(".scene"), "bottom")) - 1);
    expect(await edge(button(page, "Step by step"), "top")).toBe(await edge(button(page, "Your flow"), "top"));
  });

  test("the paste box keeps its button in sight", async ({ page }) => {
    await open(page, "v=1&example=chaikin");
    await button(page, "Paste…").tap();
    await page.getByLabel("Text of the mask").fill("(1+x)^6 (1+y)^6/1024");
    await expect(button(page, "Use this mask")).toBeEnabled();
    await expect(button(page, "Use this mask")).toBeInViewport({ ratio: 1 });
  });

  test("no view is wider than the screen", async ({ page }) => {
    await open(page, "v=1&example=butterfly");
    for (const tab of await page.getByRole("tab").all()) {
      await tab.tap();
      await expect(page.getByRole("tabpanel").locator("svg:not(.icon), canvas").first()).toBeVisible();
      expect(await page.locator("html").evaluate((root) => root.scrollWidth)).toBe(360);
    }
  });
});

for (const view of [
  "example=shear&layers=supplies,flow,paths,potentials,table",
  "example=butterfly&r=3",
  "example=box-133&k=2",
  "example=vector",
  "example=trivariate-linear",
  "example=shear&start=division",
  "example=shear&step=4",
  "example=shear&view=bstar",
  "example=shear&view=bstar&form=symbol",
  "example=four-point-tension&view=regularity",
  "example=chaikin&view=limit",
  "example=loop&view=limit",
  "view=playground",
  "view=playground&show=greedy",
  "example=shear&mode=embed",
]) {
  test(`axe-core finds no violation in ${view}`, async ({ page }) => {
    await open(page, `v=1&${view}`);
    await expectAccessible(page);
  });
}
