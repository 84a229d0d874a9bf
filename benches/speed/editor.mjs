// Prints the median time in Chromium from a change of a 50-step proof until its figure is laid out.
// Usage: node editor.mjs PAGE, where the page has one exercise with the goal `p, q |- p`.
import { execFileSync } from "node:child_process";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";

const browser = await chromium.launch({ executablePath: execFileSync("which", ["chromium"], { encoding: "utf8" }).trim() });
const page = await browser.newPage();
await page.goto(pathToFileURL(process.argv[2]).href);
const times = await page.evaluate(async () => {
  const steps = ["1. p, q |- p (Ax)."];
  for (let n = 2; n < 47; n += 3) {
    steps.push(`${n}. p, q |- q (Ax).`, `${n + 1}. p, q |- p & q (I&) ${n - 1},${n}.`, `${n + 2}. p, q |- p (E&1) ${n + 1}.`);
  }
  steps.push("47. p, q |- q (Ax).", "48. p, q |- q & p (I&) 47,46.", "49. p, q |- (q & p) & p (I&) 48,46.", "50. p, q |- p (E&2) 49.");
  const [input, result] = ["textarea", ".lap-result"].map((selector) => document.querySelector(selector));
  const all = [];
  for (let run = 0; run < 41; run++) {
    await new Promise((later) => setTimeout(later, 100));
    const drawn = new Promise((done) => new MutationObserver(done).observe(result, { childList: true }));
    const start = performance.now();
    input.value = `${steps.join("\n")} # ${run}`;
    input.dispatchEvent(new Event("input"));
    await drawn;
    if (!result.offsetHeight || !result.closest("[data-status=correct]")) throw new Error(result.textContent);
    all.push(performance.now() - start);
  }
  return all.sort((a, b) => a - b);
});
await browser.close();
console.log(`a 50-step proof, checked and drawn: ${times[20].toFixed(1)} ms`);
