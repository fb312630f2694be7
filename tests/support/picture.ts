import type { Locator, Page } from "@playwright/test";

export function figure(page: Page, name = "Lattice picture"): Locator {
  return page.getByRole("figure", { name, exact: true });
}

/** A vertex, an edge or an entry of a picture, by the words that describe it. */
export function mark(picture: Locator, name: string | RegExp): Locator {
  return picture.getByRole("img", { name, exact: true });
}

/** The labels that are drawn on the marks of one role, such as "flow". */
export function labels(picture: Locator, role: string): Locator {
  return picture.locator(`[data-role=${role}] > text`);
}

/** The middle of the area in which a mark answers the pointer. */
export async function middle(of: Locator): Promise<[number, number]> {
  await of.scrollIntoViewIfNeeded();
  return of.locator(".halo").evaluate((halo): [number, number] => {
    const { x, y, width, height } = halo.getBoundingClientRect();
    return [x + width / 2, y + height / 2];
  });
}

export async function pointAt(of: Locator): Promise<void> {
  await of.page().mouse.move(...(await middle(of)));
}

export async function press(of: Locator): Promise<void> {
  await of.page().mouse.click(...(await middle(of)));
}
