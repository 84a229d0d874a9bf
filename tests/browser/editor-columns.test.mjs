// An editor's Fitch rows get their widths from the checker, and must look like those of a page.
import assert from "node:assert/strict";
import { test } from "node:test";
import { near, useSite, writeBook } from "./harness.mjs";

const proofs = {
  forallx: "1 | (A ∧ B) ∧ ((C → D) ∧ (D → C))  PR\n2 | | E  AS\n3 | | A ∧ B  ∧E 1\n4 | E → (A ∧ B)  →I 2-3",
  lpl: "1 | ∀x P(x)\n  |---\n2 | | [c]\n  | |---\n3 | | P(c)  ∀ Elim: 1\n4 | ∀x P(x)  ∀ Intro: 2-3",
  "huth-ryan": "101 ∀x P(x)  premise\n102 | x0\n103 | P(x0)  ∀x e 101\n104 | P(x0) ∨ Q(x0)  ∨i1 103\n105 ∀x (P(x) ∨ Q(x))  ∀x i 102-104",
};
const chapters = Object.entries(proofs).map(([system, proof]) => [`content/${system}.md`, `~~~lap id=${system} editable system=${system}\n${proof}\n~~~\n`]);
const site = useSite(writeBook(Object.fromEntries(chapters)));

/** Where each formula and justification starts, from the corner of the first number. */
function places(list) {
  return list.evaluate((element) => {
    const corner = element.querySelector("[data-step] > b").getBoundingClientRect();
    const cells = [...element.querySelectorAll("[data-step] > :is(i, span)")].map((cell) => cell.getBoundingClientRect());
    return cells.map(({ left, top }) => ({ left: left - corner.left, top: top - corner.top }));
  });
}

for (const [system, proof] of Object.entries(proofs)) {
  test(`a typed proof stands as it does on a page (${system})`, async () => {
    const page = await site.open(system);
    const printed = await places(page.locator(`#${system} > .lap-body .lap-written`));
    await page.fill("textarea", `${proof} `);
    const typed = await places(page.locator(".lap-result .lap-written"));
    assert.equal(typed.length, 2 * proof.match(/^\d/gm).length);
    for (const [index, cell] of typed.entries()) {
      near(cell.left, printed[index].left, `the left of cell ${index}`);
      near(cell.top, printed[index].top, `the top of cell ${index}`);
    }
  });
}
