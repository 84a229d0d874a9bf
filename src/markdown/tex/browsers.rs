//! Rewrites KaTeX's MathML in the part of MathML that every browser has, MathML Core.

use super::mathml::MathElement;
use super::{alphabets, tables};

/// The invisible operator that follows the name of a function.
const APPLY: &str = "\u{2061}";
const THIN_SPACE: f64 = 0.1667;

pub(super) fn adapt(element: &mut MathElement) {
    // An operator made with `\mathop` or `\mathrel` may hold more than text.
    if ["mi", "mo"].contains(&element.name) && !element.children.is_empty() {
        unfold_token(element);
    }
    for child in &mut element.children {
        adapt(child);
    }
    if ["msub", "msup", "msubsup", "munder", "mover", "munderover"].contains(&element.name) {
        element.children.iter_mut().skip(1).for_each(close_up_script);
    }
    match element.name {
        "mi" | "mn" | "mo" | "mtext" => set_font(element),
        "mspace" => allow_negative_width(element),
        "mover" | "munder" => draw_bar(element),
        "menclose" => draw_enclosure(element),
        "mpadded" => pad_colour_box(element),
        "mtable" => tables::style_cells(element),
        "math" | "mrow" | "mstyle" => {
            close_up_signs(element);
            space_function_names(element);
            tables::break_lines(element);
        }
        _ => {}
    }
}

/// A token element cannot have children, so they become a row, with an operator's spacing.
fn unfold_token(token: &mut MathElement) {
    let mut row = std::mem::take(&mut token.children);
    if let [only] = &row[..]
        && only.name == "mo"
        && only.children.is_empty()
    {
        token.text = only.text.clone();
        return;
    }
    if token.name == "mo" {
        for (side, at_start) in [("lspace", true), ("rspace", false)] {
            let mut space = MathElement::space(THIN_SPACE);
            if let Some(width) = token.get(side) {
                space.set("width", width);
            }
            row.insert(if at_start { 0 } else { row.len() }, space);
        }
    }
    let link = token.attributes.remove_entry("href");
    *token = MathElement::new("mrow", row);
    token.attributes.extend(link);
}

fn set_font(token: &mut MathElement) {
    let Some(variant) = token.attributes.remove("mathvariant") else { return };
    let styled: Option<String> =
        token.text.chars().map(|c| alphabets::styled(&variant, c)).collect();
    if let Some(styled) = styled.filter(|_| token.name != "mtext") {
        token.text = styled;
        return;
    }
    if token.name == "mi" {
        token.set("mathvariant", "normal");
    }
    for (word, declaration) in [
        ("bold", "font-weight:bold"),
        ("italic", "font-style:italic"),
        ("sans-serif", "font-family:sans-serif"),
        ("monospace", "font-family:monospace"),
    ] {
        if variant.contains(word) {
            token.style(declaration);
        }
    }
}

fn allow_negative_width(space: &mut MathElement) {
    if let Some(width) = space.get("width").filter(|width| width.starts_with('-')) {
        space.style(&format!("margin-left:{width}"));
        space.attributes.remove("width");
    }
}

/// Few fonts can stretch the bar of `\overline` or `\underline`, so it becomes a border.
fn draw_bar(script: &mut MathElement) {
    let is_bar = script.children.get(1).is_some_and(|mark| mark.text == "‾");
    if !is_bar {
        return;
    }
    let side = if script.name == "mover" { "top" } else { "bottom" };
    script.children.truncate(1);
    *script = MathElement::new("mrow", std::mem::take(&mut script.children));
    script.style(&format!("border-{side}:.06em solid;padding-{side}:.12em"));
}

/// Strikes stay, for the stylesheet to draw.
fn draw_enclosure(enclosure: &mut MathElement) {
    let notation = enclosure.get("notation").unwrap_or_default().to_owned();
    if notation.contains("strike") {
        return;
    }
    *enclosure = MathElement::new("mrow", std::mem::take(&mut enclosure.children));
    for word in notation.split(' ') {
        // For the rules around an array, KaTeX names the sides as if it were transposed.
        enclosure.style(match word {
            "top" => "border-left:1px solid;padding-left:.5em",
            "bottom" => "border-right:1px solid;padding-right:.5em",
            "left" => "border-top:1px solid",
            "right" => "border-bottom:1px solid",
            "actuarial" => "border-top:1px solid;border-right:1px solid;padding:.1em",
            "phasorangle" => "border-bottom:1px solid;border-left:1px solid;padding:.1em",
            _ => "border:1px solid;padding:.25em",
        });
    }
    let has_sides = notation.contains("top") || notation.contains("bottom");
    if has_sides && let Some(table) = enclosure.children.first_mut() {
        tables::reach_the_frame(table);
        enclosure.style("padding-left:0;padding-right:0");
    }
}

fn pad_colour_box(padded: &mut MathElement) {
    if padded.get("width").is_some_and(|width| width.starts_with('+')) {
        padded.name = "mrow";
        padded.attributes.retain(|name, _| name == "style" || name == "mathbackground");
        padded.style(";padding:.25em");
    }
}

/// A plus or a minus that follows an operator is a sign, with no space around it.
fn close_up_signs(row: &mut MathElement) {
    let mut after_operator = false;
    for child in &mut row.children {
        if after_operator && ["+", "−", "±"].contains(&child.text.as_str()) {
            close_up(child);
        }
        let closes = child.text.ends_with([')', ']', '}', '⟩', '⌋', '⌉', '!', '|', '∣', '…', '⋯']);
        after_operator = child.name == "mo" && !closes;
    }
}

/// TeX puts no space around the operators in a script, and has a larger prime for it.
fn close_up_script(script: &mut MathElement) {
    if script.text == "′" {
        script.set("class", "lap-prime");
    }
    if script.name == "mrow" {
        for child in &mut script.children {
            close_up(child);
            close_up_script(child);
        }
    }
}

fn close_up(operator: &mut MathElement) {
    if operator.name == "mo" {
        operator.set("lspace", "0");
        operator.set("rspace", "0");
    }
}

/// TeX puts a thin space around `\log` and its like, unless a bracket or an operator is there.
fn space_function_names(row: &mut MathElement) {
    let mut spaced: Vec<MathElement> = Vec::new();
    for child in std::mem::take(&mut row.children) {
        if child.text == APPLY && spaced.len() >= 2 && wants_space(&spaced[spaced.len() - 2], false)
        {
            spaced.insert(spaced.len() - 1, MathElement::space(THIN_SPACE));
        }
        if let Some(last) = spaced.last() {
            let after_name = ends_a_name(last) && wants_space(&child, true);
            let before_name =
                child.text != APPLY && ends_a_name(&child) && wants_space(last, false);
            if after_name || before_name {
                spaced.push(MathElement::space(THIN_SPACE));
            }
        }
        spaced.push(child);
    }
    row.children = spaced;
}

fn ends_a_name(element: &MathElement) -> bool {
    match element.name {
        "mrow" => element.children.len() == 2 && element.children[1].text == APPLY,
        "msub" | "msup" | "msubsup" | "munder" | "mover" | "munderover" => {
            element.children.first().is_some_and(ends_a_name)
        }
        _ => element.text == APPLY,
    }
}

fn wants_space(neighbour: &MathElement, follows: bool) -> bool {
    let opens = follows && neighbour.children.first().is_some_and(|first| first.name == "mo");
    !["mo", "mspace"].contains(&neighbour.name) && !opens
}
