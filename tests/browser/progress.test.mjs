// The reader's progress, and their answers on the way from one browser to another.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { dirname, join } from "node:path";
import { describe, test } from "node:test";
import { lapDoc, mdbook, mdbookVersions, phone, useSite, violations, writeBook } from "./harness.mjs";
import { repack } from "./zip.mjs";

const exercise = (attributes, goal) => `~~~lap exercise ${attributes}\n${goal}\n~~~\n\n`;
const files = {
  "book.toml": "[book]\nsrc = 'content'\n[preprocessor.lap]\n",
  "content/SUMMARY.md": "- [Prose](prose.md)\n- [Models](x/modèles.md)\n- [Test](test.md)\n",
  "content/prose.md": "# Prose\n",
  "content/x/modèles.md": `# Models\n\n${exercise("id=modèle task=model", "p & !q")}${exercise("id=Both task=model", "p & q")}`,
  "content/test.md": `# Test\n\n${exercise("id=quiz task=model feedback=syntax", "r")}`,
};
const book = writeBook(files);
lapDoc("install", book);

async function answer(page, id, text, status) {
  await page.fill(`[id="${id}"] textarea`, text);
  await page.waitForSelector(`[id="${id}"][data-status=${status}]`);
}
const counts = (page, chapter, count) => page.waitForSelector(`nav a:has-text("${chapter}") > .lap-progress:text-is("${count}")`, { state: "attached" });
const goTo = (page, name) => page.goto(page.url().replace(/\/site\/.*/, `/site/${name}.html`));
const states = (page) => page.locator(".lap-state").allTextContents();
const tells = (page, words) => page.waitForSelector(`#Both .lap-transfer-notice:has-text("${words}")`);

async function load(page, buffer) {
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), page.click("#Both >> text=Load answers")]);
  await chooser.setFiles({ name: "answers.zip", mimeType: "application/zip", buffer });
}

describe("on our site", () => {
  const site = useSite(book);

  test("progress shows on every page, and holds only for the draft and the exercise that were checked", async () => {
    const page = await site.open("x/modèles");
    await counts(page, "Models", "0/2");
    await answer(page, "modèle", "{p}", "correct");
    await answer(page, "Both", "{p}", "wrong");
    await counts(page, "Models", "1/2");
    const key = await page.evaluate(() => `lap-doc:answer:${new URL("..", location).pathname}:modèle`);
    assert.equal(await page.evaluate((name) => localStorage[name], key), '{"version":1,"text":"{p}"}');
    await goTo(page, "prose");
    await counts(page, "Models", "1/2");
    assert.equal(await page.locator("nav .lap-progress").count(), 2);
    await goTo(page, "lap-index");
    assert.deepEqual(await states(page), ["Accepted", "Not right yet", ""]);
    assert.deepEqual(await page.locator("main .lap-progress").allTextContents(), ["1/2", "0/1"]);
    assert.deepEqual(await violations(page), []);

    await page.evaluate((name) => (localStorage[name] = '{"version":1,"text":"{q}"}'), key);
    await page.reload();
    assert.deepEqual(await states(page), ["Started", "Not right yet", ""]);
    const changed = writeBook({ ...files, "content/x/modèles.md": files["content/x/modèles.md"].replace("p & q", "p | q") });
    site.build(changed, dirname(site.file("prose")));
    await page.reload();
    site.build(book, dirname(site.file("prose")));
    assert.deepEqual(await states(page), ["Started", "Started", ""]);
  });

  test("under feedback=syntax a right answer and a wrong one look alike, and no verdict is stored", async () => {
    const page = await site.open("test");
    for (const text of ["{r}", "{}"]) {
      await page.fill("textarea", text);
      await page.waitForSelector("#quiz [role=status]:not(:empty)");
      await counts(page, "Test", "1/1");
      await goTo(page, "lap-index");
      assert.deepEqual(await states(page), ["", "", "Answered"]);
      assert.deepEqual(await page.evaluate(() => Object.keys(localStorage).filter((key) => key.includes(":status:"))), []);
      await goTo(page, "test");
    }
  });

  test("the ZIP file is never empty, passes the gate, and brings answers and progress to another browser", async () => {
    const page = await site.open("x/modèles");
    let downloads = 0;
    page.on("download", () => downloads++);
    await page.click("#Both >> text=Download all answers");
    await tells(page, "no answers to download");
    await answer(page, "modèle", "{p}", "correct");
    await answer(page, "Both", "{p, q}", "correct");
    await goTo(page, "test");
    await page.fill("textarea", "{r}");
    const [download] = await Promise.all([page.waitForEvent("download"), page.click("text=Download all answers")]);
    assert.equal(downloads, 1);
    execFileSync("unzip", ["-q", await download.path(), "-d", site.scratch], { env: { ...process.env, LC_ALL: "C.UTF-8" } });
    const report = JSON.parse(lapDoc("check", book, "--answers", join(site.scratch, "answers"), "--format", "json"));
    assert.deepEqual(report.diagnostics, []);

    // The models are on another page, so their verdicts can only come from the file.
    const other = await site.open("test");
    const [chooser] = await Promise.all([other.waitForEvent("filechooser"), other.click("text=Load answers")]);
    await chooser.setFiles(await download.path());
    await other.waitForSelector("text=Loaded 3 answers.");
    assert.equal(await other.inputValue("textarea"), "{r}");
    await counts(other, "Models", "2/2");
  });

  test("an archive from macOS or Windows loads, and replaces a draft only when told to", async () => {
    const page = await site.open("x/modèles", phone);
    const fromMac = [["mine/", ""], ["mine/mode\u0300le.lap", "{p}"], ["__MACOSX/mine/._Both.lap", "\0"], ["mine/.progress.json", "{"], ["mine/old.lap", "p"]];
    await load(page, repack(fromMac));
    await tells(page, "Loaded 1 answer. Left out, since this book has no such exercise: old.lap.");
    await page.waitForSelector("#modèle[data-status=correct]");

    const fromWindows = repack([[Buffer.from("answers\\mod\x8ale.lap", "latin1"), "\ufeff{q}\r\n"], ["answers\\BOTH.lap.txt", Buffer.from("\ufeff{p, q}", "utf16le")]]);
    const choices = [
      ["Cancel", "Nothing was changed.", ["{p}", ""]],
      ["Keep mine", "Loaded 1 answer. Kept yours for: modèle.", ["{p}", "{p, q}"]],
      ["Replace mine", "Loaded 2 answers.", ["{q}\n", "{p, q}"]],
    ];
    for (const [choice, words, texts] of choices) {
      await load(page, fromWindows);
      await tells(page, "You have other answers here than the file has for: modèle.");
      if (choice === "Cancel") assert.deepEqual(await violations(page), []);
      assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 390);
      await page.getByRole("button", { name: choice }).click();
      await tells(page, words);
      assert.deepEqual(await page.locator("textarea").evaluateAll((boxes) => boxes.map((box) => box.value)), texts);
    }
  });

  test("an empty file is no rival to an answer, whether it comes before or after it", async () => {
    const page = await site.open("x/modèles");
    await load(page, repack([["old/Both.lap", ""], ["answers/Both.lap", "{p, q}"], ["spare/Both.lap", "\n"]]));
    await tells(page, "Loaded 1 answer.");
    assert.deepEqual(await page.locator("textarea").evaluateAll((boxes) => boxes.map((box) => box.value)), ["", "{p, q}"]);
  });

  test("a bad file is told what is wrong with it, and changes nothing", async () => {
    const page = await site.open("x/modèles");
    const entries = [["Both.lap", "{p, q}"]];
    const corrupt = repack(entries);
    corrupt[44] ^= 1;
    const cases = [
      [Buffer.from("{p, q}"), "not a ZIP file"],
      [corrupt, "is damaged"],
      [repack(entries).subarray(0, 60), "only a part of one"],
      [repack(entries).subarray(50), "is damaged"],
      [repack(entries, { flags: 9 }), "has a password"],
      [repack(entries, { method: 14 }), "packed in a way"],
      [repack([["Both.lap", Buffer.alloc(20_000_001)]]), "too large"],
      [repack([["notes.txt", "hello"]]), "has no answers"],
      [repack([["ann/Both.lap", "{p}"], ["bob/Both.lap", "{q}"]]), "several answers for each: Both."],
    ];
    for (const [buffer, words] of cases) {
      await load(page, buffer);
      await tells(page, words);
    }
    assert.deepEqual(await page.evaluate(() => Object.keys(localStorage)), []);
  });
});

for (const version of mdbookVersions) {
  describe(`under mdBook ${version}`, () => {
    const site = useSite(book, mdbook(version));

    test("the sidebar has the progress on a page without blocks, and once on the print page", async () => {
      const page = await site.open("x/modèles");
      await answer(page, "modèle", "{p}", "correct");
      for (const name of ["prose", "print"]) {
        await goTo(page, name);
        await counts(page, "Models", "1/2");
        assert.equal(await page.locator(".lap-progress").count(), 2);
      }
    });
  });
}
