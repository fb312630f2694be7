// Downloads, and the programs that read them.
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { basename, dirname, resolve } from "node:path";
import { test, type Locator, type Page } from "@playwright/test";
import { button } from "./editor";

export interface Saved {
  path: string;
  bytes: Buffer;
  text: string;
}

/** Chooses an item of the Export menu. */
export async function exported(page: Page, item: string): Promise<Saved> {
  await button(page, "Export").click();
  return saved(page, page.locator(".export").getByRole("button", { name: item, exact: true }));
}

/** Presses a button, and keeps the file under the name that the page gave it. */
export async function saved(page: Page, by: Locator): Promise<Saved> {
  const [download] = await Promise.all([page.waitForEvent("download"), by.click()]);
  const path = test.info().outputPath(download.suggestedFilename());
  await download.saveAs(path);
  const bytes = readFileSync(path);
  return { path, bytes, text: bytes.toString() };
}

/** The standard output of a program that must succeed, run in the test's own folder. */
export function run(program: string, ...args: string[]): string {
  return execFileSync(program, args, { cwd: test.info().outputPath(), encoding: "utf8" });
}

export function subflow(...args: string[]): string {
  return run(resolve(process.env.SUBFLOW ?? "target/debug/subflow"), ...args);
}

/** Typesets a piece of LaTeX as a paper would hold it. */
export function typesetInPaper(fragment: string): string {
  const path = test.info().outputPath("paper.tex");
  writeFileSync(path, `\\documentclass{article}\n\\usepackage{amsmath,amssymb}\n\\begin{document}\n${fragment}\n\\end{document}\n`);
  return typeset(path).join("");
}

/** Compiles a document with pdflatex, which must neither fail nor lose a sign, and reads its pages. */
export function typeset(path: string): string[] {
  const options = ["-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape", `-output-directory=${dirname(path)}`];
  let log: string;
  try {
    log = run("pdflatex", ...options, basename(path));
  } catch (error) {
    throw new Error(`pdflatex failed: ${String((error as { stdout?: string }).stdout ?? error).slice(-1500)}`);
  }
  const fault = /Missing character.*|Overfull \\[hv]box \(\d\d+.*/.exec(log + readFileSync(path.replace(/tex$/, "log"), "latin1"));
  if (fault) throw new Error(fault[0]);
  return run("pdftotext", path.replace(/tex$/, "pdf"), "-").split("\f").slice(0, -1);
}
