import { expect, expectAccessible, linkOf, open, test } from "./support";
import { button, norm } from "./support/editor";
import { figure, labels, mark, pointAt, press } from "./support/picture";

const ITERATED = "v=1&example=iterated&r=2&row=2&coset=2,1";

test("each layer is switched by itself and kept in the link", async ({ page }) => {
  await open(page, ITERATED);
  const picture = figure(page);
  await button(page, "Paths").click();
  await expect(picture.locator("[data-role=path]")).toHaveCount(3);
  await button(page, "Potentials").click();
  await expect(labels(picture, "potential")).toHaveCount(6);
  await button(page, "Flow").click();
  await expect(labels(picture, "flow")).toHaveCount(0);
  await expect.poll(() => linkOf(page).layers).toBe("supplies,paths,potentials");
  await button(page, "Table").click();
  await expect(page.getByRole("table", { name: "Edges" })).toContainText("(−1,0) → (−1,−1)3/16");
  await expectAccessible(page);
});

test("an edge and its entry of B* light each other, and an entry draws its own flow", async ({ page }) => {
  await open(page, "v=1&example=shear&view=bstar");
  const [grid, flow] = [figure(page, "B* as a grid"), figure(page)];
  const [edge, entry] = [mark(flow, "flow 1/4 from (0,0) to (0,−1)"), mark(grid, "B*₂₂(0,0) = 1/4")];
  await pointAt(edge);
  await expect(entry).toHaveAttribute("data-lit");
  await page.mouse.move(0, 0);
  await expect(page.locator("[data-lit]")).toHaveCount(0);
  await pointAt(entry);
  await expect(edge).toHaveAttribute("data-lit");
  await press(mark(grid, "B*₂₂(1,0) = 2/4"));
  await expect(page.getByRole("heading", { name: /^ε = \(1,0\), row ∇₂/ })).toBeVisible();
  await expectAccessible(page);

  await button(page, "Symbol").click();
  await button(page, "B*₂₂(1,0) = 2/4").hover();
  await expect(flow.locator("[data-lit]")).toHaveAttribute("aria-label", /^flow 2\/4 /);
  await expectAccessible(page);
});

test("a vertex names the entries of the mask behind it, and a path lights its edges", async ({ page }) => {
  await open(page, "v=1&example=shear");
  await pointAt(mark(figure(page), "sink −2/4 at (0,−1)"));
  await expect(page.locator(".readout")).toContainText("Sink −2/4 at (0,−1): −a(1,1) = −2/4");
  await page.getByRole("row", { name: "(−1,0) → (0,−1)" }).hover();
  await expect(figure(page).locator("[data-role=flow][data-lit]")).toHaveCount(2);
});

test("the picture zooms, pans and is walked by keyboard", async ({ page }) => {
  await open(page, "v=1&example=butterfly&r=2");
  const scene = figure(page).getByRole("group");
  const view = async (): Promise<number[]> => ((await scene.getAttribute("viewBox")) ?? "").split(" ").map(Number);
  const whole = await view();
  await button(page, "Zoom in").click();
  await expect.poll(async () => (await view())[2]).toBeCloseTo(whole[2] / 1.5, 1);
  const [left] = await view();
  await scene.dragTo(scene, { sourcePosition: { x: 200, y: 200 }, targetPosition: { x: 150, y: 200 } });
  await expect.poll(async () => (await view())[0]).toBeGreaterThan(left);
  await scene.press("0");
  await expect.poll(view).toEqual(whole);
  await scene.press("ArrowRight");
  await expect(figure(page).locator("[data-lit]")).toHaveCount(1);
});

test("thousands of subproblems are a heat map, worst first, and any one can be drawn", async ({ page }) => {
  await open(page, "v=1&example=butterfly&r=5");
  const first = page.getByRole("table", { name: "Subproblems, worst first" }).getByRole("button").first();
  await expect(first).toHaveText(await norm(page).innerText());
  await page.getByRole("img", { name: "Heat map of the subproblems" }).click({ position: { x: 1, y: 1 } });
  await expect(page.getByRole("heading", { name: /^ε = \(0,31\)/ })).toBeVisible();
  await page.getByLabel("Coset to draw").fill("(−1, 34)");
  await page.keyboard.press("Enter");
  await expect(page.getByRole("heading", { name: /^ε = \(31,2\)/ })).toBeVisible();
  await expectAccessible(page);
});

test("a failing mask gets the picture of a supply that cannot balance", async ({ page }) => {
  await open(page, "v=1&example=shear-misprint");
  await expect(page.locator(".verdict")).toContainText("Fails the sum rules");
  await expect(labels(figure(page), "caption").last()).toHaveText("the supplies sum to +1/4, not 0");
  await expect(labels(figure(page), "flow")).toHaveCount(0);
});

test("a window too large to label is a close-up that can be moved", async ({ page }) => {
  await open(page, "v=1&symbol=(1%2Bz)*(1%2Bz%5E200)/2&M=2");
  const closeUp = page.getByRole("group", { name: "Close-up" });
  const before = await closeUp.innerText();
  await page.getByRole("img", { name: "Map of the whole window" }).click();
  await expect(closeUp).not.toHaveText(before);
  await expect.poll(() => linkOf(page).centre).toMatch(/^-[45]\d$/);
});
