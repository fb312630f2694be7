import { readFileSync } from "node:fs";
import { expect, expectAccessible, open, test } from "./support";
import { button, cell } from "./support/editor";
import { exported, run, subflow, typeset, typesetInPaper } from "./support/files";

const ITERATED = "v=1&example=iterated&r=2&row=2&coset=2,1";

test("SVG is the picture on the screen, stands alone, and is what the command writes", async ({ page, site }, info) => {
  await open(page, ITERATED);
  const onScreen = await page.locator(".scene text").allTextContents();
  const { text } = await exported(page, "SVG");
  const file = await page.evaluate((svg) => {
    const parsed = new DOMParser().parseFromString(svg, "image/svg+xml");
    const texts = (selector: string): (string | null)[] => [...parsed.querySelectorAll(selector)].map((node) => node.textContent);
    return { errors: texts("parsererror"), labels: texts("text"), link: texts("metadata") };
  }, text);
  expect(file).toEqual({ errors: [], labels: onScreen, link: [page.url()] });
  expect(text).not.toContain("var(");
  subflow("figure", page.url(), "--base", site.url, "-o", "command.svg");
  expect(readFileSync(info.outputPath("command.svg"), "utf8")).toBe(text);
});

test("PNG holds the plot's pixels and its permalink", async ({ page }) => {
  await open(page, "v=1&example=twin-dragon-tile&view=limit&refine=10");
  const { bytes, path } = await exported(page, "PNG");
  expect(path).toMatch(/twin-dragon-tile-limit\.png$/);
  expect(bytes.includes(`Source\0\0\0\0\0${page.url()}`)).toBe(true);
  const picture = await page.evaluate(async (base64) => {
    const image = await createImageBitmap(await (await fetch(`data:image/png;base64,${base64}`)).blob());
    const context = new OffscreenCanvas(image.width, image.height).getContext("2d")!;
    context.drawImage(image, 0, 0);
    const at = (x: number, y: number): number[] => [...context.getImageData(x * image.width, y * image.height, 1, 1).data];
    return { width: image.width, corner: at(0, 0), middle: at(0.46, 0.5) };
  }, bytes.toString("base64"));
  expect(picture).toEqual({ width: 2160, corner: [255, 255, 255, 255], middle: [184, 48, 36, 255] });
});

for (const [what, fragment, shown] of [
  ["a flow", `${ITERATED}&layers=supplies,flow,paths,potentials`, "cost 6/16"],
  ["stencils", "v=1&example=butterfly&k=2", "cost"],
  ["a matrix mask", "v=1&example=vector", "cost"],
  ["B*", "v=1&example=shear&view=bstar", "1/4"],
  ["a curve", "v=1&example=four-point&view=limit&plot=quotients", "quotient"],
  ["a surface", "v=1&example=butterfly&view=limit&refine=4", "0.5"],
]) {
  test(`TikZ of ${what} compiles, and is what the command writes`, async ({ page, site }, info) => {
    await open(page, fragment);
    await expect(page.locator(".standing .headline")).toContainText("Converges");
    const { path, text } = await exported(page, "TikZ");
    expect(text).toContain(`% ${site.url}#v=1&`);
    expect(text).not.toContain("[U+");
    const pages = typeset(path);
    expect(pages).toHaveLength(1);
    expect(pages[0]).toContain(shown);
    subflow("figure", fragment, "--base", site.url, "-o", "command.tex");
    expect(readFileSync(info.outputPath("command.tex"), "utf8")).toBe(text);
  });
}

test("TikZ of the bounds compiles", async ({ page }) => {
  await open(page, "v=1&example=chaikin&view=regularity");
  await expect(page.getByText("Nothing can sharpen")).toBeVisible();
  expect(typeset((await exported(page, "TikZ")).path)[0]).toMatch(/ceiling.*k ?= ?1/s);
});

test("the steps compile to one Beamer overlay each, ending on the cost 4", async ({ page }) => {
  await open(page, "v=1&view=playground&preset=greedy&pairs=-2,-2:-1,-1;0,0:-3,-3");
  const { path, text } = await exported(page, "Beamer overlays");
  expect(text).toMatch(/^% http.*view=playground/m);
  expect(text).not.toContain("[U+");
  const pages = typeset(path);
  expect(pages).toHaveLength(12);
  expect(pages[10]).toMatch(/Step 10 of 11.*cancel/is);
  expect(pages[11]).toMatch(/cost 4/);
});

test("B* is written in four languages, each with the permalink", async ({ page }) => {
  await open(page, "v=1&example=shear");
  const json = JSON.parse((await exported(page, "JSON")).text) as object;
  expect(json).toEqual({ ...(JSON.parse(subflow("mask", "shear", "--json")) as object), norm: "3/4", link: page.url() });

  const latex = await exported(page, "LaTeX");
  expect(latex.text).toContain(`% ${page.url()}`);
  expect(typesetInPaper(latex.text)).toContain("z1");

  const matlab = await exported(page, "MATLAB");
  expect(matlab.path).toMatch(/shear_bstar_k1_r1\.m$/);
  expect(matlab.text).toContain(`% ${page.url()}`);

  const python = await exported(page, "Python");
  expect(python.text).toContain(`# ${page.url()}`);
  const program = `${python.text}\nprint(sum(B.values()).tolist())`;
  // Any B of this scheme sums to |det M| times the inverse of M, transposed.
  expect(JSON.parse(run(process.env.PYTHON ?? "python3", "-c", program))).toEqual([
    [2, 0],
    [-1, 2],
  ]);
});

test("the scheme file reads back, whatever its name holds", async ({ page }) => {
  const name = '<img src=x onerror=alert(1)> \\input{x} "%';
  await open(page, `v=1&name=${encodeURIComponent(name)}&symbol=w*(1%2Bz)%5E2&M=2&set=w:1/2`);
  const { path, text } = await exported(page, "Scheme file");
  expect(path).toMatch(/\/img-src-x-onerror-alert-1-input-x\.json$/);
  expect(JSON.parse(text)).toMatchObject({ version: 1, name, parameters: { w: "1/2" }, link: expect.stringContaining("#v=1&") });
  expect(JSON.parse(subflow("norm", path, "--json"))).toMatchObject({ norm: "1/2" });
  expect(typeset((await exported(page, "TikZ")).path)[0]).toContain("cost");
});

test("the certificates of the norm and of the verdict verify", async ({ page }) => {
  await open(page, "v=1&example=four-point&k=2&r=2");
  await expect(page.locator(".standing .headline")).toContainText("C¹");
  for (const item of ["Norm", "Verdict"]) {
    const { path, text } = await exported(page, item);
    expect(JSON.parse(text)).toMatchObject({ link: page.url() });
    expect(JSON.parse(subflow("verify", path, "--json"))).toMatchObject({ valid: true });
  }
});

test("what cannot be exported is explained, and the menu is accessible", async ({ page }) => {
  await open(page, "v=1&example=shear");
  await cell(page, 2, 1).fill("5");
  await button(page, "Export").click();
  await expectAccessible(page);
  await button(page, "MATLAB").click();
  await expect(page.locator(".notice")).toContainText(/There is no file to export: .*sum rules/);
  await expect(cell(page, 2, 1)).toHaveValue("5");
});
