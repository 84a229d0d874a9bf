#!/usr/bin/env python3
"""Rebuilds the formula font from STIX Two Math, and the table of its widths.

Needs npm and `pip install fonttools brotli`. Writes themes/generated/font.css and
src/render/html/widths.rs, which must always come from the same run.

The italic face draws plain letters as mathematical italics and has TeX's spacing built into its
upright connectives, so a formula needs no markup and is copied as the text that was typed.
The roman face sets rule names. The result has a name of its own, as a modified font should.
"""

import base64
import io
import pathlib
import string
import subprocess
import tarfile
import tempfile
import textwrap
import unicodedata

from fontTools.fontBuilder import FontBuilder
from fontTools.pens.recordingPen import DecomposingRecordingPen
from fontTools.pens.transformPen import TransformPen
from fontTools.pens.ttGlyphPen import TTGlyphPen
from fontTools.ttLib import TTFont

PACKAGE = "@fontsource/stix-two-math@5.3.0"
SOURCE = "package/files/stix-two-math-latin-400-normal.woff2"
ROOT = pathlib.Path(__file__).resolve().parent.parent
FAMILY = "Lap Math"
NOTICE = (
    "Derived from STIX Two Math. Copyright 2001-2021 The STIX Fonts Project Authors. "
    "Licensed under the SIL Open Font License 1.1, https://openfontlicense.org"
)
GREEK = "αβγδεζηθικλμνξοπρστυφχψω"

# Space added before and after a glyph, in thousandths of an em.
FORMULA_SPACING = {
    " ": (0, 115), "∧": (200, 200), "∨": (200, 200), "→": (200, 200), "↔": (230, 230),
    "¬": (-20, -50), "∀": (10, 0), "∃": (-20, -20), ",": (0, 190), ".": (0, 150),
    "=": (200, 200), "≠": (200, 200),
    "⊃": (200, 200), "≡": (200, 200), "&": (200, 200), "·": (200, 200), "∼": (0, -20),
}
RULE_SPACING = {"∧": (20, 0), "∨": (20, 0), "→": (-20, -50), "¬": (-10, -30), "∃": (-20, -30)}
# The least room between a slanted letter's ink and its neighbours.
BEARING = 12


def italic(letter):
    """The character of Unicode's mathematical italic alphabet that stands for `letter`."""
    if letter == "h":
        return "\N{PLANCK CONSTANT}"
    words = unicodedata.name(letter).split()
    return unicodedata.lookup(f"MATHEMATICAL ITALIC {words[1]} {words[-1]}")


def formula_glyphs():
    upright = string.digits + " ()[]{},./_=≠¬∧∨→↔⊢⊨⊭⊥⊤∀∃≡⊃∼~&·□✓×…⋮₀₁₂₃₄₅₆₇₈₉ΓΔΘΛΠΣΦΨΩ"
    letters = {letter: italic(letter) for letter in string.ascii_letters + GREEK}
    return {c: c for c in upright} | letters | {"'": "′", "′": "′"}


def rule_glyphs():
    return {c: c for c in string.digits + string.ascii_letters + " (),.–-_?:=¬∧∨→↔∀∃⊥⊃≡∼&·"}


def outline(source, drawn_as, spacing):
    """One glyph without hints, and its advance width."""
    glyphs = source.getGlyphSet()
    name = source.getBestCmap()[ord(drawn_as)]
    before, after = spacing
    if "ITALIC" in unicodedata.name(drawn_as):
        ink = source["glyf"][name]
        before, after = max(0, BEARING - ink.xMin), max(0, BEARING + ink.xMax - glyphs[name].width)
    recording, pen = DecomposingRecordingPen(glyphs), TTGlyphPen(None)
    glyphs[name].draw(recording)
    recording.replay(TransformPen(pen, (1, 0, 0, 1, before, 0)))
    return pen.glyph(), before + glyphs[name].width + after


def face(source, style, characters, spacing):
    """A face's @font-face rule, and the width of each of its characters."""
    drawn = {c: outline(source, characters[c], spacing.get(c, (0, 0))) for c in sorted(characters)}
    names = {c: f"u{ord(c):04X}" for c in drawn}
    glyphs = {".notdef": (TTGlyphPen(None).glyph(), 500)} | {names[c]: drawn[c] for c in drawn}
    font = FontBuilder(1000, isTTF=True)
    font.setupGlyphOrder(list(glyphs))
    font.setupCharacterMap({ord(c): name for c, name in names.items()})
    font.setupGlyf({name: glyph for name, (glyph, _) in glyphs.items()})
    font.setupHorizontalMetrics({name: (width, glyph.xMin) for name, (glyph, width) in glyphs.items()})
    font.setupHorizontalHeader(ascent=762, descent=-238)
    font.setupNameTable({"familyName": FAMILY, "styleName": style.title(), "copyright": NOTICE}, mac=False)
    font.setupOS2(sTypoAscender=762, sTypoDescender=-238, usWinAscent=762, usWinDescent=238, sxHeight=473, fsType=0)
    font.setupPost(keepGlyphNames=False)
    # Fixed dates, so that the same source gives the same bytes.
    font.updateHead(created=source["head"].created, modified=source["head"].modified)
    font.font.recalcTimestamp = False
    font.font.flavor = "woff2"
    data = io.BytesIO()
    font.save(data)
    url = "data:font/woff2;base64," + base64.b64encode(data.getvalue()).decode()
    rule = f'@font-face{{font-family:"{FAMILY}";font-style:{style};src:url({url})}}\n'
    return rule, {c: width for c, (_, width) in drawn.items()}


def table(name, widths):
    quoted = {c: "\\'" if c == "'" else c for c in widths}
    entries = " ".join(f"('{quoted[c]}',\0{width})," for c, width in widths.items())
    lines = textwrap.fill(entries.replace("' '", "'\0'"), 96, initial_indent="    ", subsequent_indent="    ")
    body = lines.replace("\0", " ")
    return f"\n#[rustfmt::skip]\npub(super) const {name}: &[(char, u16)] = &[\n{body}\n];\n"


def download():
    with tempfile.TemporaryDirectory() as folder:
        packed = subprocess.check_output(["npm", "pack", "--silent", PACKAGE], cwd=folder, text=True)
        with tarfile.open(pathlib.Path(folder, packed.strip())) as archive:
            return archive.extractfile(SOURCE).read(), archive.extractfile("package/LICENSE").read()


def main():
    data, licence = download()
    source = TTFont(io.BytesIO(data))
    formula_rule, formula_widths = face(source, "italic", formula_glyphs(), FORMULA_SPACING)
    rule_rule, rule_widths = face(source, "normal", rule_glyphs(), RULE_SPACING)
    (ROOT / "themes/generated/OFL.txt").write_bytes(licence)
    (ROOT / "themes/generated/font.css").write_text(f"/*! {NOTICE} */\n{formula_rule}{rule_rule}", "utf-8")
    (ROOT / "src/render/html/widths.rs").write_text(
        "//! Advance widths in thousandths of an em, by character. Written by `scripts/build-font.py`.\n"
        + table("FORMULA", formula_widths)
        + table("RULE", rule_widths),
        "utf-8",
    )


if __name__ == "__main__":
    main()
