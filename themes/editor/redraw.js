// Changes what an editor shows into the checker's next answer. What is the same stays in place,
// since the browser moves a tree's steps far quicker than it lays out new ones.
/* exported redraw */

/** Gives an element the children of another, which is used up.
 * @type {(shown: Element, wanted: Element | DocumentFragment) => void} */
function matchChildren(shown, wanted) {
  let old = unlessTabs(shown.firstChild);
  for (let next = wanted.firstChild, after; next; next = after) {
    after = next.nextSibling;
    const current = old;
    old = unlessTabs(old?.nextSibling ?? null);
    if (!current) shown.append(next);
    else if (current.isEqualNode(next)) continue;
    else if (current instanceof Element && next instanceof Element && isSameKind(current, next)) {
      matchAttributes(current, next);
      matchChildren(current, next);
    } else current.replaceWith(next);
  }
  while (old?.nextSibling) old.nextSibling.remove();
  old?.remove();
}

/** The node, or the next one if it is the tabs. They are not in the HTML, and `lap.js` keeps them right.
 * @param {ChildNode | null} node */
function unlessTabs(node) {
  return node instanceof Element && node.classList.contains("lap-tabs") ? node.nextSibling : node;
}

/** Whether one can be made into the other. A step's classes change with its verdict.
 * @type {(one: Element, other: Element) => boolean} */
function isSameKind(one, other) {
  if (one.tagName !== other.tagName) return false;
  const areSteps = one.hasAttribute("data-step") && other.hasAttribute("data-step");
  return areSteps || one.classList[0] === other.classList[0];
}

/** @type {(shown: Element, wanted: Element) => void} */
function matchAttributes(shown, wanted) {
  for (const name of shown.getAttributeNames()) if (!wanted.hasAttribute(name)) shown.removeAttribute(name);
  for (const name of wanted.getAttributeNames()) {
    const value = wanted.getAttribute(name) ?? "";
    if (shown.getAttribute(name) !== value) shown.setAttribute(name, value);
  }
}

/** Shows an answer's HTML, with the same tab open as before.
 * @type {(result: HTMLElement, html: string, id: string) => void} */
function redraw(result, html, id) {
  const open = result.querySelector("[role=tab][aria-selected=true]")?.textContent;
  if (open) result.dataset.tab = open;
  // It is not in the HTML, and would put the rest out of step with it.
  result.querySelector(".lap-card")?.remove();
  const wanted = Object.assign(document.createElement("template"), { innerHTML: html }).content;
  // The open view may come packed, and its elements are worth keeping too.
  const packed = wanted.querySelector(`[data-view="${result.dataset.tab}"] > script`);
  if (packed) packed.outerHTML = packed.textContent ?? "";
  matchChildren(result, wanted);
  result.querySelector("figure")?.setAttribute("id", id);
  result.classList.toggle("lap-again");
  document.dispatchEvent(new Event("lap-figures"));
  for (const tab of result.querySelectorAll(".lap-tabs > [aria-selected=false]")) {
    if (tab instanceof HTMLElement && tab.textContent === result.dataset.tab) tab.click();
  }
}
