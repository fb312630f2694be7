// What `cargo xtask dist` writes, used as it is meant to be.
import { execFileSync } from "node:child_process";
import { copyFileSync, mkdirSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { expect, test } from "./support";
import { button, norm, symbolBox } from "./support/editor";
import { serve } from "./support/site";

test("subflow.html, alone in a folder and with the network off, computes 3/4", async ({ page, context }, info) => {
  const file = info.outputPath("on a stick.html");
  copyFileSync("dist/subflow.html", file);
  await context.setOffline(true);
  const requests: string[] = [];
  context.on("request", (request) => requests.push(request.url()));

  await page.goto(`${pathToFileURL(file).href}#v=1&symbol=1&M=2,1;0,2`);
  await symbolBox(page).fill("(1+z1)^2 (1+z1 z2)^2 / 4");
  await expect(norm(page)).toHaveText("3/4");
  expect(page.workers().length).toBeGreaterThan(0);
  await expect.poll(() => page.url()).toContain("z2");
  const faces = await page.evaluate(async () => (await Promise.all([...document.fonts].map((face) => face.load()))).length);
  expect(faces).toBe(4);

  const download = page.waitForEvent("download");
  await button(page, "Export").click();
  await button(page, "PNG").click();
  expect((await download).suggestedFilename()).toBe("subflow-flow.png");
  expect(requests.filter((url) => !/^(data|blob):/.test(url))).toEqual([pathToFileURL(file).href]);
});

test("the archive, unpacked under a static server, runs the app", async ({ browser }, info) => {
  const folder = info.outputPath("unpacked");
  mkdirSync(folder);
  execFileSync("tar", ["-xzf", "dist/subflow-site.tar.gz", "-C", folder]);
  const site = await serve(folder);
  const page = await browser.newPage();
  await page.goto(`${site.url}#v=1&example=shear`);
  await expect(norm(page)).toHaveText("3/4");
  await page.close();
  site.close();
});
