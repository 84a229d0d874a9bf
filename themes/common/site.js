// The colour switch, the sidebar and the way into search. It runs in the head, so no page flashes in the wrong colours.
(() => {
  "use strict";

  /** The text of each phrase that is used below, in the book's language. The program fills this in. */
  const WORDS = /** @type {Record<string, string>} */ ({ /* words */ });
  const KEY = "lap-doc-theme";
  const html = document.documentElement;
  const systemIsDark = matchMedia("(prefers-color-scheme: dark)");

  /** @param {string | null} theme */
  function apply(theme) {
    if (theme !== "dark" && theme !== "light") return;
    html.dataset.theme = theme;
    html.style.colorScheme = theme;
  }

  /** @param {(storage: Storage) => void} use */
  function withStorage(use) {
    try {
      use(localStorage);
    } catch {
      // A browser may refuse storage. The choice then lasts for this page only.
    }
  }

  function isDark() {
    return html.dataset.theme ? html.dataset.theme === "dark" : systemIsDark.matches;
  }

  function addSwitch() {
    const button = document.querySelector(".switch-theme");
    if (!(button instanceof HTMLElement)) return;
    const show = () => button.setAttribute("aria-pressed", String(isDark()));
    button.addEventListener("click", () => {
      const theme = isDark() ? "light" : "dark";
      apply(theme);
      withStorage((storage) => storage.setItem(KEY, theme));
      show();
    });
    systemIsDark.addEventListener("change", show);
    button.hidden = false;
    show();
  }

  // All pages share one list, whose links start at the top of the site.
  function placeContents() {
    const contents = document.getElementById("lap-contents");
    const sidebar = document.getElementById("lap-sidebar");
    if (!contents || !sidebar) return;
    for (const link of contents.querySelectorAll("a[href]:not([rel=external])")) {
      const url = link.getAttribute("href");
      if (url === contents.dataset.page) link.setAttribute("aria-current", "page");
      link.setAttribute("href", `${contents.dataset.root}${url}`);
    }
    const current = contents.querySelector("[aria-current]");
    const headings = sidebar.querySelector(".on-page");
    if (headings) current?.after(headings);
    headings?.addEventListener("click", () => sidebar.matches(":popover-open") && sidebar.hidePopover());
    const reveal = () => {
      if (current instanceof HTMLElement) {
        sidebar.scrollTop = current.offsetTop - sidebar.clientHeight / 2;
      }
    };
    sidebar.addEventListener("toggle", reveal);
    reveal();
  }

  // The search and its index cost nothing until a reader asks for them.
  function addSearch() {
    const button = document.querySelector(".open-search");
    const dialog = document.getElementById("lap-search");
    if (!(button instanceof HTMLElement && dialog instanceof HTMLDialogElement)) return;
    const missing = ["search.js", "search-index.js"];
    const open = () => {
      for (const name of missing.splice(0)) {
        const script = document.createElement("script");
        script.src = dialog.dataset.theme + name;
        script.async = false;
        document.head.append(script);
      }
      dialog.showModal();
      dialog.querySelector("input")?.select();
    };
    button.addEventListener("click", open);
    button.hidden = false;
    dialog.addEventListener("click", ({ target }) => target === dialog && dialog.close());
    document.addEventListener("keydown", (event) => {
      const typing = event.target instanceof Element && event.target.closest("input, textarea, select, [contenteditable]");
      if (typing || dialog.open || event.ctrlKey || event.metaKey || event.altKey || !["/", "s"].includes(event.key)) return;
      event.preventDefault();
      open();
    });
  }

  function addHiddenLines() {
    for (const code of document.querySelectorAll(".code:has(.boring)")) {
      const button = document.createElement("button");
      button.type = "button";
      button.textContent = WORDS.hidden_lines;
      button.ariaPressed = "false";
      button.addEventListener("click", () => (button.ariaPressed = String(code.classList.toggle("whole"))));
      code.prepend(button);
    }
  }

  withStorage((storage) => apply(storage.getItem(KEY)));
  document.addEventListener("DOMContentLoaded", () => {
    addSwitch();
    placeContents();
    addSearch();
    addHiddenLines();
  });
})();
