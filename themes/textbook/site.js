// The colour switch and the sidebar. It runs in the head, so no page flashes in the wrong colours.
(() => {
  "use strict";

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
    const contents = document.getElementById("contents");
    const sidebar = document.getElementById("sidebar");
    if (!contents || !sidebar) return;
    for (const link of contents.querySelectorAll("a[href]")) {
      const url = link.getAttribute("href");
      if (url === contents.dataset.page) link.setAttribute("aria-current", "page");
      link.setAttribute("href", `${contents.dataset.root}${url}`);
    }
    const current = contents.querySelector("[aria-current]");
    const reveal = () => {
      if (current instanceof HTMLElement) {
        sidebar.scrollTop = current.offsetTop - sidebar.clientHeight / 2;
      }
    };
    sidebar.addEventListener("toggle", reveal);
    reveal();
  }

  withStorage((storage) => apply(storage.getItem(KEY)));
  document.addEventListener("DOMContentLoaded", () => {
    addSwitch();
    placeContents();
  });
})();
