// Prints the median time in Chromium from a change of a 50-step proof until its figure is laid out.
// Usage: node editor.mjs PAGE, where the page has one exercise with the goal `p, q |- p`.
import { execFileSync } from "node:child_process";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";

const browser = await chromium.launch({ executablePath: execFileSync("which", ["chromium"], { encoding: "utf8" }).trim() });
const page = await browser.newPage();
await page.goto(pathToFileURL(process.argv[2]).href);
const [whole, checker] = await page.evaluate(async () => {
  const steps = ["1. p, q |- p (Ax)."];
  for (let n = 2; n < 47; n += 3) {
    steps.push(`${n}. p, q |- q (Ax).`, `${n + 1}. p, q |- p & q (I&) ${n - 1},${n}.`, `${n + 2}. p, q |- p (E&1) ${n + 1}.`);
  }
  steps.push("47. p, q |- q (Ax).", "48. p, q |- q & p (I&) 47,46.", "49. p, q |- (q & p) & p (I&) 48,46.", "50. p, q |- p (E&2) 49.");
  const right = steps.join("\n");
  const [input, result] = ["textarea", ".lap-result"].map((selector) => document.querySelector(selector));

  // The last request and its worker, so that the checker can be timed apart from the page.
  let last;
  const post = Worker.prototype.postMessage;
  Worker.prototype.postMessage = function (request) {
    last = { worker: this, request };
    post.call(this, request);
  };
  async function askAgain() {
    await new Promise((later) => setTimeout(later, 100));
    const start = performance.now();
    await new Promise((answered) => Object.assign(last.worker, { onmessage: answered }).postMessage(last.request));
    return performance.now() - start;
  }

  async function time(text, status) {
    await new Promise((later) => setTimeout(later, 100));
    const start = performance.now();
    await new Promise((drawn) => {
      document.addEventListener("lap-figures", drawn, { once: true });
      input.value = text;
      input.dispatchEvent(new Event("input"));
    });
    result.getBoundingClientRect();
    if (!result.closest(`[data-status=${status}]`)) throw new Error(result.textContent);
    return performance.now() - start;
  }

  const times = [[], []];
  for (let run = 0; run < 21; run++) {
    
    times[0].push(await time(right.replace("(E&1) 24", "(E&2) 24"), "wrong"), await time(right, "correct"));
    times[1].push(await askAgain());
  }
  return times.map((all) => all.sort((a, b) => a - b)[all.length >> 1].toFixed(1));
});
await browser.close();
console.log(`a 50-step proof, checked and laid out: ${whole} ms, of which checking and writing its HTML: ${checker} ms`);
