import type { Page } from "@playwright/test";
import { expect, expectAccessible, linkOf, open, test } from "./support";
import { button, cell, cosetSums, drawn, norm, symbolBox } from "./support/editor";

const SHEAR = "· · 1 2 1; · 2 4 2 ·; 1 2 1 · ·";

async function expectGrid(page: Page, rows: string): Promise<void> {
  await expect.poll(() => drawn(page)).toBe(rows);
}

async function press(page: Page, ...keys: string[]): Promise<void> {
  for (const key of keys) await page.keyboard.press(key);
}

test("arrows, Tab and Enter move as in a spreadsheet, and typing replaces", async ({ page }) => {
  await open(page, "v=1&example=shear");
  await cell(page, 0, 0).click();
  await press(page, "ArrowUp", "ArrowRight");
  await expect(cell(page, 1, 1)).toBeFocused();
  await press(page, "7", "Enter", "8", "Tab", "9", "Enter");
  await expectGrid(page, "· · 1 2 1; · 7 4 2 ·; 1 8 9 · ·");
  await expect(cell(page, 3, 2)).toBeFocused();
  await press(page, "F2", "ArrowLeft", "-");
  await expect(cell(page, 3, 2)).toHaveValue("-2");
  await press(page, "Escape");
  await expect(cell(page, 3, 2)).toHaveValue("2");
  await press(page, "Tab");
  await expect(page.getByRole("grid", { name: "Entries of the mask" }).locator(":focus")).toHaveCount(0);
});

test("a selection is copied with tabs, erased, and brought back by undo", async ({ page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await open(page, "v=1&example=shear");
  await cell(page, 0, 1).click();
  await press(page, "Shift+ArrowRight", "Shift+ArrowDown", "ControlOrMeta+c");
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe("0\t2\n1\t2");
  await press(page, "Delete");
  await expectGrid(page, "· · 1 2 1; · · 4 2 ·; · · 1 · ·");
  await press(page, "ControlOrMeta+z");
  await expectGrid(page, SHEAR);
  await press(page, "ControlOrMeta+Shift+z");
  await expect(cell(page, 0, 0)).toHaveValue("");
});

test("fractions, decimals and the factor are read exactly, with live coset sums", async ({ page }) => {
  await open(page, "v=1&example=chaikin");
  await page.getByLabel("Common factor").fill("1");
  await expect(cosetSums(page)).toHaveText([/: 4, not 1$/, /: 4, not 1$/]);
  await page.getByRole("grid", { name: "Entries of the mask" }).getByRole("textbox").first().click();
  for (const entry of ["0.3", "2/3", "0.7", "1/3"]) {
    await page.keyboard.type(entry);
    await press(page, "Enter");
  }
  await expect(cosetSums(page)).toHaveText([/: 1$/, /: 1$/]);
  await expect(page.getByRole("img", { name: "All are 1" })).toBeVisible();
});

test("the grid grows and shrinks on every side, and its origin moves", async ({ page }) => {
  await open(page, "v=1&example=shear");
  for (const side of ["column at the left", "row at the top"]) await button(page, `Add a ${side}`).click();
  for (const side of ["column at the right", "row at the bottom"]) await button(page, `Remove the ${side}`).click();
  await expectGrid(page, "· · · · ·; · · · 1 2; · · 2 4 2");
  for (let step = 0; step < 4; step++) await button(page, "Undo").click();
  await expectGrid(page, SHEAR);
  await cell(page, 2, 1).click();
  await button(page, "Make (2,1) the origin").click();
  await expect(cell(page, 0, 0)).toHaveValue("4");
  await expect(cell(page, -2, -1)).toHaveValue("1");
  await expect(norm(page)).toHaveText("3/4");
});

test("the symbol and the grid follow each other", async ({ page }) => {
  await open(page, "v=1&example=shear");
  await symbolBox(page).fill("(1+z1)(1+z2)(1+z1 z2)/2");
  await expectGrid(page, "· 1 1; 1 2 1; 1 1 ·");
  await cell(page, 2, 0).fill("5");
  await expect(symbolBox(page)).toHaveValue(/5\*z1\^2/);
});

test("a half-typed entry keeps the last picture, dimmed, and has the error at it", async ({ page }) => {
  await open(page, "v=1&example=shear");
  await cell(page, 2, 1).fill("4/");
  await expect(cell(page, 2, 1)).toHaveAttribute("aria-invalid", "true");
  await expect(cell(page, 2, 1)).toHaveAccessibleDescription(/\w+/);
  await expect(page.getByRole("tabpanel")).toHaveClass(/stale/);
  await expect(norm(page)).toHaveText("3/4");
  await page.reload();
  await expect(cell(page, 2, 1)).toHaveValue("4/");
  await cell(page, 2, 1).fill("4/1");
  await expect(page.getByRole("tabpanel")).not.toHaveClass(/stale/);
  await expect(norm(page)).toHaveText("3/4");
});

test("presets set the dilation, and one that does not expand is explained", async ({ page }) => {
  await open(page, "v=1&example=shear");
  await button(page, "√3").click();
  await expect(cosetSums(page)).toHaveCount(3);
  await expect(page.getByRole("img", { name: /fundamental domain.*3 cosets/ })).toBeVisible();
  await button(page, "2I").click();
  await page.getByLabel("M, row 2, column 2").fill("1");
  await expect(page.getByLabel("M, row 2, column 2")).toHaveAccessibleDescription(/not expanding/);
});

test("the dimension runs from 1 to 3", async ({ page }) => {
  await open(page, "v=1&example=chaikin");
  await button(page, "3D").click();
  await expect(cosetSums(page)).toHaveCount(8);
  await button(page, "Add a slice at the back").click();
  await cell(page, 0, 0, 1).fill("7");
  await expect(symbolBox(page)).toHaveValue(/7\*z3/);
  await button(page, "1D").click();
  await expect(cosetSums(page)).toHaveCount(2);
});

test("a very wide mask is edited a page at a time", async ({ page }) => {
  await open(page, "v=1&symbol=1%2Bz%5E501&M=2");
  await cell(page, 35).click();
  await press(page, "ArrowRight");
  await expect(cell(page, 36)).toBeFocused();
  await expect(cell(page, 0)).toHaveCount(0);
});

test("the gallery opens an example, and each term explains itself", async ({ page }) => {
  await open(page);
  await button(page, "Examples").click();
  await expectAccessible(page);
  await page.getByRole("button", { name: /^Corner cutting/ }).click();
  await expectGrid(page, "1 3 3 1");
  await expect.poll(() => linkOf(page).example).toBe("chaikin");
  await page.getByRole("heading", { name: /^Dilation/ }).getByText("Dilation").focus();
  await expect(page.getByRole("tooltip")).toContainText("old grid");
  await press(page, "Escape");
  await expect(page.getByRole("tooltip")).toHaveCount(0);
});

test("the chosen theme outlasts a reload", async ({ page }) => {
  await open(page);
  await button(page, "Switch between light and dark").click();
  await page.reload();
  await expect(page.locator("html")).toHaveCSS("color-scheme", "dark");
});

test("a mask survives an instant reload, and is offered again in a new tab", async ({ page, context }) => {
  await open(page, "v=1&example=shear");
  await cell(page, 2, 1).click();
  await page.keyboard.type("12345");
  await page.reload();
  await expect(cell(page, 2, 1)).toHaveValue("12345");
  const tab = await context.newPage();
  await open(tab);
  await button(tab, "Restore it").click();
  await expect(cell(tab, 2, 1)).toHaveValue("12345");
});

test("entries become matrices, and each number has a field of its own", async ({ page }) => {
  await open(page, "v=1&mask=1,2,1&factor=1/2&M=2");
  await page.getByLabel("Size of an entry").selectOption("2 × 2 matrices");
  await page.getByLabel("a(1), row 1, column 1").click();
  await press(page, "ArrowRight", "ArrowDown", "7");
  await expectGrid(page, "1 · 2 · 1 ·; · · · 7 · ·");
  for (let step = 0; step < 2; step++) await button(page, "Undo").click();
  await expect(page.getByLabel("Size of an entry")).toHaveValue("Numbers");
});

test("an entry keeps the focus when the note on the basis arrives", async ({ page }) => {
  await open(page, "v=1&mask=1,2,1&factor=1/2&M=2");
  await cell(page, 1).click();
  await page.getByLabel("Size of an entry").selectOption("2 × 2 matrices");
  await expect(page.getByRole("region", { name: "Mask", exact: true })).toContainText("Basis");
  await expect(page.getByLabel("a(1), row 1, column 1")).toBeFocused();
});

test("a parameter slides over exact fractions and stays in the link", async ({ page }) => {
  await open(page, "v=1&example=four-point-tension");
  await expect(norm(page)).toHaveText("5/8");
  await page.getByRole("slider", { name: "Slider for w" }).press("ArrowRight");
  await expect(page.getByLabel("Value of w")).toHaveValue("17/256");
  await expect(norm(page)).toHaveText("81/128");
  await expect.poll(() => linkOf(page)).toEqual({ v: "1", example: "four-point-tension", set: "w:17/256" });
});

test("a new name is offered a slider", async ({ page }) => {
  await open(page, "v=1&example=chaikin");
  await symbolBox(page).fill("(1+z)(t + (1-t) z)");
  await button(page, "Add a slider for t").click();
  await page.getByLabel("Value of t").fill("0.25");
  await expect(norm(page)).toHaveText("3/4");
});
