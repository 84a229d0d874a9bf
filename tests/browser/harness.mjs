// Builds a book with the real program and opens its pages in Chromium.
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { homedir, tmpdir } from "node:os";
import { delimiter, dirname, join, resolve } from "node:path";
import { after, afterEach, before } from "node:test";
import { fileURLToPath, pathToFileURL } from "node:url";
import assert from "node:assert/strict";
import axe from "axe-core";
import { chromium } from "playwright-core";

export const repository = fileURLToPath(new URL("../..", import.meta.url));
export const fixture = join(repository, "tests/browser/fixture");
export const chapters = ["proofs", "formulas", "commands", "mistakes"];
export const phone = { viewport: { width: 390, height: 800 } };

export const program = resolve(repository, process.env.LAP_DOC_BIN ?? "target/debug/lap-doc");

/** Runs `lap-doc`, and throws with its report unless it succeeds. */
export const lapDoc = (...words) => execFileSync(program, words, { encoding: "utf8", stdio: "pipe" });

/** A temporary folder with these files. */
export function writeBook(files) {
  const book = mkdtempSync(join(tmpdir(), "lap-doc-book-"));
  process.on("exit", () => rmSync(book, { recursive: true, force: true }));
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(book, path)), { recursive: true });
    writeFileSync(join(book, path), text);
  }
  return book;
}

/** A way to build a book with a real mdBook, which `scripts/install-test-tools` installs. */
export const mdbook = (version) => (book, folder) => {
  const cache = process.env.XDG_CACHE_HOME ?? join(homedir(), ".cache");
  const env = { ...process.env, PATH: dirname(program) + delimiter + process.env.PATH };
  execFileSync(join(cache, `lap-doc/mdbook-${version}/bin/mdbook`), ["build", book, "-d", folder], { env, stdio: "pipe" });
};
export const mdbookVersions = ["0.4.52", "0.5.4"];

/** Each WCAG 2.1 AA violation that axe finds in a page, or in the part that `scope` selects. */
export async function violations(page, scope = "html", without = []) {
  const rules = Object.fromEntries(without.map((rule) => [rule, { enabled: false }]));
  await page.evaluate(axe.source);
  const runOnly = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa"];
  const found = await page.evaluate(([part, options]) => window.axe.run(part, options), [scope, { runOnly, rules }]);
  return found.violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html}`));
}

function chromiumPath() {
  const found = process.env.PATH.split(delimiter).map((folder) => join(folder, "chromium")).find(existsSync);
  assert.ok(found, "these tests need `chromium` on the PATH");
  return found;
}

/** Gives a test file a built site and a browser. A script error on any page fails its test. */
export function useSite(book = fixture, build = (from, to) => lapDoc("build", from, "-d", to)) {
  const scratch = mkdtempSync(join(tmpdir(), "lap-doc-browser-"));
  const folder = join(scratch, "site");
  const errors = [];
  let browser;
  before(async () => {
    build(book, folder);
    browser = await chromium.launch({ executablePath: chromiumPath() });
  });
  afterEach(async () => {
    await Promise.all(browser.contexts().map((context) => context.close()));
    assert.deepEqual(errors.splice(0), []);
  });
  after(async () => {
    await browser?.close();
    rmSync(scratch, { recursive: true, force: true });
  });
  const file = (name) => join(folder, `${name}.html`);
  return {
    scratch,
    file,
    build,
    /** Opens a page by its name without `.html`; the options are those of a Playwright context. */
    async open(name, { hash = "", ...options } = {}) {
      const context = await browser.newContext({ viewport: { width: 1280, height: 900 }, ...options });
      const page = await context.newPage();
      page.on("pageerror", (error) => errors.push(error.message));
      await page.goto(pathToFileURL(file(name)).href + hash);
      await page.evaluate(() => document.fonts.ready);
      return page;
    },
  };
}

export function near(actual, expected, what, tolerance = 1) {
  assert.ok(Math.abs(actual - expected) <= tolerance, `${what}: ${actual} is not near ${expected}`);
}
