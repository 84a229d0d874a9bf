// Added to each page by `lap-doc serve`: reloads it, or covers it with the errors of the book.
(() => {
  "use strict";
  const { site, news } = /** @type {HTMLElement} */ (document.currentScript).dataset;
  const cover = document.createElement("pre");
  if (!document.getElementById("lap-problems")) cover.id = "lap-problems";
  cover.dir = "ltr";
  cover.tabIndex = 0;
  cover.setAttribute("role", "alert");
  cover.style.cssText = `position: fixed; inset: auto 0 0; z-index: 1000; box-sizing: border-box; max-height: 75vh;
    margin: 0; padding: 1.2em 1.5em; overflow: auto; border-top: 4px solid #e5484d; background: #1d1517;
    color: #f6eaea; font: 14px/1.45 ui-monospace, "DejaVu Sans Mono", Menlo, Consolas, monospace; white-space: pre-wrap`;

  async function listen() {
    let attempt = "";
    for (;;) {
      try {
        // A browser allows few connections to one server, so a hidden tab holds none.
        if (document.hidden) await new Promise((shown) => document.addEventListener("visibilitychange", shown, { once: true }));
        /** @type {{attempt: string, site: string, problems: string}} */
        const state = await (await fetch(`${news}?${attempt}`)).json();
        if (state.site !== site) return location.reload();
        attempt = state.attempt;
        cover.textContent = state.problems;
        if (state.problems) document.body.append(cover);
        else cover.remove();
      } catch {
        // The server may be starting again.
        await new Promise((later) => setTimeout(later, 1000));
      }
    }
  }
  void listen();
})();
