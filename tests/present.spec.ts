import { expect, expectAccessible, linkOf, open, test } from "./support";
import { button, cell, norm } from "./support/editor";

test("Present hides the columns and enlarges the type, and Escape ends it", async ({ page }) => {
  await page.setViewportSize({ width: 1024, height: 768 });
  await open(page, "v=1&example=shear");
  await button(page, "Present").click();
  await expect(cell(page, 0, 0)).toHaveCount(0);
  await expect(norm(page)).toHaveText("3/4");
  await expect(page.getByRole("banner")).toContainText("Converges, with continuous limits");
  await expect.poll(() => linkOf(page).mode).toBe("present");
  expect(await page.evaluate(() => parseFloat(getComputedStyle(document.body).fontSize))).toBeGreaterThan(22);
  await expectAccessible(page);

  await button(page, "Mask").click();
  await expect(cell(page, 2, 1)).toHaveValue("4");
  const size = await page.locator("html").evaluate((root) => [root.scrollWidth, root.scrollHeight]);
  expect(size).toEqual([1024, 768]);

  await page.keyboard.press("Escape");
  await expect(button(page, "Present")).toBeFocused();
  await expect.poll(() => linkOf(page).mode).toBeUndefined();
});

test("on a projector of 1024 × 768 the numbers in each picture are large and in sight", async ({ page }) => {
  await page.setViewportSize({ width: 1024, height: 768 });
  for (const [state, role] of [
    ["view=playground&show=greedy", "path"],
    ["view=playground&step=5", "potential"],
    ["example=shear&view=bstar", "entry"],
    ["example=four-point&view=regularity", "axis"],
    ["example=four-point&view=limit", "axis"],
  ]) {
    await open(page, `v=1&${state}&mode=present`);
    const label = page.locator(`[data-role=${role}] text`).filter({ hasText: /\d/ }).first();
    await expect(label).toBeInViewport({ ratio: 1 });
    const pixels = () => label.evaluate((text: SVGTextElement) => Number(text.getAttribute("font-size")) * (text.getScreenCTM()?.a ?? 0));
    await expect.poll(pixels, state).toBeGreaterThan(18);
  }
});

test("? lists the keys, unless it is typed into a field", async ({ page }) => {
  await open(page, "v=1&example=shear");
  await page.keyboard.press("?");
  await expect(page.getByRole("dialog", { name: "Keys" })).toContainText("PageDown");
  await expectAccessible(page);
  await page.keyboard.press("Escape");
  await cell(page, 0, 0).click();
  await page.keyboard.press("?");
  await expect(cell(page, 0, 0)).toHaveValue("?");
  await expect(page.getByRole("dialog")).toHaveCount(0);
});

test("the copied snippet embeds the same state, and leaves the host's history alone", async ({ page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await open(page, "v=1&example=iterated&r=2");
  await button(page, "Export").click();
  await button(page, "Copy the code to embed this").click();
  await expect(button(page, "Copied")).toBeVisible();
  const snippet = await page.evaluate(() => navigator.clipboard.readText());

  const course = await context.newPage();
  await course.route("**/course.html", (route) => route.fulfill({ contentType: "text/html", body: snippet }));
  await course.goto("./course.html");
  const frame = course.frameLocator("iframe");
  await expect(frame.getByLabel("Norm", { exact: true })).toHaveText("5/8");
  await expect(frame.getByRole("button", { name: "Examples" })).toHaveCount(0);
  const stops = await course.evaluate(() => history.length);
  await frame.getByRole("tab", { name: "B*" }).click();
  await expect.poll(() => course.frames()[1]?.url()).toContain("view=bstar");
  expect(await course.evaluate(() => history.length)).toBe(stops);
  await expect(frame.getByRole("link", { name: "Open in subflow" })).toHaveAttribute("href", /#v=1&example=iterated&r=2&view=bstar$/);
});
