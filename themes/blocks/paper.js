// Measures tables and equations before a page is printed, so that lap.css can fit them to the paper.
addEventListener("beforeprint", () => {
  "use strict";
  /** What is no wider than this many ems fits on any paper. */
  const NARROW = 16;
  const selector = ".table > table, .lap-display > math, .lap-scroll > :is(table, .lap-chain)";
  const parts = /** @type {HTMLElement[]} */ ([...document.querySelectorAll(`:is(${selector}):not(.lap-wide, td *)`)]);

  /** @param {Element} element */
  function fontSize(element) {
    return parseFloat(getComputedStyle(element).fontSize);
  }

  // All are measured together, so that a whole book is laid out only once for it.
  for (const part of parts) part.classList.add("lap-measuring");
  const sizes = parts.map((part) => ({
    part,
    width: Math.max(part.scrollWidth, part.getBoundingClientRect().width) / fontSize(part),
    size: fontSize(part) / fontSize(part.parentElement ?? part),
  }));
  for (const { part, width, size } of sizes) {
    part.classList.remove("lap-measuring");
    if (width <= NARROW) continue;
    part.classList.add("lap-wide");
    part.style.setProperty("--lap-w", String(width));
    part.style.setProperty("--lap-size", `${size}em`);
  }
});

// Follows each tree that is too large for paper with its pieces, which proofs.css prints in its place.
// `describe_pieces` in src/render/html/tree.rs says where each step goes.
addEventListener("beforeprint", () => {
  "use strict";

  /** @param {Element[]} steps Those of the whole tree. @param {string} description */
  function copyStep(steps, description) {
    const [place, left, level, width, elsewhere] = description.split(" ");
    const step = /** @type {HTMLElement} */ (steps[Number(place)].cloneNode(true));
    step.removeAttribute("id");
    step.classList.toggle("lap-elsewhere", elsewhere !== undefined);
    step.style.cssText = `--x:${left};--y:${level};--w:${width}`;
    return step;
  }

  /** @param {Element[]} steps @param {string} description */
  function makePiece(steps, description) {
    const [size, ...placed] = description.split(",");
    const [width, height] = size.split(" ");
    const piece = document.createElement("div");
    piece.className = "lap-tree";
    piece.style.cssText = `--lap-w:${width};--lap-h:${height}`;
    piece.append(...placed.map((step) => copyStep(steps, step)));
    return piece;
  }

  for (const tree of document.querySelectorAll(".lap-tree[data-pieces]:not(:has(+ .lap-pieces))")) {
    const steps = [...tree.children];
    const pieces = document.createElement("div");
    pieces.className = "lap-pieces";
    for (const description of tree.getAttribute("data-pieces")?.split(";") ?? []) pieces.append(makePiece(steps, description));
    tree.after(pieces);
  }
});

// Opens solutions and reasons while a page is printed, in a browser whose CSS cannot do that.
addEventListener("beforeprint", () => {
  "use strict";
  if (CSS.supports("selector(::details-content)")) return;
  for (const details of document.querySelectorAll(":is(details.lap-solution, details.lap-reasons):not([open])")) {
    details.toggleAttribute("open", true);
    addEventListener("afterprint", () => details.removeAttribute("open"), { once: true });
  }
});
