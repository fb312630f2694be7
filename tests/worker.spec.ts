import type { Page } from "@playwright/test";
import { expect, open, settled, test, visit } from "./support";
import { button, cell, norm, symbolBox } from "./support/editor";

/** Far more cosets than any machine solves during a test. */
const ENDLESS = "v=1&example=butterfly&r=14";

/** Garbles the next `count` requests for a norm, at which the engine panics. */
async function breakNorms(page: Page, count: number): Promise<void> {
  await page.evaluate((left) => {
    const original = Object.getOwnPropertyDescriptor(Worker.prototype, "postMessage")?.value as Worker["postMessage"];
    Worker.prototype.postMessage = function ([name, request]: [unknown, unknown]) {
      const isBroken = String(name).endsWith("SurveyJob") && left-- > 0;
      original.call(this, [name, isBroken ? new Uint8Array() : request]);
    };
  }, count);
}

test("a long job shows its progress, and Cancel ends its worker", async ({ page }) => {
  await visit(page, ENDLESS);
  const status = page.locator(".job-status", { hasText: "Solving the subproblems" });
  await expect(status.getByRole("progressbar")).toHaveAttribute("value", /^\d/);
  const running = page.workers();
  await status.getByRole("button", { name: "Cancel" }).click();
  await expect(status).toContainText("cancelled");
  await expect.poll(() => running.some((worker) => !page.workers().includes(worker))).toBe(true);
  await status.getByRole("button", { name: "Start again" }).click();
  await expect(status.getByRole("progressbar")).toBeVisible();
});

test("an edit cancels the running job", async ({ page }) => {
  await visit(page, ENDLESS);
  await expect(page.getByRole("progressbar", { name: "Solving the subproblems" })).toBeVisible();
  await symbolBox(page).fill("1+z1");
  await expect(page.getByText("Fails the sum rules", { exact: true })).toBeVisible();
  await settled(page);
  await expect(page.getByRole("progressbar")).toHaveCount(0);
});

test("an edit asks the analysis to give up, and the new mask gets its own verdict", async ({ page }) => {
  await open(page, "v=1&example=butterfly&effort=4");
  const standing = page.getByRole("region", { name: "Verdict", exact: true }).first();
  await expect(standing).toContainText("C¹");
  await symbolBox(page).fill("(1+z1)*(1+z2)");
  await expect(standing).toContainText("Diverges");
  await expect(page.getByText("The worker stopped")).toHaveCount(0);
});

test("a worker that crashes is restarted and finishes the job", async ({ page }) => {
  await open(page, "v=1&example=haar");
  await breakNorms(page, 1);
  await symbolBox(page).fill("(1+z)^2/2");
  await expect(page.getByText(/The worker stopped .* and was restarted/s)).toBeVisible();
  await expect(norm(page)).toHaveText("1/2");
});

test("a worker that crashes twice gives up, keeps the mask and can be tried again", async ({ page }) => {
  await open(page, "v=1&example=shear");
  await breakNorms(page, 2);
  await cell(page, 2, 1).fill("5");
  await expect(page.getByRole("alert").filter({ hasText: "The worker stopped again" })).toBeVisible();
  await expect(cell(page, 2, 1)).toHaveValue("5");
  await button(page, "Try again").click();
  await expect(page.getByText("Fails the sum rules", { exact: true })).toBeVisible();
});

test("a worker that fails to load says so, and loads once it can", async ({ page, context }) => {
  // The page asks for the script first, and each worker after it.
  let requests = 0;
  await context.route("**/subflow-app*.js", (route) => (requests++ ? route.abort() : route.continue()));
  await open(page, "v=1&example=shear");
  const status = page.locator(".job-status", { hasText: "The worker stopped again" });
  await expect(status.first().getByRole("alert")).toContainText("Your mask is kept");
  await expect(cell(page, 2, 1)).toHaveValue("4");
  await context.unrouteAll();
  for (const retry of await status.getByRole("button", { name: "Try again" }).elementHandles()) await retry.click();
  await expect(norm(page)).toHaveText("3/4");
});
