import type { Locator, Page } from "@playwright/test";
import { expect, expectAccessible, linkOf, open, settled, test } from "./support";
import { button, cell, drawn, norm, symbolBox } from "./support/editor";

const FOUR_POINT = "−1 · 9 16 9 · −1";

function firstFix(page: Page): Locator {
  return page.getByRole("region", { name: "Fixes" }).getByRole("button", { name: /^Apply/ }).first();
}

function dialog(page: Page): Locator {
  return page.getByRole("dialog", { name: "Paste a mask" });
}

async function paste(page: Page, text: string): Promise<void> {
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
  await page.keyboard.press("ControlOrMeta+v");
}

async function drop(page: Page, name: string, bytes: Buffer): Promise<void> {
  const dataTransfer = await page.evaluateHandle((file) => {
    const data = new DataTransfer();
    data.items.add(new File([new Uint8Array(file.bytes)], file.name));
    return data;
  }, { name, bytes: [...bytes] });
  await page.getByRole("main").dispatchEvent("drop", { dataTransfer });
}

for (const [fault, mask, repaired] of [
  ["a lost sign", "mask=-1,,9,16,9,,1&factor=1/16&M=2", "5/8"],
  ["a mask that sums to 1", "mask=1,3,3,1&factor=1/8&M=2", "1/2"],
  ["the odd stencil alone", "mask=-1,9,9,-1&factor=1/16&M=2", "5/8"],
  ["rounded decimals", "mask=0.333,0.667,1,0.667,0.333&M=3", "1/3"],
  ["a transposed M", "symbol=(1%2Bz1)%5E2*(1%2Bz1*z2)%5E2/4&M=2,0;1,2", "3/4"],
] as const) {
  test(`${fault}: the fix is previewed, applied by one click and undone by one`, async ({ page }) => {
    await open(page, `v=1&${mask}`);
    const before = { grid: await drawn(page), link: linkOf(page) };
    await expect(page.getByRole("figure", { name: "The mask after this fix" }).first()).toBeVisible();
    await firstFix(page).click();
    await expect(norm(page)).toHaveText(repaired);
    await expect(page.getByRole("region", { name: "Fixes" })).toHaveCount(0);
    await button(page, "Undo").click();
    await expect(firstFix(page)).toBeEnabled();
    await expect.poll(async () => ({ grid: await drawn(page), link: linkOf(page) })).toEqual(before);
  });
}

test("an irrational mask is offered a rational neighbour, and the verdict says so", async ({ page }) => {
  await open(page, "v=1&example=chaikin");
  await symbolBox(page).fill("(1+z)^2 ((1+sqrt(3)) + (1-sqrt(3)) z)/4");
  await firstFix(page).click();
  const verdict = page.getByRole("region", { name: "Verdict" });
  await expect(verdict).toContainText("nearby rational mask");
  await expect(verdict.getByLabel("Exponent at least")).toHaveText(/^0\.5[45]/);
  await expect(page.getByText("Sum rules of order 2")).toBeVisible();
});

test("the grid shows which cosets fail and by how much", async ({ page }) => {
  await open(page, "v=1&example=shear-misprint");
  const tags = page.getByRole("grid", { name: "Entries of the mask" }).locator(".excess");
  await expect(tags).toHaveCount(3);
  expect((await tags.allTextContents()).map((tag) => tag.split(" ").pop()).sort()).toEqual(["+1/4", "+1/4", "−1/2"]);
  await expectAccessible(page);
});

test("a coset's tag sits on the entry that the fix would change", async ({ page }) => {
  await open(page, "v=1&mask=-1,,9,16,9,,1&factor=1/16&M=2");
  await expect(cell(page, 6).locator("..")).toContainText("+1/8");
  await expect(page.locator(".excess")).toHaveCount(1);
});

test("the properties name what blocks the next order, interpolation, symmetries and factors", async ({ page }) => {
  await open(page, "v=1&example=butterfly");
  await page.getByText("Sum rules of order 4").click();
  await expect(page.locator(".properties dd")).toHaveText([/needs Σ a\(α\).*out by/, /^yes/, /group of 12/, /1 \+ z₁z₂/]);
  await expect(page.locator(".excess").first()).toBeVisible();
  await expectAccessible(page);
});

test("a matrix mask shows the basis that was found", async ({ page }) => {
  await open(page, "v=1&example=vector");
  await expect(page.getByRole("group", { name: "Basis" })).toContainText("as given");
  await page.getByRole("group", { name: "Dimension" }).getByRole("button", { name: "1D" }).click();
  await symbolBox(page).fill("[(1+z)^2/8, 0; 0, (1+z)^2/2]");
  await expect(page.getByRole("group", { name: "Basis" })).toContainText("the columns of P");
});

test("the paste box shows how the text was understood before anything changes", async ({ page }) => {
  await open(page, "v=1&example=shear");
  await button(page, "Paste…").click();
  await page.keyboard.insertText("a = [-1 0 9 16 9 0 -1]/16;  % four-point");
  await expect(dialog(page).getByRole("list")).toContainText(/M = 2/);
  await expectAccessible(page);
  expect(linkOf(page).example).toBe("shear");
  await button(page, "Use this mask").click();
  await expect.poll(() => drawn(page)).toBe(FOUR_POINT);
  await button(page, "Undo").click();
  await expect(norm(page)).toHaveText("3/4");
});

test("an error points at its place, and a missing dilation is asked for", async ({ page }) => {
  await open(page);
  await paste(page, "[1 2 1;\n 2 4/0 2]");
  await expect(dialog(page).getByRole("status")).toContainText(/Line 2, column \d\. Division by zero/);
  await expect(dialog(page).locator("mark")).toContainText("0");
  await page.getByLabel("Text of the mask").fill("[0 1 0; 1 4 1; 0 1 0]/4");
  await settled(page);
  await expect(button(page, "Use this mask")).toBeDisabled();
  await dialog(page).getByRole("button", { name: "quincunx" }).click();
  await button(page, "Use this mask").click();
  await expect(norm(page)).toHaveText("1");
});

test("cells pasted into the grid land at the cursor, and an array opens the paste box", async ({ page }) => {
  await open(page, "v=1&example=shear");
  await cell(page, 4, 0).click();
  await paste(page, "5\t6\r\n7\t1/8\r\n");
  await expect.poll(() => drawn(page)).toBe("· · 1 2 1 ·; · 2 4 2 · ·; 1 2 1 · 5 6; · · · · 7 1/8");
  await expect(page.getByText("The common factor still applies")).toBeVisible();
  await expect(cell(page, 4, 0)).toBeFocused();
  await paste(page, "{1, 3, 3, 1}/4");
  await button(page, "Use this mask").click();
  await expect.poll(() => drawn(page)).toBe("1 3 3 1");
});

test("a dropped UTF-16 file is read, and a name stays text", async ({ page }) => {
  await open(page);
  const name = "<b>bold</b> & <i>more</i>";
  const file = JSON.stringify({ version: 1, name, dilation: [[2]], symbol: "(1+z)^3/4" });
  await drop(page, "mask.json", Buffer.from(`\ufeff${file}`, "utf16le"));
  await expect(dialog(page)).toContainText("UTF-16");
  await button(page, "Use this mask").click();
  await expect(page.getByRole("heading", { name })).toBeVisible();
  await expect(norm(page)).toHaveText("1/2");
});

test("a chosen file past the limit is refused, and the mask stays", async ({ page }) => {
  await open(page, "v=1&example=shear");
  await button(page, "Paste…").click();
  const buffer = Buffer.alloc(9 << 20, "1 ");
  await dialog(page).locator("[type=file]").setInputFiles({ name: "huge.txt", mimeType: "text/plain", buffer });
  await expect(dialog(page)).toContainText("8 MB");
  await page.keyboard.press("Escape");
  await expect(norm(page)).toHaveText("3/4");
});
