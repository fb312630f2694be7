// Higher orders, other differences, matrix masks and starting masks.
import type { Locator, Page } from "@playwright/test";
import { expect, expectAccessible, linkOf, open, test, visit } from "./support";
import { button, norm } from "./support/editor";
import { figure, labels, mark, pointAt } from "./support/picture";

/** The difference mask that the paper prints for its iterated example. */
const PRINTED = `[1 + z1 + 2*z1*z2 + 2*z1^2*z2 + z1^2*z2^2 + z1^3*z2^2, 0;
  -z2 + z2^2 - z1^2*z2^2 + z1^2*z2^3, 1 + 2*z1 + z1^2 + 2*z1^2*z2 + 2*z1^3*z2]/4`;

function stepper(page: Page, name: string): Locator {
  return page.getByRole("spinbutton", { name, exact: true });
}

function comparison(page: Page): Locator {
  return page.getByRole("status", { name: "Comparison" });
}

test("the box spline has 3/8 at order 2, drawn as stencils that are linked to B*", async ({ page }) => {
  await open(page, "v=1&example=box-133");
  await stepper(page, "Order k").press("ArrowUp");
  await expect(norm(page)).toHaveText("3/8");
  await expect(page.locator(".readout")).toContainText("no longer a flow");
  await expect(labels(figure(page), "caption").last()).toContainText("3/8");
  await button(page, "Worst data").click();
  await expect(labels(figure(page), "potential").first()).toBeVisible();
  await expectAccessible(page);
  await page.getByRole("tab", { name: "B*" }).click();
  const grid = figure(page, "B* as a grid");
  await expect(grid).toBeVisible();
  await pointAt(mark(figure(page), /^stencil/).last());
  await expect(grid.locator("[data-lit]")).toHaveCount(1);
});

test("stencils of order 3 that overlap are drawn small, and light their vertices", async ({ page }) => {
  await open(page, "v=1&example=loop&k=3");
  await expect(page.locator(".readout")).toContainText("drawn small");
  await pointAt(mark(figure(page), /^stencil ∇₁²∇₂/).first());
  await expect(figure(page).locator("[data-lit]:not([data-role=stencil])")).toHaveCount(6);
});

test("the butterfly has 7/32 with three directions, picked or typed", async ({ page }) => {
  await open(page, "v=1&example=butterfly&k=2&r=2");
  await page.getByText("Differences and window").click();
  await button(page, "three directions").click();
  await expect(norm(page)).toHaveText("7/32");
  await button(page, "custom").click();
  const rows = page.getByLabel("Rows of differences");
  await rows.fill("(1,0) (1,0)\n(0,1) (0,1)");
  await expect(page.getByRole("alert").first()).toContainText("∇₁∇₂");
  await rows.fill("(0,1) (1,1)\n(1,0) (1,1)\n(1,0) (0,");
  await expect(rows).toHaveAttribute("aria-invalid", "true");
  await rows.pressSequentially("1)");
  await expect(page.getByRole("alert")).toHaveCount(0);
  await expect(norm(page)).toHaveText("7/32");
  await stepper(page, "Margin").press("ArrowUp");
  await expect.poll(() => linkOf(page)).toMatchObject({ differences: "0,1:1,1;1:1,1;1:0,1", margin: "1" });
  await expectAccessible(page);
});

test("an order that the mask lacks names the sum rule, and is the last on offer", async ({ page }) => {
  await open(page, "v=1&example=chaikin&k=4");
  await expect(page.locator(".verdict")).toContainText("the mask has order 3");
  await expect(button(page, "Increase Order k")).toBeDisabled();
  await expect(labels(figure(page), "caption").last()).toHaveText("no stencils add up to this supply");
});

test("the matrix mask has 3/4, with a lattice for each component", async ({ page }) => {
  await open(page, "v=1&example=vector");
  await expect(norm(page)).toHaveText("3/4");
  await expect(labels(figure(page), "axis").filter({ hasText: "component" })).toHaveText(["component c₁", "component c₂"]);
  await expectAccessible(page);
  await stepper(page, "Level r").press("ArrowUp");
  await expect(norm(page)).toHaveText("7/16");
  await open(page, "v=1&example=hermite&k=2");
  await expect(page.getByText(/^The row/)).toHaveText("The row c₂ − p₂c₁ is c₂(β) − c₁(β) + c₁(β−1).");
});

test("the square of the printed mask costs 8/16 against 6/16, and a misprint in it is found", async ({ page }) => {
  await open(page, "v=1&example=iterated&r=2&row=2&coset=2,1");
  await button(page, "Compare").click();
  await expect(figure(page, "Starting d")).toBeVisible();
  await button(page, "Pasted").click();
  const pasted = page.getByLabel("Difference mask");
  await pasted.fill(PRINTED);
  await expect(comparison(page)).toContainText("This d costs 8/16 against 6/16");
  await expect(comparison(page)).toContainText("satisfies the identity");
  await expect(labels(figure(page, "Starting d"), "caption").last()).toContainText("8/16");
  await expectAccessible(page);
  await button(page, "Plain division").click();
  await button(page, "Pasted").click();
  await expect(pasted).toHaveValue(PRINTED);
  await pasted.fill(PRINTED.replace("-z2 +", "z2 +"));
  await expect(comparison(page)).toContainText("The identity fails in row 2");
});

test("the sign theorem is named where it applies", async ({ page }) => {
  await open(page, "v=1&example=shear&start=power");
  await expect(comparison(page)).toContainText("the sign theorem proves its cost 3/4 optimal");
});

test("a level too large, even from a link, leaves the page usable", async ({ page }) => {
  for (const keys of ["r=4000000000", "r=21", "k=99999", "margin=4000000000"]) {
    await open(page, `v=1&example=butterfly&${keys}`);
    await expect(page.getByRole("alert").first(), keys).toContainText("limit");
  }
  await visit(page, "v=1&example=butterfly&k=2&r=19&row=1&coset=12345,54321");
  await expect(labels(figure(page), "stencil").first()).toBeVisible();
  await button(page, "Cancel").click();
  await stepper(page, "Level r").fill("3");
  await expect(norm(page)).toHaveText("5/32");
});
