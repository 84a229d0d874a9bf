// What scripts add to blocks: tabs, copying, lighting a step, and stepping through a search.
// Listeners sit on the document, so figures that arrive later work too, and loading twice is harmless.
(() => {
  "use strict";
  const root = document.documentElement;
  if (root.classList.contains("lap-js")) return;
  root.classList.add("lap-js");

  /** The text of each phrase that is used below, in the book's language. The program fills this in. */
  const WORDS = /** @type {Record<string, string>} */ ({ /* words */ });
  /** Each rule's schema and meaning as HTML, by the rule's name. The program fills this in. */
  const rules = /** @type {Record<string, string>} */ ({ /* rules */ });

  /** @type {(scope: ParentNode, selector: string) => HTMLElement[]} */
  const all = (scope, selector) => Array.from(scope.querySelectorAll(selector));
  /** @type {(from: EventTarget | null, selector: string) => HTMLElement | null} */
  const around = (from, selector) => (from instanceof Element ? from.closest(selector) : null);
  /** @type {(part: Element) => HTMLElement} */
  const figureOf = (part) => around(part, ".lap-figure") ?? root;
  /** Leaves out the parts of the figure that an editor has drawn inside this one.
   * @type {(figure: HTMLElement, selector: string) => HTMLElement[]} */
  const own = (figure, selector) => all(figure, selector).filter((part) => figureOf(part) === figure);

  /** @type {(tag: string, attributes: Record<string, string>, text?: string) => HTMLElement} */
  const make = (tag, attributes, text = "") => {
    const element = document.createElement(tag);
    for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
    element.textContent = text;
    return element;
  };
  /** @type {(text: string, action: string) => HTMLElement} */
  const button = (text, action) =>
    make("button", { type: "button", class: "lap-button", "data-action": action }, text);

  /** Where a key leads from item `at` of `count`, if it is a key that moves.
   * @type {(key: string, at: number, count: number) => number | undefined} */
  const moved = (key, at, count) =>
    ({ ArrowLeft: at - 1, ArrowUp: at - 1, ArrowRight: at + 1, ArrowDown: at + 1, Home: 0, End: count - 1 })[key];

  /** Turns the HTML that is packed in these scripts into elements, and says whether there was any.
   * @type {(scope: ParentNode, selector: string) => boolean} */
  function unpack(scope, selector) {
    const scripts = all(scope, selector);
    for (const script of scripts) script.outerHTML = script.textContent ?? "";
    return scripts.length > 0;
  }

  // Tabs

  /** @param {HTMLElement} figure */
  function addTabs(figure) {
    const views = own(figure, ".lap-view");
    const [earlier] = own(figure, ".lap-tabs");
    if (views.length < 2) return earlier?.remove();
    const tabs = make("div", { class: "lap-tabs", role: "tablist", "aria-label": WORDS.views });
    views.forEach((view, index) => {
      view.id = `${figure.id}:view${index}`;
      const id = `${figure.id}:tab${index}`;
      tabs.append(make("button", { type: "button", role: "tab", id, "aria-controls": view.id }, view.dataset.view));
      view.setAttribute("role", "tabpanel");
      view.setAttribute("aria-labelledby", id);
    });
    // An editor's figure may have them from its last drawing. To replace them would restyle every view.
    if (earlier?.nextElementSibling !== views[0] || earlier.textContent !== tabs.textContent) {
      earlier?.remove();
      views[0].before(tabs);
    }
    for (const source of all(figure, ".lap-source")) {
      source.querySelector("details")?.setAttribute("open", "");
      source.append(button(WORDS.copy, "copy"));
    }
    openView(figure, 0);
  }

  /** @type {(figure: HTMLElement, chosen: number) => void} */
  function openView(figure, chosen) {
    own(figure, ".lap-view").forEach((view, index) => {
      view.hidden = index !== chosen;
      if (!view.hidden && unpack(view, ":scope > [type='text/x-lap-view']")) prepareBoxes(view);
    });
    own(figure, "[role=tab]").forEach((tab, index) => {
      tab.setAttribute("aria-selected", String(index === chosen));
      tab.tabIndex = index === chosen ? 0 : -1;
    });
  }

  /** @type {(tab: HTMLElement, key: string) => boolean} */
  function tabKey(tab, key) {
    const tabs = own(figureOf(tab), "[role=tab]");
    const to = /Up|Down/.test(key) ? undefined : moved(key, tabs.indexOf(tab), tabs.length);
    if (to === undefined) return false;
    const index = (to + tabs.length) % tabs.length;
    openView(figureOf(tab), index);
    tabs[index].focus();
    return true;
  }

  /** @param {HTMLElement} control */
  async function copy(control) {
    const [source] = own(figureOf(control), ".lap-source pre");
    control.setAttribute("aria-live", "polite");
    try {
      await navigator.clipboard.writeText(source.textContent ?? "");
      control.textContent = WORDS.copied;
    } catch {
      // Pages served without TLS have no clipboard; the reader can still press the keys.
      getSelection()?.selectAllChildren(source);
      control.textContent = WORDS.selected;
    }
    setTimeout(() => (control.textContent = WORDS.copy), 1500);
  }

  // Steps

  const card = make("div", { class: "lap-card", id: "lap:card", role: "tooltip" });
  /** @type {HTMLElement | null} */
  let lit = null;

  /** The labels of the steps that stand on a bar. A tree lists each step straight after all that is above it.
   * @param {HTMLElement} step */
  function premisesInTree(step) {
    /** @type {(part: HTMLElement) => number} */
    const level = (part) => Number(part.style.getPropertyValue("--y"));
    const labels = [];
    let other = step.previousElementSibling;
    while (other instanceof HTMLElement && level(other) < level(step)) {
      if (level(other) === level(step) - 1) labels.push(other.dataset.step ?? "");
      other = other.previousElementSibling;
    }
    return labels;
  }

  /** What a step cites. It has `data-from` only if its view does not show that.
   * @param {HTMLElement} step */
  function citationsOf(step) {
    if (step.dataset.from) return step.dataset.from.split(" ");
    if (step.matches(".lap-tree > *")) return premisesInTree(step);
    const parts = Array.from(step.querySelector(":scope > span")?.childNodes ?? []);
    // A rule's name and a remark may have digits too. A host's search may put citations in a <mark>.
    const citations = parts.filter((part) => !["B", "EM", "U"].includes(part.nodeName));
    return citations.map((part) => part.textContent).join("").match(/\d+(–\d+)?/g) ?? [];
  }

  /** The labels of what a step cites. A range, such as `2–5`, stands for all the lines in it.
   * @param {HTMLElement} step */
  function citedBy(step) {
    const cited = new Set(citationsOf(step));
    for (const range of [...cited].filter((citation) => citation.includes("–"))) {
      const labels = all(step.parentElement ?? step, "[data-step]").map((line) => line.dataset.step ?? "");
      const [first, last] = range.split("–").map((label) => labels.indexOf(label));
      if (first >= 0) labels.slice(first, last + 1).forEach((label) => cited.add(label));
    }
    return cited;
  }

  /** A line of a Fitch proof has its card in its figure, since each system has rules of its own.
   * @param {HTMLElement} step */
  function cardOf(step) {
    if (step.dataset.rule === undefined) return rules[all(step, "b").at(-1)?.textContent ?? ""];
    const run = around(step, ".lap-run");
    const selector = `[data-card="${step.dataset.rule}"]`;
    const [packed] = run ? all(run, selector) : own(figureOf(step), selector);
    return packed?.textContent;
  }

  /** Lights a step and its premises in every view of its figure, or nothing.
   * @param {HTMLElement | null} step */
  function light(step) {
    // An editor may keep the lit step and take its light away.
    if (step === lit && (!step || step.matches(".lap-lit"))) return;
    if (lit) {
      for (const other of all(figureOf(lit), ".lap-lit, .lap-cited")) other.classList.remove("lap-lit", "lap-cited");
      lit.removeAttribute("aria-describedby");
      card.remove();
    }
    lit = step;
    if (!step) return;
    const cited = citedBy(step);
    for (const other of all(around(step, ".lap-run") ?? figureOf(step), "[data-step]")) {
      other.classList.toggle("lap-lit", other.dataset.step === step.dataset.step);
      other.classList.toggle("lap-cited", cited.has(other.dataset.step ?? ""));
    }
    showRule(step);
  }

  /** The card goes under the view, or as near as the window allows without covering the step.
   * @param {HTMLElement} step */
  function showRule(step) {
    const rule = cardOf(step);
    if (!rule) return;
    const figure = figureOf(step);
    card.innerHTML = rule;
    figure.append(card);
    step.setAttribute("aria-describedby", card.id);
    const [frame, view, line] = [figure, around(step, ".lap-scroll") ?? figure, step].map((part) =>
      part.getBoundingClientRect(),
    );
    const height = card.offsetHeight + 8;
    let top = Math.min(view.bottom + 6, innerHeight - height);
    if (top < line.bottom) top = Math.max(view.top - height, Math.min(60, line.top - height));
    card.style.top = `${top - frame.top}px`;
  }

  /** A view is one stop for the Tab key; arrows move among its steps.
   * @type {(step: HTMLElement, key: string) => boolean} */
  function stepKey(step, key) {
    const steps = all(step.parentElement ?? step, "[data-step]");
    const to = moved(key, steps.indexOf(step), steps.length);
    if (to === undefined) return false;
    const next = steps[to] ?? step;
    step.tabIndex = -1;
    next.tabIndex = 0;
    next.focus({ preventScroll: true });
    next.scrollIntoView({ block: "nearest", inline: "nearest" });
    light(null);
    light(next);
    return true;
  }

  /** Shows the step that the address names, in the open view if that has it. */
  function followLink() {
    const target = document.querySelector(".lap-figure [data-step]:target");
    if (!(target instanceof HTMLElement)) return;
    const figure = figureOf(target);
    // The kernel's steps for a Fitch proof have numbers of their own.
    const kind = target.hasAttribute("data-rule") ? "[data-rule]" : "";
    const [open] = all(figure, `.lap-view:not([hidden]) ${kind}[data-step="${target.dataset.step}"]`);
    if (!open) openView(figure, own(figure, ".lap-view").findIndex((view) => view.contains(target)));
    const step = open ?? target;
    step.scrollIntoView({ block: "center", inline: "center", behavior: "instant" });
    if (!step.hasAttribute("tabindex")) step.tabIndex = -1;
    step.focus({ preventScroll: true });
    light(null);
    light(step);
  }

  // The search

  /** @param {HTMLElement} search */
  function addStepper(search) {
    const count = search.children.length;
    if (count < 2) return;
    const stepper = make("div", { class: "lap-stepper", role: "group", "aria-label": WORDS.step_through });
    const status = make("span", { role: "status" }, WORDS.all_steps.replace("{count}", String(count)));
    stepper.append(button(WORDS.step_back, "back"), button(WORDS.step_forward, "next"), status);
    search.parentElement?.before(stepper);
  }

  /** Shows the search as far as one node. From the whole picture, Next starts at the root.
   * @type {(stepper: HTMLElement, key: string) => boolean} */
  function stepperKey(stepper, key) {
    const scroller = stepper.nextElementSibling ?? stepper;
    const nodes = all(scroller, ".lap-dpll > li");
    const now = nodes.findIndex((node) => node.hasAttribute("aria-current"));
    const from = now < 0 && key === "ArrowLeft" ? nodes.length - 1 : now;
    const to = /Up|Down/.test(key) ? undefined : moved(key, from, nodes.length);
    if (to === undefined) return false;
    const at = Math.max(0, Math.min(to, nodes.length - 1));
    nodes.forEach((node, index) => node.classList.toggle("lap-later", index > at));
    nodes[now]?.removeAttribute("aria-current");
    nodes[at].setAttribute("aria-current", "step");
    const [back, next, status] = stepper.children;
    back.setAttribute("aria-disabled", String(at === 0));
    next.setAttribute("aria-disabled", String(at === nodes.length - 1));
    const news = all(nodes[at], ".lap-move, .lap-end").map((part) => part.textContent);
    const place = WORDS.step_of_search.replace("{number}", String(at + 1)).replace("{count}", String(nodes.length));
    status.textContent = place.replace("{event}", () => news.join("; ") || WORDS.start_of_search);
    nodes[at].scrollIntoView({ block: "nearest", inline: "nearest" });
    return true;
  }

  // Wiring

  /** A box that scrolls must be within reach of the keyboard; one that does not is no stop. */
  const scrollers = new ResizeObserver((entries) => {
    const boxes = entries
      .map(({ target }) => around(target, ".lap-scroll") ?? target)
      .map((target) => ({ target, scrolls: target.scrollWidth > target.clientWidth }));
    for (const { target, scrolls } of boxes) {
      if (scrolls && !target.querySelector("[data-step]")) target.setAttribute("tabindex", "0");
      else target.removeAttribute("tabindex");
    }
  });

  /** @param {HTMLElement} scope */
  function prepareBoxes(scope) {
    for (const box of all(scope, ".lap-scroll, pre")) {
      // A box that an editor has kept is measured afresh.
      scrollers.unobserve(box);
      scrollers.observe(box);
      // A picture grows when its font arrives, though its box does not.
      if (box.matches(".lap-scroll") && box.firstElementChild) scrollers.observe(box.firstElementChild);
      box.querySelector(".lap-root[data-step], .lap-lines > [data-step]")?.setAttribute("tabindex", "0");
    }
  }

  function prepare() {
    all(document, ".lap-display").forEach((box) => scrollers.observe(box));
    for (const figure of all(document, ".lap-figure:not([data-ready])")) {
      figure.dataset.ready = "";
      unpack(figure, "[type='text/x-lap-views']");
      // On mdBook's print page, the proof of every rule is on this very page.
      for (const link of all(figure, "a.lap-rule")) {
        const anchor = link.getAttribute("href")?.split("#")[1] ?? "";
        if (document.getElementById(anchor)?.matches(".lap-figure")) link.setAttribute("href", `#${anchor}`);
      }
      addTabs(figure);
      all(figure, ".lap-dpll").forEach(addStepper);
      prepareBoxes(figure);
    }
  }

  /** @type {(target: EventTarget | null) => HTMLElement | null} */
  const stepAround = (target) => around(target, ".lap-figure [data-step]");

  document.addEventListener("click", ({ target }) => {
    const control = around(target, ".lap-figure button");
    const stepper = around(target, ".lap-stepper");
    if (control?.matches("[role=tab]")) openView(figureOf(control), own(figureOf(control), "[role=tab]").indexOf(control));
    else if (control?.dataset.action === "copy") void copy(control);
    else if (control && stepper) stepperKey(stepper, control.dataset.action === "back" ? "ArrowLeft" : "ArrowRight");
    // Following a link to the address already shown fires no `hashchange`.
    else if (around(target, "a")?.matches("[href*='#']")) setTimeout(() => sameAddress(target) && followLink());
  });
  /** @type {(target: EventTarget | null) => boolean} */
  const sameAddress = (target) => /** @type {HTMLAnchorElement} */ (around(target, "a")).href === location.href;

  // Capturing, so that the host's own shortcuts (mdBook turns the page on arrows) never see these keys.
  addEventListener("keydown", (event) => {
    const { target, key } = event;
    if (key === "Escape") light(null);
    if (event.altKey || event.ctrlKey || event.metaKey || event.shiftKey) return;
    const [tab, step, stepper] = [around(target, ".lap-tabs > *"), stepAround(target), around(target, ".lap-stepper")];
    const handled = (tab && tabKey(tab, key)) || (step && stepKey(step, key)) || (stepper && stepperKey(stepper, key));
    if (handled) event.preventDefault();
    if (handled || (key.startsWith("Arrow") && around(target, ".lap-scroll, .lap-figure pre"))) event.stopPropagation();
  }, true);

  // Only a pointer that moves counts: one left lying over a page that scrolls does not.
  document.addEventListener("pointermove", ({ target }) => light(stepAround(target) ?? stepAround(document.activeElement)));
  document.addEventListener("pointerdown", ({ target }) => light(stepAround(target)));
  document.addEventListener("focusin", ({ target }) => light(stepAround(target)));
  document.addEventListener("focusout", () => light(null));
  addEventListener("hashchange", followLink);
  // A page that adds figures later sends this event.
  document.addEventListener("lap-figures", prepare);

  if (document.readyState === "loading") document.addEventListener("DOMContentLoaded", prepare);
  else prepare();
  if (document.readyState === "complete") followLink();
  else addEventListener("load", followLink);
})();
