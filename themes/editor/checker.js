// Runs the WebAssembly checker in a worker, so that no input can freeze the page.
/* exported askChecker, siteTop */

/** @typedef {{status: string, html: string} | {failure: string}} Answer */
/** @typedef {{info: string, budget: number, system: string, lemmas: string, imports: string, given: string, typed: string}} CheckRequest */
/** @typedef {{request: CheckRequest, done: (answer: Answer) => void}} Job */

/** Milliseconds that a check may take, and that it may hold up a newer text of the same editor. */
const [PATIENCE, GRACE] = [15000, 300];
const TOO_HEAVY = "This is too large to check in the browser. The lap-doc program can check it.";

// On our own site this script has an address. In an mdBook page it is inline.
const ownAddress = /** @type {HTMLScriptElement} */ (document.currentScript).src;
const siteTop = new URL(ownAddress ? ".." : typeof path_to_root === "string" ? `${path_to_root}.` : ".", ownAddress || location.href);

/** The worker's whole program. Its first message is the module, and the others are requests. */
function work() {
  /** @type {Promise<WebAssembly.WebAssemblyInstantiatedSource>} */
  let ready;
  onmessage = async ({ data }) => {
    if (typeof data !== "string") return void (ready = WebAssembly.instantiate(/** @type {ArrayBuffer} */ (data)));
    try {
      const { memory, buffer, respond } = /** @type {any} */ ((await ready).instance.exports);
      /** Making room may move the memory, so that comes first. @param {number} length */
      const view = (length) => ((at) => new Uint8Array(memory.buffer, at >>> 0, length))(buffer(length));
      const request = new TextEncoder().encode(data);
      view(request.length).set(request);
      postMessage(new TextDecoder().decode(view(respond())));
    } catch {
      postMessage(null);
    }
  };
}

/** A page on `file://` can load a script but fetch nothing. @returns {Promise<ArrayBuffer>} */
async function loadModule() {
  /** @type {string} */
  const packed = await new Promise((resolve, reject) => {
    document.addEventListener("lap-checker", (event) => resolve(/** @type {CustomEvent} */ (event).detail), { once: true });
    const src = new URL("lap-checker.js", ownAddress || siteTop).href;
    document.head.append(Object.assign(document.createElement("script"), { src, onerror: reject }));
  });
  const bytes = Uint8Array.from(atob(packed), (character) => character.charCodeAt(0));
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
}

/** The newest job of each editor that waits. @type {Map<object, Job>} */
const waiting = new Map();
/** @type {Promise<ArrayBuffer> | null} */
let moduleBytes = null;
/** @type {Worker | null} */
let worker = null;
let busy = false;

/** A request as JSON. Each text is normalized on its own, or an accent could join the `n` of an escaped
 * line end. Half of a surrogate pair is no character, and the checker would refuse it.
 * @param {CheckRequest} request */
function toJson(request) {
  return JSON.stringify(request, (_, value) => (typeof value === "string" ? value.replace(/\p{Surrogate}/gu, "\ufffd").normalize("NFC") : value));
}

/** @type {(owner: object, request: CheckRequest) => Promise<Answer | null>} */
async function run(owner, request) {
  try {
    const bytes = await (moduleBytes ??= loadModule());
    if (!worker) (worker = new Worker(URL.createObjectURL(new Blob([`(${work})()`], { type: "text/javascript" })))).postMessage(bytes);
  } catch {
    moduleBytes = null;
    return { failure: "The checker could not be loaded. Your text is still here." };
  }
  const [running, start] = [worker, performance.now()];
  let timer = 0;
  /** @type {string | null} */
  const reply = await new Promise((resolve) => {
    running.onmessage = ({ data }) => resolve(data);
    running.onerror = () => resolve(null);
    timer = setInterval(() => performance.now() - start > (waiting.has(owner) ? GRACE : PATIENCE) && resolve(null), GRACE);
    running.postMessage(toJson(request));
  });
  clearInterval(timer);
  if (reply === null) {
    running.terminate();
    worker = null;
    return waiting.has(owner) ? null : { failure: TOO_HEAVY };
  }
  return JSON.parse(reply);
}

/** Checks a text, unless its owner sends a newer one first. @type {(owner: object, job: Job) => Promise<void>} */
async function askChecker(owner, job) {
  waiting.set(owner, job);
  if (busy) return;
  busy = true;
  for (const [next, { request, done }] of waiting) {
    waiting.delete(next);
    const answer = await run(next, request);
    if (answer && !waiting.has(next)) done(answer);
  }
  busy = false;
}
