// A second browser. Playwright drives only its own build of Firefox, so this one uses WebDriver BiDi.
import { writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import puppeteer, { type Browser, type Page } from "puppeteer-core";
import { expect, test } from "./support";

let firefox: Browser;

test.beforeAll(async () => {
  firefox = await puppeteer.launch({
    browser: "firefox",
    executablePath: process.env.FIREFOX ?? "/usr/bin/firefox-esr",
    defaultViewport: { width: 1440, height: 900 },
    timeout: 80_000,
  });
});

test.afterAll(() => firefox.close());

async function opened(address: string): Promise<Page> {
  const page = await firefox.newPage();
  await page.goto(address);
  return page;
}

function text(page: Page, selector: string): Promise<string | undefined> {
  return page.evaluate((wanted) => document.querySelector(wanted)?.textContent, selector);
}

test("Firefox computes 3/4, draws the flow and sets the mathematics", async ({ site }, info) => {
  const page = await opened(`${site.url}#v=1&example=shear&view=bstar&form=symbol`);
  await expect.poll(() => text(page, "[aria-label=Norm]")).toBe("3/4");
  await expect.poll(() => text(page, ".standing .headline")).toContain("Converges");
  await expect.poll(() => text(page, "[data-role=sink]")).toBe("−2");
  await expect.poll(() => text(page, ".view mfrac")).toBeTruthy();
  const set = await page.evaluate(async () => {
    await document.fonts.ready;
    const parts = (selector: string): DOMRect[] =>
      [...(document.querySelector(selector)?.children ?? [])].map((part) => part.getBoundingClientRect());
    const [[numerator, denominator], [base, index]] = [parts(".view mfrac"), parts(".view msub")];
    return {
      fractionIsStacked: numerator.bottom <= denominator.top + 1,
      indexIsSmallAndLow: index.bottom > base.bottom && index.left >= base.left + 1,
      hasMathsFont: [...document.fonts].some((face) => face.family.includes("Math") && face.status === "loaded"),
      fitsWindow: document.documentElement.scrollWidth <= innerWidth,
    };
  });
  writeFileSync(info.outputPath("firefox.png"), await page.screenshot());
  expect(set).toEqual({ fractionIsStacked: true, indexIsSmallAndLow: true, hasMathsFont: true, fitsWindow: true });
  await page.close();
});

test("Firefox runs subflow.html from a file, worker included", async () => {
  const page = await opened(`${pathToFileURL(resolve("dist/subflow.html")).href}#v=1&example=shear&view=limit`);
  await expect.poll(() => text(page, "[aria-label=Norm]")).toBe("3/4");
  await expect.poll(() => text(page, ".plot-caption")).toContain("from 0 to 1");
  await page.close();
});
