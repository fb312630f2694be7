import AxeBuilder from "@axe-core/playwright";
import { test as base, expect, type Page } from "@playwright/test";
import { serve, type Site } from "./site";

export { expect };

/** Every test also fails on an uncaught error, a panic, or a request that leaves the site. */
export const test = base.extend<{ faults: string[] }, { site: Site }>({
  site: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
    async ({}, use) => {
      const site = await serve("dist");
      await use(site);
      site.close();
    },
    { scope: "worker" },
  ],
  baseURL: ({ site }, use) => use(site.url),
  faults: [
    async ({ context, site }, use) => {
      const faults: string[] = [];
      context.on("weberror", (error) => faults.push(error.error().message));
      context.on("console", (message) => {
        if (message.text().includes("panicked")) faults.push(message.text());
      });
      context.on("request", (request) => {
        const url = request.url();
        if (/^https?:/.test(url) && !url.startsWith(site.url)) faults.push(`asked for ${url}`);
      });
      await use(faults);
      expect(faults).toEqual([]);
    },
    { auto: true },
  ],
});

/** Goes to a permalink, such as "v=1&example=butterfly", without waiting for its results. */
export async function visit(page: Page, fragment = ""): Promise<void> {
  await page.goto(fragment ? `./#${fragment}` : "./");
  await expect(page.getByRole("main")).toBeVisible();
}

/** Waits until no job is running. */
export async function settled(page: Page): Promise<void> {
  await expect(page.locator("[aria-busy=true]")).toHaveCount(0, { timeout: 60_000 });
}

/** Goes to a permalink and waits for its results. */
export async function open(page: Page, fragment = ""): Promise<void> {
  await visit(page, fragment);
  await settled(page);
}

/** The keys of the permalink that is now in the address bar. */
export function linkOf(page: Page): Record<string, string> {
  return Object.fromEntries(new URLSearchParams(new URL(page.url()).hash.slice(1)));
}

/** Runs axe-core on the page as it stands, in the light and the dark theme. */
export async function expectAccessible(page: Page): Promise<void> {
  for (const colorScheme of ["dark", "light"] as const) {
    await page.emulateMedia({ colorScheme, reducedMotion: "reduce" });
    const { violations } = await new AxeBuilder({ page }).analyze();
    const found = violations.flatMap(({ id, nodes }) =>
      nodes.map((node) => `${id}: ${node.html.slice(0, 160)} ${node.failureSummary ?? ""}`),
    );
    expect(found, `in the ${colorScheme} theme`).toEqual([]);
  }
}
