// The search dialog. site.js loads this and the index when a reader first asks for them.
(() => {
  "use strict";
  /** @typedef {{url: string, chapter: string, heading: string, text: string, folded: string}} Entry */

  /** The text of each phrase that is used below, in the book's language. The program fills this in. */
  const WORDS = /** @type {Record<string, string>} */ ({ /* words */ });
  const SHOWN = 30;
  /** The characters that a result shows, and the most of them that come before the match. */
  const EXCERPT_LENGTH = 170;
  const EXCERPT_LEAD = 60;
  const dialog = /** @type {HTMLDialogElement} */ (document.getElementById("lap-search"));
  const input = /** @type {HTMLInputElement} */ (dialog.querySelector("input"));
  const status = /** @type {HTMLElement} */ (dialog.querySelector("[role=status]"));
  const list = /** @type {HTMLElement} */ (dialog.querySelector("ol"));
  /** @type {Entry[] | null} */
  let entries = null;
  /** Each rule's printed name, by its spellings in lower case. @type {Record<string, string>} */
  let rules = {};

  /** The spellings of each symbol, as patterns. One that contains another comes before it. */
  const SYMBOLS = [
    "↔|<[-–—−=]>|⇔|⟷|\\bIFF\\b", "→|[-–—−=]>|⇒|⟶|\\bIMPLIES\\b", "⊢|\\|[-–—−]", "≠|!=",
    "∧|&&?|/\\\\|\\bAND\\b", "∨|\\|\\|?|\\\\/|\\bOR\\b", "¬|[!~](?=[\\s!~]*[\\p{L}(¬∀∃⊥⊤])|\\bNOT\\b",
    "∀|\\bforall\\b", "∃|\\bexists\\b(?=\\s*\\w+\\s*\\.)", "⊥|\\bfalse\\b", "⊤|\\btrue\\b",
  ];
  const TOKEN = new RegExp(`${SYMBOLS.map((symbol) => `(${symbol})`).join("|")}|[\\p{L}\\p{N}_]+|[^\\s().]`, "gu");

  /** What people type for the characters that are not just a letter with accents. @type {Record<string, string>} */
  const TYPED = {
    "‘": "'", "’": "'", "ʼ": "'", "ʻ": "'", "′": "'", "´": "'", "“": '"', "”": '"', "„": '"',
    "‐": "-", "‑": "-", "–": "-", "—": "-", "…": "...", "\u00a0": " ", "\u202f": " ", "\u00ad": "", "\u200c": "",
    "ß": "ss", "æ": "ae", "Æ": "AE", "œ": "oe", "Œ": "OE", "ø": "o", "Ø": "O", "ł": "l", "Ł": "L",
    "đ": "d", "Đ": "D", "ħ": "h", "Ħ": "H", "ı": "i", "ي": "ی", "ك": "ک",
  };
  const FOLDABLE = /[\u00a0-\u06ff\u1e00-\u2032\ufb00-\ufb06]/g;
  /** Accents, and the vowel marks of Hebrew and Arabic. The stroke that negates a symbol is neither. */
  const ACCENTS = /(?!\u0338)\p{Mn}/gu;

  /** Each character's plain form, once it is known. @type {Map<string, string>} */
  const plainForms = new Map(Object.entries(TYPED));

  /** @param {string} character */
  function plain(character) {
    let form = plainForms.get(character);
    if (form === undefined) {
      form = (/\p{L}/u.test(character) ? character.normalize("NFKD") : character).replace(ACCENTS, "");
      form = Array.from(form, (letter) => TYPED[letter] ?? letter).join("");
      plainForms.set(character, form);
    }
    return form;
  }

  /** The text as it is typed on a plain keyboard. @param {string} text */
  function fold(text) {
    return text.replace(FOLDABLE, plain);
  }

  /** The place in a text of what is at `offset` once it is folded. @type {(text: string, offset: number) => number} */
  function unfolded(text, offset) {
    let growth = 0;
    for (const { index, 0: character } of text.matchAll(FOLDABLE)) {
      const length = plain(character).length;
      if (index + growth >= offset + (length === 0 ? 1 : 0)) break;
      if (index + growth + length > offset) return index + 1;
      growth += length - 1;
    }
    return offset - growth;
  }

  /** @param {string} text */
  function literal(text) {
    return text.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&");
  }

  /** The printed name of the rule that a word spells, if it spells one. @param {string} word */
  function ruleName(word) {
    const spelling = word.toLowerCase();
    return Object.hasOwn(rules, spelling) ? rules[spelling] : null;
  }

  /** What a result must all have. A formula is one term, whatever its spaces and parentheses.
   * @type {(query: string) => RegExp[]} */
  function terms(query) {
    const words = query.split(/\s+/).filter(Boolean);
    const tokens = [...query.matchAll(TOKEN)].map((match) => ({
      text: match[0],
      symbol: match.slice(1).findIndex(Boolean),
    }));
    // `true` and `false` are also just words.
    if (words.some(ruleName) || !tokens.some(({ symbol }) => symbol >= 0 && symbol < SYMBOLS.length - 2)) {
      return words.map((word) => {
        const name = ruleName(word);
        return new RegExp(name ? `(?<!\\p{L})(?:${literal(name)}|${literal(word)})(?!\\p{L})` : literal(word), "giu");
      });
    }
    const parts = tokens.map(({ text, symbol }) => (symbol < 0 ? literal(text) : `(?:${SYMBOLS[symbol]})`));
    return [new RegExp(`${tokens[0].symbol < 0 ? "(?<!\\p{L})" : ""}${parts.join("[\\s().]*")}`, "gu")];
  }

  /** 0 if a term is missing. The heading counts most. @type {(entry: Entry, wanted: RegExp[]) => number} */
  function score(entry, wanted) {
    let total = 0;
    for (const term of wanted) {
      const count = entry.folded.match(term)?.length ?? 0;
      if (count === 0) return 0;
      total += Math.min(count, 5) + (entry.folded.search(term) < entry.heading.length ? 10 : 0);
    }
    return total;
  }

  /** @type {(tag: string, text: string, wanted: RegExp[]) => HTMLElement} */
  function marked(tag, text, wanted) {
    const element = document.createElement(tag);
    const matches = wanted.flatMap((term) => [...fold(text).matchAll(term)]).sort((a, b) => a.index - b.index);
    let from = 0;
    for (const { index, 0: found } of matches) {
      const start = unfolded(text, index);
      const end = unfolded(text, index + found.length);
      if (start < from) continue;
      const mark = document.createElement("mark");
      mark.textContent = text.slice(start, end);
      element.append(text.slice(from, start), mark);
      from = end;
    }
    element.append(text.slice(from));
    return element;
  }

  /** The part of a text around the first match of a term. @param {string} text @param {RegExp} term */
  function excerpt(text, term) {
    const first = unfolded(text, Math.max(0, fold(text).search(term)));
    let start = 0;
    if (first >= EXCERPT_LEAD) {
      const space = text.indexOf(" ", first - EXCERPT_LEAD);
      start = space >= 0 && space < first ? space + 1 : first - EXCERPT_LEAD / 2;
    }
    const end = start + EXCERPT_LENGTH;
    return `${start > 0 ? "…" : ""}${text.slice(start, end)}${end < text.length ? "…" : ""}`;
  }

  /** @type {(entry: Entry, wanted: RegExp[]) => HTMLElement} */
  function result({ url, chapter, heading, text }, wanted) {
    const item = document.createElement("li");
    const link = document.createElement("a");
    link.href = `${dialog.dataset.root}${url}`;
    link.append(marked("b", heading || chapter, wanted), " ");
    if (heading && heading !== chapter) link.append(marked("small", chapter, []), " ");
    link.append(marked("span", excerpt(text, wanted[0]), wanted));
    item.append(link);
    return item;
  }

  /** @param {number} count */
  function countInWords(count) {
    let phrase = count === 1 ? WORDS.one_result : WORDS.results;
    if (count > SHOWN) phrase = WORDS.first_results;
    return phrase.replace("{shown}", String(SHOWN)).replace("{count}", String(count));
  }

  function search() {
    const wanted = terms(fold(input.value.normalize("NFC")));
    const scored = (wanted.length ? (entries ?? []) : []).map((entry) => ({ entry, score: score(entry, wanted) }));
    const found = scored.filter((one) => one.score > 0).sort((a, b) => b.score - a.score);
    list.replaceChildren(...found.slice(0, SHOWN).map(({ entry }) => result(entry, wanted)));
    if (!entries) status.textContent = WORDS.loading;
    else status.textContent = wanted.length ? countInWords(found.length) : "";
  }

  /** @type {(part: string) => Promise<Entry[]>} */
  async function unpack(part) {
    const bytes = Uint8Array.from(atob(part), (character) => character.charCodeAt(0));
    const lines = await new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate-raw"))).text();
    return lines.split("\n").filter(Boolean).map((line) => {
      const [url, chapter, heading, text] = line.split("\t").map((field, index) => (index ? field.normalize("NFC") : field));
      return { url, chapter, heading, text, folded: fold(`${heading}\n${text}`) };
    });
  }

  document.addEventListener("lap-search-index", async (event) => {
    /** @type {{rules: Record<string, string>, parts: string[]}} */
    const index = /** @type {CustomEvent} */ (event).detail;
    rules = index.rules;
    entries = (await Promise.all(index.parts.map(unpack))).flat();
    search();
  });
  input.addEventListener("input", search);
  list.addEventListener("click", () => dialog.close());
  dialog.addEventListener("keydown", (event) => {
    const stops = [input, ...list.querySelectorAll("a")];
    const at = stops.findIndex((stop) => stop === document.activeElement);
    if (event.isComposing) return;
    if (event.key === "ArrowDown") stops[Math.min(at + 1, stops.length - 1)].focus();
    else if (event.key === "ArrowUp") stops[Math.max(at - 1, 0)].focus();
    else if (event.key === "Enter" && at === 0) stops[1]?.click();
    else if (event.key === "Escape") dialog.close();
    else return;
    event.preventDefault();
  });
  search();
})();
