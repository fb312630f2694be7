import type { Locator, Page } from "@playwright/test";
import { expect, expectAccessible, linkOf, open, settled, test } from "./support";
import { button } from "./support/editor";
import { figure, labels, mark, middle, press } from "./support/picture";

function state(page: Page): Locator {
  return figure(page, "The algorithm's state");
}

function sentence(page: Page): Locator {
  return page.getByRole("status", { name: "This step" });
}

function currentLine(page: Page): Locator {
  return page.getByRole("list", { name: "Pseudocode" }).locator("[aria-current=step]");
}

async function click(page: Page, key: string, times: number): Promise<void> {
  for (let done = 0; done < times; done++) await page.keyboard.press(key);
}

test("the greedy example, with the paper's choice of pairs, cancels its first path and costs 4", async ({ page }) => {
  await open(page, "v=1&view=playground");
  await button(page, "Step by step").click();
  await press(mark(state(page), "source +1 at (−2,−2)"));
  await expect(sentence(page)).toContainText("the source (−2,−2)");
  await page.getByRole("button", { name: /^sink \(−1,−1\)/ }).click();
  await expect(sentence(page)).toContainText("and the sink (−1,−1)");
  await settled(page);

  await click(page, "PageDown", 1);
  await expect(currentLine(page)).toContainText("Dijkstra");
  await expect(labels(state(page), "note")).toHaveCount(16);
  await click(page, "PageDown", 3);
  await expect(page.getByRole("status", { name: "Cost so far" })).toHaveText("2");
  await expect(labels(state(page), "backward")).toHaveText(["0", "0"]);

  await click(page, "ArrowRight", 4);
  await expect(sentence(page)).toContainText("from (0,0) to (−3,−3) has 4 forward edges and 2 backward edges");
  await expectAccessible(page);
  await click(page, "ArrowRight", 1);
  await expect(labels(state(page), "cancellation")).toHaveText(["cancel 1", "cancel 1"]);
  await expect(labels(state(page), "flow")).toHaveText(["1", "1", "1", "1"]);
  await click(page, "ArrowRight", 3);
  await expect(labels(state(page), "caption")).toHaveText("flow cost 4 = dual value 4");
  await click(page, "PageUp", 1);
  await expect.poll(() => linkOf(page)).toMatchObject({ step: "10", pairs: "-2,-2:-1,-1" });
});

test("a link reopens at the same step, with the same choices", async ({ page, context }) => {
  await open(page, "v=1&example=butterfly");
  await button(page, "Step by step").click();
  await page.getByRole("slider", { name: "Step" }).fill("5");
  await page.getByRole("group", { name: "Excesses" }).getByRole("button", { name: /^source/, pressed: false }).first().click();
  await settled(page);
  await click(page, "PageDown", 3);
  await expect.poll(() => linkOf(page).step).toBe("9");

  const reopened = await context.newPage();
  await reopened.goto(page.url());
  await expect(sentence(reopened)).toHaveText(await sentence(page).innerText());
  expect(await state(reopened).getByRole("group").innerHTML()).toBe(await state(page).getByRole("group").innerHTML());
  await button(page, "Table").click();
  await expect(page.getByRole("table", { name: "Residual network" })).toContainText("back ≤");
  await expectAccessible(page);
});

test("Space plays to the certificate, and a step by hand pauses", async ({ page }) => {
  await open(page, "v=1&example=iterated&r=2&row=2&coset=2,1&step=0");
  await page.keyboard.press("Space");
  await expect(currentLine(page)).toContainText("Dijkstra");
  await button(page, "Last step").click();
  await button(page, "Previous step").click();
  await button(page, "Previous step").click();
  await button(page, "Play").click();
  await expect(labels(state(page), "caption").last()).toHaveText("flow cost 6/16 = dual value 6/16");
  await expect(button(page, "Play")).toBeVisible();
});

test.describe("on a phone", () => {
  test.use({ hasTouch: true, viewport: { width: 360, height: 740 } });

  test("a subproblem is picked and played by touch", async ({ page }) => {
    await open(page, "v=1&example=iterated&r=2");
    await page.getByRole("button", { name: /^ε = \(2,1\), row ∇₂/ }).tap();
    await button(page, "Step by step").tap();
    await page.touchscreen.tap(...(await middle(mark(state(page), "source +3/16 at (−1,0)"))));
    await expect(sentence(page)).toContainText("the source (−1,0), which has 3/16");
    for (let step = 0; step < 4; step++) await button(page, "Next step").tap();
    await expect(page.getByRole("status", { name: "Cost so far" })).toHaveText("3/16");
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  });
});
