import type { Locator, Page } from "@playwright/test";
import { expect, expectAccessible, linkOf, open, settled, test } from "./support";
import { button } from "./support/editor";

function plot(page: Page): Locator {
  return page.getByRole("tabpanel").getByRole("figure");
}

function pixels(page: Page): Promise<string> {
  return plot(page).locator("canvas").evaluate((canvas: HTMLCanvasElement) => canvas.toDataURL());
}

function curve(page: Page): Locator {
  return plot(page).locator("[data-role=path] > polyline");
}

async function drag(page: Page, handle: Locator, right: number, down: number): Promise<void> {
  const { x, y } = await handle.evaluate((element) => {
    const box = element.getBoundingClientRect();
    return { x: box.x + box.width / 2, y: box.y + box.height / 2 };
  });
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + right, y + down, { steps: 5 });
  await page.mouse.up();
  await settled(page);
}

test("the slider refines a curve, from the mask to the quadratic B-spline", async ({ page }) => {
  await open(page, "v=1&example=chaikin");
  await page.getByRole("tab", { name: "Limit" }).click();
  await page.getByText("Values", { exact: true }).click();
  await expect(page.getByRole("table", { name: "Values" })).toContainText(/0\.125.*0\.5.*0\.75.*0\.5.*0\.125/);
  await page.getByRole("slider", { name: "Refinements" }).fill("1");
  // The mask's four entries, and a zero at each end.
  await expect(plot(page).locator("[data-role=path] > rect")).toHaveCount(6);
  await expect.poll(() => linkOf(page).refine).toBe("1");
  await expectAccessible(page);
});

test("difference quotients settle for as many derivatives as the limit has", async ({ page }) => {
  await open(page, "v=1&example=chaikin&view=limit&refine=8");
  await button(page, "Quotients").click();
  await page.getByRole("spinbutton", { name: "Derivative" }).fill("2");
  await expect(plot(page).getByRole("img")).toHaveAccessibleName(/order 2 .* from −2 to 1\./);
  await page.getByRole("spinbutton", { name: "Derivative" }).fill("3");
  await expect(plot(page).getByRole("img")).toHaveAccessibleName(/order 3 .* from −768 to 768\./);
});

test("a corner of the control polygon moves by pointer and by key, and the link keeps it", async ({ page }) => {
  await open(page, "v=1&example=four-point&view=limit&plot=polygon&polygon=20,20:80,20:50,80");
  const before = await curve(page).evaluate((line) => line.getAttribute("points") ?? "");
  await drag(page, page.getByRole("button", { name: /^Corner 1/ }), -2000, 2000);
  await page.getByRole("button", { name: /^Corner 3/ }).press("ArrowRight");
  await expect.poll(() => linkOf(page).polygon).toBe("0:80,20:52,80");
  await expect(curve(page).first()).not.toHaveAttribute("points", before);
  await page.getByRole("spinbutton", { name: "Corners" }).press("ArrowUp");
  await expect(page.getByRole("button", { name: /^Corner \d/ })).toHaveCount(4);
  await expectAccessible(page);
});

test("a surface turns by pointer and by key, and its link draws the same", async ({ page }) => {
  await open(page, "v=1&example=butterfly&view=limit&refine=4");
  const before = await pixels(page);
  const turntable = page.getByRole("slider", { name: "Direction of view" });
  await drag(page, turntable, -100, 50);
  await turntable.press("ArrowLeft");
  await expect.poll(() => linkOf(page).angle).toBe("80,45");
  await settled(page);
  const turned = await pixels(page);
  expect(turned).not.toBe(before);
  await open(page, "v=1&example=haar");
  await page.goBack();
  await expect.poll(() => pixels(page)).toBe(turned);
  await expectAccessible(page);
});

test("a limit in three dimensions is sliced", async ({ page }) => {
  await open(page, "v=1&example=trivariate-linear&view=limit&refine=3");
  await expect(plot(page).getByRole("img")).toHaveAccessibleName(/slice x₃ = 1\./);
  const middle = await pixels(page);
  await page.getByRole("slider", { name: "Slice" }).fill("25");
  await expect(plot(page).getByRole("img")).toHaveAccessibleName(/slice x₃ = 0\.5\./);
  expect(await pixels(page)).not.toBe(middle);
});

test("each component of a matrix mask has its plot", async ({ page }) => {
  await open(page, "v=1&example=vector&view=limit&refine=1");
  await expect(plot(page).getByRole("img")).toHaveAccessibleName(/from 0 to 0\.625/);
  await page.getByRole("spinbutton", { name: "Start in" }).fill("2");
  await expect(plot(page).getByRole("img")).toHaveAccessibleName(/from 0 to 0\.25/);
  await page.getByRole("spinbutton", { name: "Component" }).fill("2");
  await expect(plot(page).getByRole("img")).toHaveAccessibleName(/from 0 to 0\.375/);
});

test("a divergent scheme blows up inside its plot", async ({ page }) => {
  await open(page, "v=1&symbol=100%2Bz-99*z%5E2&M=2&view=limit&refine=10");
  await expect(page.getByText(/growing by a factor of about 100 a step/)).toBeVisible();
  await expect(plot(page)).toContainText(/× 10[²¹]/);
  await expect(curve(page)).toBeInViewport({ ratio: 1 });
});
