// Measures the site in dist/: `npm run bench`. Each figure is a line "browser<TAB>what<TAB>value<TAB>unit".
import { readdirSync, readFileSync } from "node:fs";
import { brotliCompressSync, gzipSync } from "node:zlib";
import type { Locator, Page } from "@playwright/test";
import { expect, open, settled, test } from "../support";
import { cell } from "../support/editor";
import { subflow } from "../support/files";

/** Norms to compare with the command on one thread, as the keys of a permalink. */
const NORMS = ["example=butterfly&k=1&r=11", "example=butterfly&k=2&r=9"];
const KEYSTROKES = 45;
const ROUNDS = 5;

function report(what: string, value: number, unit: string): void {
  console.log(`\nbrowser\t${what}\t${value.toFixed(unit === "×" ? 1 : 0)}\t${unit}`);
}

function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/** Polls with little work, since a search by Playwright's locators is itself a task of the main thread. */
async function analysed(page: Page): Promise<void> {
  const isDone = (): boolean => /Keep going|Nothing can|at its limits/.test(document.querySelector(".search")?.textContent ?? "");
  await page.waitForFunction(isDone, null, { polling: 100, timeout: 120_000 });
}

test("first load", async ({ page, context }) => {
  const bodies = new Map<string, Buffer>();
  context.on("response", (response) => {
    if (response.url().startsWith("http") && !bodies.has(response.url())) {
      const path = new URL(response.url()).pathname.replace(/^.*\/subdivision\//, "");
      bodies.set(response.url(), readFileSync(`dist/${path || "index.html"}`));
    }
  });
  await open(page);
  await page.evaluate(() => Promise.all([...document.fonts].map((face) => face.load())));
  const files = [...bodies.values()];
  const total = (compress: (file: Buffer) => Buffer): number => files.reduce((sum, file) => sum + compress(file).length, 0);
  report("first load, gzip -9", total((file) => gzipSync(file, { level: 9 })) / 1000, "kB");
  report("first load, brotli", total((file) => brotliCompressSync(file)) / 1000, "kB");
});

/** Retypes the last digit of 1/16 in a field, and times each new picture. */
async function keystrokes(page: Page, field: Locator, where: string): Promise<void> {
  await field.fill("1/16");
  const times: number[] = [];
  for (const digit of "789".repeat(KEYSTROKES / 3)) {
    await field.press("Shift+ArrowLeft");
    const drawn = await page.evaluateHandle(() => ({
      time: new Promise<number>((done) => {
        const picture = (): string | null | undefined => document.querySelector(".flow-view:not(.stale) .scene")?.ariaLabel;
        const before = picture();
        let start = 0;
        addEventListener("keydown", (event) => (start = event.timeStamp), { once: true, capture: true });
        const observer = new MutationObserver(() => {
          if (!picture() || picture() === before) return;
          observer.disconnect();
          // A task posted from a frame's callback runs once that frame is laid out and painted.
          requestAnimationFrame(() => setTimeout(() => done(performance.now() - start)));
        });
        observer.observe(document.body, { subtree: true, attributes: true, childList: true });
      }),
    }));
    await page.keyboard.press(digit);
    times.push(await drawn.evaluate(({ time }) => time));
    await settled(page);
  }
  report(`keystroke to picture, butterfly, r = 2, ${where}, median`, median(times), "ms");
  report(`the worst of these ${KEYSTROKES}`, Math.max(...times), "ms");
}

test("keystroke in the mask", async ({ page }) => {
  await open(page, "v=1&example=butterfly&r=2");
  await keystrokes(page, cell(page, 1, 0), "one entry");
});

test("keystroke in a parameter", async ({ page }) => {
  await open(page, "v=1&example=butterfly-tension&r=2");
  await keystrokes(page, page.getByLabel("Value of w"), "the tension");
});

test("main thread during analysis", async ({ page }) => {
  const durations: number[] = [];
  for (let run = 0; run < ROUNDS; run++) {
    await open(page, "v=1&example=haar&view=regularity");
    await analysed(page);
    const tasks = await page.evaluateHandle(() => {
      const seen: number[] = [];
      new PerformanceObserver((list) => seen.push(...list.getEntries().map((task) => task.duration))).observe({ type: "longtask" });
      location.hash = "v=1&example=butterfly&view=regularity";
      return seen;
    });
    await page.waitForFunction(() => document.querySelector(".standing .headline")?.textContent.includes("Converges"), null, { polling: 100 });
    await analysed(page);
    durations.push(...(await tasks.jsonValue()));
    await page.goto("about:blank");
  }
  report(`main-thread tasks over 50 ms, opening and analysing the butterfly ${ROUNDS} times`, durations.length, "tasks");
  report("the longest of them", Math.max(0, ...durations), "ms");
});

test("smoothness class", async ({ page }) => {
  for (const file of readdirSync("crates/core/gallery")) {
    const { dilation } = JSON.parse(readFileSync(`crates/core/gallery/${file}`, "utf8")) as { dilation: unknown[] };
    if (dilation.length > 2) continue;
    const name = file.replace(".json", "");
    await open(page, "v=1&symbol=3&M=2");
    await analysed(page);
    const last = await page.evaluateHandle((example) => {
      const [start, change] = [performance.now(), { text: "", after: 0 }];
      new MutationObserver(() => {
        const text = document.querySelector(".standing > :not(.stale) > .headline")?.textContent ?? "";
        if (text !== change.text) Object.assign(change, { text, after: performance.now() - start });
      }).observe(document.body, { subtree: true, attributes: true, characterData: true, childList: true });
      location.hash = `v=1&example=${example}`;
      return change;
    }, name);
    await expect.poll(() => last.evaluate(({ text }) => text)).not.toBe("");
    await analysed(page);
    const { text, after } = await last.jsonValue();
    report(`final headline of ${name}: ${text}`, after, "ms");
    await page.goto("about:blank");
  }
});

test("engine", async ({ page }) => {
  // Times a norm from its request to its first output. The analysis is held back, to leave it a core.
  await page.addInitScript(() => {
    const post = Object.getOwnPropertyDescriptor(Worker.prototype, "postMessage")?.value as Worker["postMessage"];
    Worker.prototype.postMessage = function (message: [unknown, unknown]) {
      const [name, start, heard] = [String(message[0]), performance.now(), new AbortController()];
      const listen = ({ data: [reply] }: MessageEvent<Uint8Array>): void => {
        const isProgress = reply === 0;
        if (isProgress) return;
        document.body.dataset.norm = String(performance.now() - start);
        heard.abort();
      };
      if (name.endsWith("SurveyJob")) this.addEventListener("message", listen, heard);
      if (!name.endsWith("AnalysisJob")) post.call(this, message);
    };
  });
  for (const keys of NORMS) {
    const [times, native]: number[][] = [[], []];
    for (let run = 0; run < ROUNDS; run++) {
      await page.goto("about:blank");
      const start = performance.now();
      subflow("norm", `#v=1&${keys}`, "--threads", "1");
      native.push(performance.now() - start);
      await page.goto(`./#v=1&${keys}`);
      times.push(Number(await page.locator("body[data-norm]").getAttribute("data-norm", { timeout: 120_000 })));
    }
    report(`norm ${keys}`, median(times), "ms");
    report(`norm ${keys}, against the command`, median(times) / median(native), "×");
  }
});
