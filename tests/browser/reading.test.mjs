// Books in other languages, and books whose ids or rules meet the theme's.
import assert from "node:assert/strict";
import { test } from "node:test";
import { useSite, writeBook } from "./harness.mjs";

const ids = ["lap-main", "lap-sidebar", "lap-contents", "lap-search", "lap-card"];
const site = useSite(
  writeBook({
    "book.toml": "[book]\nsrc = 'content'\nlanguage = 'fa'",
    "content/a.md": "# منطق\n\nاگر `lap:!p -> q` و $a < b$ و `f(x);` درست باشد.\n\n~~~lap rule=Twice title=برهان\n1. p |- p (Ax).\n2. p |- p&p (I&) 1,1.\n~~~\n\n~~~rust\nlet x = 1;\n~~~",
    "content/b.md": "# Words\n\nThe Straße of Łukasiewicz, Peirce's law, Go\u0308del, Nguyễn, \"Cantor–Bernstein\" and مَنطِق.",
    "content/c.md": `# Lap main\n\n${ids.slice(1).map((id) => `~~~lap id=${id}\n1. p |- p (Ax).\n~~~\n`).join("\n")}`,
    "content/d.md": "~~~lap editable\n1. q |- q (Ax).\n~~~\n\n~~~lap rule=Late\n1. p |- p (Ax).\n2. p |- p|p (I|1) 1.\n~~~\n\n~~~lap editable\np\n~~~",
  }),
);

test("a Persian page runs from right to left, and its logic and code do not", async () => {
  const page = await site.open("a");
  const expected = { "main > p": "rtl", figcaption: "rtl", ".lap-formula": "ltr", math: "ltr", "p > code": "ltr", ".code": "ltr", ".lap-body": "ltr" };
  for (const [selector, direction] of Object.entries(expected)) {
    assert.equal(await page.$eval(selector, (part) => getComputedStyle(part).direction), direction, selector);
  }
});

test("search finds what is typed without accents or typographic marks, and marks what was written", async () => {
  const page = await site.open("a");
  await page.keyboard.press("/");
  const expected = { "Peirce's": "Peirce’s", Godel: "Gödel", strasse: "Straße", lukasiewicz: "Łukasiewicz", nguyen: "Nguyễn", '"Cantor-Bernstein"': "“Cantor–Bernstein”", "منطق": "مَنطِق" };
  for (const [query, written] of Object.entries(expected)) {
    await page.fill("dialog input", query);
    await page.waitForSelector("dialog [role=status]:has-text('result')");
    assert.ok((await page.locator("dialog mark").allTextContents()).includes(written), query);
  }
});

test("an author's ids keep their addresses, and the frame still works", async () => {
  const page = await site.open("c");
  await page.hover("figure [data-step]");
  for (const id of ids) {
    assert.equal(await page.locator(`[id=${id}]`).count(), 1, id);
    assert.ok(await page.isVisible(`main #${id}`), id);
  }
  assert.equal(await page.$eval("nav[popover]", (sidebar) => getComputedStyle(sidebar).position), "fixed");
  assert.equal(await page.locator("nav [aria-current]").count(), 1);
  await page.keyboard.press("/");
  await page.fill("dialog input", "Peirce");
  await page.waitForSelector("dialog mark");
});

test("an editable block may use the rules before it, and no later one", async () => {
  const page = await site.open("d");
  const [first, second] = await page.locator("figure[data-info]").all();
  for (const [figure, step, status] of [[first, "q&q (Twice)", "correct"], [first, "q|q (Late)", "wrong"], [second, "q|q (Late)", "correct"]]) {
    await figure.locator("textarea").fill(`1. q |- q (Ax).\n2. q |- ${step} 1.`);
    await figure.and(page.locator(`[data-status=${status}]`)).waitFor();
  }
});
