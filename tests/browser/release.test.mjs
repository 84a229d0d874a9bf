// The release's book, with its copied templates and theme, and the drafts that its readers have.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { repository, useSite } from "./harness.mjs";

const release = join(repository, "tests/release");
const site = useSite(join(release, "book"));
/** @type {Record<string, string>} */
const drafts = JSON.parse(readFileSync(join(release, "recorded/drafts.json"), "utf8"));

test("drafts of version 1 open in their exercises, and are judged", async () => {
  const page = await site.open("exercises");
  const top = new URL(".", page.url()).pathname;
  for (const [key, value] of Object.entries(drafts)) {
    await page.evaluate((entry) => localStorage.setItem(...entry), [key.replace("PATH", top), value]);
  }
  await page.reload();
  for (const [id, status] of Object.entries({ swap: "correct", double: "correct", model: "wrong" })) {
    await page.waitForSelector(`#${id}.lap-exercise[data-status=${status}]`);
    const { text } = JSON.parse(drafts[`lap-doc:answer:PATH:${id}`]);
    assert.equal(await page.inputValue(`#${id} textarea`), text);
  }
  assert.equal(await page.getAttribute("#cnf", "data-status"), "missing");
});

test("the copied scripts still fill the contents, and search", async () => {
  const page = await site.open("part/derivations");
  await page.waitForSelector("#lap-contents a[href$='exercises.html']", { state: "attached" });
  assert.equal(await page.getAttribute("html", "data-extra"), "loaded");
  await page.keyboard.press("/");
  await page.fill("#lap-search input", "reflexivity");
  await page.click("#lap-search li a");
  await page.waitForURL(/index\.html.*#/);
});
