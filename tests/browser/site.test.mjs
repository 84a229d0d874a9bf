// The frame of the site: the contents, the colour switch and the print view.
import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { dirname } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { phone, repository, useSite } from "./harness.mjs";

const site = useSite(repository);
const background = (page) => page.evaluate(() => getComputedStyle(document.body).backgroundColor);

test("the contents mark this page and lead to pages in other folders", async () => {
  const page = await site.open("course/truth");
  assert.match(await page.innerText("#lap-sidebar [aria-current]"), /Truth/);
  await page.click("#lap-sidebar >> text=Getting started");
  await page.waitForURL(/manual\/getting-started\.html$/);
  assert.equal(await page.innerText("h1"), "Getting started");
});

test("on a phone without JavaScript the drawer opens, closes and leads to a page", async () => {
  const page = await site.open("course/truth", { ...phone, javaScriptEnabled: false });
  assert.equal(await page.isVisible("#lap-sidebar"), false);
  await page.click(".open-contents");
  assert.equal(await page.isVisible("#lap-sidebar"), true);
  await page.mouse.click(380, 400);
  assert.equal(await page.isVisible("#lap-sidebar"), false);
  await page.click(".open-contents");
  await page.frameLocator("#lap-sidebar iframe").getByText("Normal forms").click();
  await page.waitForURL(/course\/normal-forms\.html$/);
});

test("no page of the book scrolls sideways on a phone, with every view shown", async () => {
  const page = await site.open("index", { ...phone, javaScriptEnabled: false });
  for (const part of ["course", "manual"]) {
    const files = readdirSync(dirname(site.file(`${part}/any`))).filter((file) => file.endsWith(".html"));
    assert.ok(files.length > 0);
    for (const name of files.map((file) => `${part}/${file.slice(0, -".html".length)}`)) {
      await page.goto(pathToFileURL(site.file(name)).href);
      assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 390, name);
    }
  }
});

test("the switch overrides the system's colours, on later pages too", async () => {
  const dark = await background(await site.open("index", { colorScheme: "dark" }));
  const page = await site.open("index", { colorScheme: "light" });
  assert.notEqual(await background(page), dark);
  await page.click(".switch-theme");
  assert.equal(await background(page), dark);
  await page.click("[rel=next]");
  await page.waitForURL(/course\//);
  assert.equal(await background(page), dark);
  assert.equal(await page.getAttribute(".switch-theme", "aria-pressed"), "true");
});

test("a printed page is black on white, without the navigation", async () => {
  const page = await site.open("course/truth");
  await page.click(".switch-theme");
  await page.emulateMedia({ media: "print" });
  assert.equal(await background(page), "rgb(255, 255, 255)");
  assert.equal(await page.locator(".bar:visible, #lap-sidebar:visible, .turn:visible").count(), 0);
});
