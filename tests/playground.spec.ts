import type { Locator, Page } from "@playwright/test";
import { expect, expectAccessible, linkOf, open, settled, test } from "./support";
import { button } from "./support/editor";
import { figure, labels, mark, press } from "./support/picture";

function standing(page: Page): Locator {
  return page.getByRole("status", { name: "How your flow stands" });
}

function costs(page: Page): Locator {
  return page.getByRole("table", { name: "Costs" }).locator("output");
}

async function pressVertices(page: Page, ...places: string[]): Promise<void> {
  for (const place of places) {
    await press(figure(page, "Your flow").locator(`[data-target="vertex:0,${place},0,0"]`));
    await settled(page);
  }
}

test("greedy pays 8 beside the optimum of 4", async ({ page }) => {
  await open(page, "v=1&view=playground");
  await button(page, "Greedy beside it").click();
  await expect(labels(figure(page, "Greedy"), "caption")).toHaveText("greedy: cost 8");
  await expect(labels(figure(page, "Optimal"), "caption")).toHaveText("optimal: cost 4");
  await expectAccessible(page);
});

test("a flow routed by hand is improved by the hinted cycle", async ({ page }) => {
  await open(page, "v=1&view=playground");
  await pressVertices(page, "-2,-2", "-1,-1");
  await expect(standing(page)).toContainText("2 vertices have something left");
  await pressVertices(page, "0,0", "-3,-3");
  await expect(costs(page)).toHaveText(["8", "8", "4"]);
  await button(page, "Hint").click();
  await expect(page.getByText(/round it saves 2/)).toBeVisible();
  await expectAccessible(page);
  await button(page, "Send it round").click();
  await expect(page.getByLabel("Your cost")).toHaveText("6");
  await button(page, "Send it round").click();
  await expect(standing(page)).toContainText("is optimal");
  await page.keyboard.press("Control+z");
  await expect(page.getByLabel("Your cost")).toHaveText("6");
});

test("the square costs 3 against 1, and can be drawn on an empty lattice", async ({ page }) => {
  await open(page, "v=1&view=playground");
  await button(page, "Square").click();
  await expect(costs(page)).toHaveText(["3", "1", "1"]);
  await button(page, "Empty lattice").click();
  await expect(costs(page)).toHaveText(["–", "0", "0"]);
  await button(page, "Draw d").click();
  await pressVertices(page, "0,0", "0,1", "1,1", "1,0");
  await expect(costs(page)).toHaveText(["3", "1", "1"]);
  await expect.poll(() => linkOf(page).supplies).toBe("0,0:1;1,0:-1");
});

test("supplies that do not balance say by how much", async ({ page }) => {
  await open(page, "v=1&view=playground&preset=empty");
  await pressVertices(page, "1,1");
  await button(page, "Sink").click();
  await page.getByLabel("Amount").fill("1/4");
  await pressVertices(page, "3,1");
  await expect(standing(page)).toContainText("the sources exceed the sinks by 3/4");
  await page.getByLabel("Amount").fill("0.75");
  await pressVertices(page, "1,2");
  await expect(page.getByLabel("Optimal cost")).toHaveText("5/4");
  await button(page, "Route").click();
  await press(mark(figure(page, "Your flow"), "edge from (1,2) to (1,1)"));
  await expect(mark(figure(page, "Your flow"), "flow 3/4 from (1,1) to (1,2)")).toBeVisible();
});

test("the keyboard alone places a supply", async ({ page }) => {
  await open(page, "v=1&view=playground&preset=empty");
  const lattice = figure(page, "Your flow").getByRole("group");
  for (const key of ["ArrowRight", "ArrowRight", "ArrowRight", "Enter"]) await lattice.press(key);
  await expect(mark(figure(page, "Your flow"), "source +1 at (1,0)")).toBeVisible();
});

test("a lattice past the limit is refused, and a preset recovers", async ({ page }) => {
  await open(page, "v=1&view=playground&board=0,0:99,99");
  await expect(page.getByRole("alert")).toContainText("past the limit of 400");
  await button(page, "Square").click();
  await expect(page.getByLabel("Your cost")).toHaveText("3");
});
