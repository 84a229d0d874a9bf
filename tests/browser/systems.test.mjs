// Exercises in a textbook's system and in a book's own, checked by the WebAssembly module.
import assert from "node:assert/strict";
import { test } from "node:test";
import { useSite, violations, writeBook } from "./harness.mjs";

const site = useSite(writeBook({
  "book.toml": `[book]\nsrc = 'content'\n[preprocessor.lap]\nsystem = 'forallx'
[preprocessor.lap.systems.ours]\nextends = 'forallx'\nrename = { '→E' = 'MP' }\nsymbols = { implies = '⊃' }\n`,
  "content/SUMMARY.md": "- [A](a.md)\n",
  "content/a.md": `# A\n
~~~lap exercise id=swap forbid=IP\nA ∧ B ∴ B ∧ A\n~~~\n
~~~lap exercise id=detach system=ours\nA → B, A ∴ B\n~~~\n
~~~lap rule=Twice\nA :PR\nA & A :&I 1, 1\n~~~\n
~~~lap id=play editable\nB :PR\nB :R 1\n~~~\n`,
}));
const reaches = (page, id, status) => page.waitForSelector(`#${id}[data-status=${status}]`);

test("a forallx exercise is solved line by line, with its own rules on the palette", async () => {
  const page = await site.open("a");
  await page.fill("#swap textarea", "A & B :PR\nB :&E 1\nA :&E 1\nB & A ");
  await page.waitForSelector("#swap [data-code=open-goal][data-line='4']");
  assert.deepEqual(await violations(page), []);
  assert.equal(await page.locator("#swap .lap-palette >> text='IP'").count(), 0);
  await page.click("#swap .lap-palette >> text='∧I'");
  await page.keyboard.type(" 2, 3");
  await reaches(page, "swap", "correct");
});

test("a book's own system reaches the checker", async () => {
  const page = await site.open("a");
  await page.fill("#detach textarea", "A ⊃ B :PR\nA :PR\nB :->E 1, 2");
  await page.waitForSelector("#detach [data-code=syntax][data-line='3']");
  await page.fill("#detach textarea", "A ⊃ B :PR\nA :PR\nB :MP 1, 2");
  await reaches(page, "detach", "correct");
});

test("an editable proof may use a rule that a Fitch proof gave", async () => {
  const page = await site.open("a");
  await page.fill("#play textarea", "B :PR\nB & B :Twice 1");
  await reaches(page, "play", "correct");
});
