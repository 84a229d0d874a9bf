// Search, from `file://` and under a sub-path.
import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { readdirSync, statSync } from "node:fs";
import { createServer } from "node:http";
import { dirname, join } from "node:path";
import { test } from "node:test";
import { mdbook, phone, repository, useSite, violations, writeBook } from "./harness.mjs";

const site = useSite(
  writeBook({
    "content/a.md": "# Alpha\n\nGödel wrote 論理学の本 and <b>Логика</b>. Here `lap:p -> q & r` holds, with `<img src=x>`.\n\n## Later\n\nZebra crossing.",
    "content/x/b.md": "# Zebra\n\n```lap id=cases title=Cases\n1. s|s |- s|s (Ax).\n2. s|s, s |- s (Ax).\n3. s|s |- s (E|) 1,2,2.\n```\n\n`lap:forall x. !P(x)`",
  }),
);

async function found(page, query) {
  await page.fill("#lap-search input", query);
  await page.waitForSelector("#lap-search [role=status]:has-text('result')");
  return page.locator("#lap-search a").evaluateAll((links) => links.map((link) => link.href.split("/").pop()));
}

test("the index is loaded on first use, and finds words, rules and formulas in any spelling", async () => {
  const page = await site.open("x/b");
  assert.equal(await page.locator("script[src*=search]").count(), 0);
  await page.keyboard.press("/");
  const expected = {
    "a.html#alpha": ["godel", "論理", "ЛОГИКА", "p->q", "p IMPLIES (q /\\ r)", "q&r", "wrote holds", "<img"],
    "b.html#cases": ["E|", "eor", "E∨", "s \\/ s |- s", "cases"],
    "b.html#zebra": ["forall x. ~P(x)"],
  };
  for (const [address, queries] of Object.entries(expected)) {
    for (const query of queries) assert.deepEqual(await found(page, query), [address], query);
  }
  for (const query of ["q->p", "wrote crossing", "(*[", "constructor"]) assert.deepEqual(await found(page, query), [], query);
  await found(page, "p->q");
  assert.equal(await page.innerText("#lap-search mark"), "p→(q");
  assert.equal(await page.locator("#lap-search img").count(), 0);
});

test("the keyboard opens it, moves through the results and follows one", async () => {
  const page = await site.open("a", phone);
  await page.keyboard.press("s");
  assert.deepEqual(await found(page, "zebra"), ["b.html#zebra", "a.html#later"]);
  assert.deepEqual(await violations(page), []);
  for (const key of ["ArrowDown", "ArrowDown", "Enter"]) await page.keyboard.press(key);
  await page.waitForURL(/a\.html#later$/);
  await page.click(".open-search");
  await page.keyboard.press("Escape");
  assert.equal(await page.isVisible("#lap-search"), false);
});

test("under a sub-path every file is found, and the results stay under it", async (t) => {
  const missed = [];
  const server = createServer(async ({ url }, response) => {
    const bytes = await readFile(join(dirname(site.file("a")), url.replace(/^\/some\/path\/|^/, (top) => (top ? "" : "gone")))).catch(() => void missed.push(url));
    response.writeHead(bytes ? 200 : 404, url.endsWith(".css") ? { "content-type": "text/css" } : {}).end(bytes);
  });
  await new Promise((ready) => server.listen(0, "127.0.0.1", ready));
  t.after(() => server.close().closeAllConnections());
  const page = await site.open("a");
  await page.goto(`http://127.0.0.1:${server.address().port}/some/path/x/b.html`);
  await page.click(".open-search");
  await found(page, "crossing");
  await page.keyboard.press("Enter");
  await page.waitForURL(/\/some\/path\/a\.html#later$/);
  assert.deepEqual(missed, []);
});

test("the course's index is at most a third of mdBook's", () => {
  const [ours, theirs] = [join(site.scratch, "ours"), join(site.scratch, "theirs")];
  site.build(repository, ours);
  mdbook("0.5.4")(repository, theirs);
  const index = readdirSync(theirs).find((name) => name.startsWith("searchindex"));
  assert.ok(3 * statSync(join(ours, "lap-theme/search-index.js")).size <= statSync(join(theirs, index)).size);
});
