import type { Locator, Page } from "@playwright/test";

/** The field of the mask's entry at these coordinates. */
export function cell(page: Page, ...at: number[]): Locator {
  return page.getByRole("textbox", { name: `a(${at.join(",")})`, exact: true });
}

export function symbolBox(page: Page): Locator {
  return page.getByRole("textbox", { name: "Symbol", exact: true });
}

export function button(page: Page, name: string): Locator {
  return page.getByRole("button", { name, exact: true });
}

export function cosetSums(page: Page): Locator {
  return page.getByRole("list", { name: "Coset sums" }).getByRole("listitem");
}

/** The norm in the verdict. */
export function norm(page: Page): Locator {
  return page.getByLabel("Norm", { exact: true });
}

/** The grid as it is drawn, top row first: "· 1 2; 1 2 ·". */
export function drawn(page: Page): Promise<string> {
  return page.getByRole("grid", { name: "Entries of the mask" }).evaluate((grid) =>
    [...grid.querySelectorAll("tr:has(input)")]
      .map((row) => [...row.querySelectorAll("input")].map((input) => input.value || "·").join(" "))
      .join("; "),
  );
}
