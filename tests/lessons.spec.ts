import { readFileSync } from "node:fs";
import type { Locator, Page } from "@playwright/test";
import { expect, expectAccessible, linkOf, open, settled, test } from "./support";
import { button, cell, norm } from "./support/editor";
import { figure, labels } from "./support/picture";

interface Lesson {
  name: string;
  title: string;
  pages: { link: string; question?: { because: string } }[];
}

const LESSONS = JSON.parse(readFileSync("src/lessons/lessons.json", "utf8")) as Lesson[];

function band(page: Page): Locator {
  return page.getByRole("region", { name: "Lesson" });
}

/** Checks that a page shows its state and has an answer to its question. */
async function expectPage(page: Page, { name, pages }: Lesson, index: number): Promise<void> {
  await expect(band(page)).toContainText(`${index + 1} of ${pages.length}`);
  await expect.poll(() => linkOf(page).page ?? "1").toBe(String(index + 1));
  const { example, view } = Object.fromEntries(new URLSearchParams(pages[index]?.link));
  expect(linkOf(page)).toMatchObject({ lesson: name, ...(example && { example }), ...(view && { view }) });
  await expect(page.getByRole("tabpanel").locator("svg:not(.icon), canvas").first()).toBeVisible();
  await expect(page.getByRole("tabpanel").getByRole("alert")).toHaveCount(0);
  if (pages[index]?.question) {
    await button(page, "Show the answer").click();
    await expect(band(page).getByRole("status")).toContainText(/\d/);
  }
}

for (const lesson of LESSONS) {
  test(`the lesson “${lesson.title}” is walked to its end`, async ({ page }) => {
    await open(page);
    await button(page, "Lessons").click();
    await page.getByRole("button", { name: lesson.title }).click();
    await expectPage(page, lesson, 0);
    for (let index = 1; index < lesson.pages.length; index++) {
      await button(page, "Next page").click();
      await expectPage(page, lesson, index);
    }
    await expect(button(page, "Next page")).toHaveAttribute("aria-disabled", "true");
  });
}

test("an answer is compared exactly, however it is written", async ({ page }) => {
  await open(page, "v=1&lesson=square&page=2");
  for (const [answer, response] of [
    ["0.62", /^Not 31\/50/],
    ["five", /^Give a number/],
    ["10/16", /^Right\. It is 5\/8/],
  ] as const) {
    await page.getByLabel("Your answer").fill(answer);
    await page.keyboard.press("Enter");
    await expect(band(page).getByRole("status")).toHaveText(response);
  }
  await settled(page);
  await expectAccessible(page);
});

test("the page keeps its own results back until the question is answered", async ({ page }) => {
  await open(page, "v=1&lesson=supplies&page=2");
  const results = [norm(page), labels(figure(page), "caption").last(), page.locator(".optima"), page.locator(".sums")];
  for (const result of results) await expect(result).toBeHidden();
  await page.getByLabel("Your answer").fill("1/2");
  await page.keyboard.press("Enter");
  for (const result of results) await expect(result).toBeVisible();

  await open(page, "v=1&lesson=potentials");
  await expect(page.getByLabel("Your cost")).toBeVisible();
  await expect(page.getByLabel("Optimal cost")).toBeHidden();
  await open(page, "v=1&lesson=misprint&page=4");
  await expect(page.getByRole("region", { name: "Fixes" })).toBeVisible();
});

test("a remote alone reveals the answer, runs the player and turns the page", async ({ page }) => {
  await page.setViewportSize({ width: 1024, height: 768 });
  await open(page, "v=1&lesson=greedy&mode=present");
  await page.keyboard.press("PageDown");
  await expect(band(page).getByRole("status")).toContainText("It costs 8");
  await page.keyboard.press("PageDown");
  await expect.poll(() => linkOf(page)).toMatchObject({ page: "2", step: "5", mode: "present" });
  await settled(page);
  for (let step = 6; step <= 11; step++) {
    await page.keyboard.press("PageDown");
    await expect.poll(() => linkOf(page).step).toBe(String(step));
  }
  await page.keyboard.press("PageDown");
  await expect(band(page).getByRole("status")).toContainText("Only 4");
  await page.keyboard.press("PageDown");
  await expect(band(page)).toContainText("3 of 4");
});

test("a presented lesson brings in the mask when it talks about it", async ({ page }) => {
  await open(page, "v=1&lesson=misprint&mode=present");
  await expect(cell(page, 2, 2)).toHaveValue("3");
  await button(page, "Next page").click();
  await expect(cell(page, 2, 2)).toHaveCount(0);
  await button(page, "Leave the lesson").click();
  await expect(band(page)).toHaveCount(0);
});

test("a link to a lesson that does not exist says so", async ({ page }) => {
  await open(page, "v=1&lesson=<b>topology</b>");
  await expect(band(page)).toContainText("There is no lesson called “<b>topology</b>”.");
});
