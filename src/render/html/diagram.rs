//! A small structure as dots and arrows, in inline SVG that has no ids and only the text's colour.

use std::collections::BTreeSet;
use std::f64::consts::{FRAC_PI_2, PI};
use std::fmt;

use super::markup::{Html, put};
use super::measure::{self, EM, Length};
use crate::logic::semantics::{Element, Structure, SymbolMeaning};
use crate::render::layout::diagram::{self, Curve, ElementPosition, LOOP_REACH, Point};
use crate::render::words::{Phrase, Words};

const MOST_ELEMENTS: usize = 8;
const MOST_DIAGRAMS: usize = 4;
/// A wider name does not fit in a dot.
const WIDEST_ELEMENT: Length = 5 * EM;
/// The constants of one element end in `…` where they are wider.
const WIDEST_CONSTANTS: Length = 6 * EM;

const FONT_SIZE: f64 = 17.0;
const SMALLEST_RADIUS: f64 = 14.0;
/// The room around a dot that is kept for its marks.
const RIM: f64 = 5.0;
const HEAD_LENGTH: f64 = 8.5;

/// How the elements of a unary predicate are told from the others.
#[derive(Clone, Copy)]
enum PredicateStyle {
    Shade,
    Ring,
    Spot,
}

/// A unary predicate with its mark.
struct MarkedPredicate<'a> {
    name: &'a str,
    members: &'a BTreeSet<Vec<Element>>,
    mark: PredicateStyle,
}

/// What the diagrams of one structure have in common.
struct DiagramFrame<'a> {
    structure: &'a Structure,
    radius: f64,
    dots: Vec<ElementPosition>,
    predicates: Vec<MarkedPredicate<'a>>,
}

/// One diagram for each binary relation and unary function, if the structure is small.
pub(super) fn draw(html: &mut Html, structure: &Structure) {
    let Some(frame) = DiagramFrame::new(structure) else { return };
    let mut drawn = 0;
    for (name, meaning) in structure.meanings() {
        if drawn < MOST_DIAGRAMS
            && let Some(arrows) = diagram::arrows(meaning)
        {
            html.raw(r#"<div class="lap-diagram">"#);
            frame.picture(html, name, &arrows);
            frame.legend(html, name);
            html.raw("</div>");
            drawn += 1;
        }
    }
}

impl<'a> DiagramFrame<'a> {
    fn new(structure: &'a Structure) -> Option<DiagramFrame<'a>> {
        if structure.size() > MOST_ELEMENTS {
            return None;
        }
        let names = (0..structure.size()).map(|element| structure.element_name(element));
        let widest = names.map(measure::formula).max().filter(|&width| width <= WIDEST_ELEMENT)?;
        let radius = SMALLEST_RADIUS.max(pixels(widest) / 2.0 + 5.0);
        let mut marks =
            [PredicateStyle::Shade, PredicateStyle::Ring, PredicateStyle::Spot].into_iter();
        let mut predicates = Vec::new();
        for (name, meaning) in structure.meanings() {
            if let SymbolMeaning::Relation { arity: Some(1), tuples } = meaning
                && let Some(mark) = marks.next()
            {
                predicates.push(MarkedPredicate { name, members: tuples, mark });
            }
        }
        let dots = diagram::dots(structure.size(), radius + RIM);
        Some(DiagramFrame { structure, radius, dots, predicates })
    }

    fn picture(&self, html: &mut Html, name: &str, arrows: &BTreeSet<(Element, Element)>) {
        let mut canvas = SvgCanvas::new();
        let reach = self.radius + RIM;
        for (element, dot) in self.dots.iter().enumerate() {
            self.element(&mut canvas, element);
            let has_loop = arrows.contains(&(element, element));
            let clearance = if has_loop { reach + LOOP_REACH } else { reach };
            canvas.label(dot, clearance, &self.constants(element));
        }
        for &(from, to) in arrows {
            if from == to {
                let dot = &self.dots[from];
                canvas.include(dot.centre.moved(dot.outward, reach + LOOP_REACH / 2.0), 17.0, 17.0);
                canvas.arrow(&diagram::around(dot, reach));
            } else {
                let is_two_way = arrows.contains(&(to, from));
                let curve = diagram::between(&self.dots[from], &self.dots[to], reach, is_two_way);
                canvas.arrow(&curve);
            }
        }
        let description = self.description(&html.words, name, arrows);
        canvas.finish(html, Some(&description));
    }

    fn element(&self, canvas: &mut SvgCanvas, element: Element) {
        let centre = self.dots[element].centre;
        canvas.circle(centre, self.radius, "");
        for predicate in &self.predicates {
            if predicate.members.contains([element].as_slice()) {
                canvas.mark(centre, self.radius, predicate.mark);
            }
        }
        canvas.text(centre, self.structure.element_name(element));
    }

    /// The constants that name an element.
    fn constants(&self, element: Element) -> String {
        let mut names = String::new();
        for (name, meaning) in self.structure.meanings() {
            if *meaning != SymbolMeaning::Element(element) {
                continue;
            }
            if !names.is_empty() {
                names.push(',');
            }
            if measure::formula(&names) + measure::formula(name) > WIDEST_CONSTANTS {
                return names + "…";
            }
            names.push_str(name);
        }
        names
    }

    /// The arrows in words. The table says the rest.
    fn description(
        &self,
        words: &Words,
        name: &str,
        arrows: &BTreeSet<(Element, Element)>,
    ) -> String {
        let mut described = Vec::new();
        for &(from, to) in arrows {
            let from = self.structure.element_name(from);
            let to = self.structure.element_name(to);
            described.push(words.fill(Phrase::Arrow, &[("from", &from), ("to", &to)]));
        }
        let phrase = if arrows.is_empty() { Phrase::DiagramWithoutArrows } else { Phrase::Diagram };
        words.fill(phrase, &[("name", &name), ("arrows", &described.join(", "))])
    }

    fn legend(&self, html: &mut Html, name: &str) {
        html.raw(r#"<p aria-hidden="true"><span>"#);
        let start = Point::ORIGIN;
        let end = start.moved(0.0, 22.0);
        let mut sample = SvgCanvas::new();
        sample.include(start, 1.0, 5.0);
        sample.include(end, 1.0, 5.0);
        sample.arrow(&Curve { start, controls: [start, start], end });
        sample.finish(html, None);
        html.math(name).raw("</span>");
        for predicate in &self.predicates {
            let mut sample = SvgCanvas::new();
            sample.circle(Point::ORIGIN, 6.0, "");
            sample.mark(Point::ORIGIN, 6.0, predicate.mark);
            sample.finish(html.raw(" <span>"), None);
            html.math(predicate.name).raw("</span>");
        }
        html.raw("</p>");
    }
}

fn pixels(length: Length) -> f64 {
    length as f64 * FONT_SIZE / EM as f64
}

/// Shapes, and the box that holds them all.
struct SvgCanvas {
    shapes: Html,
    top_left: Point,
    bottom_right: Point,
}

impl SvgCanvas {
    fn new() -> SvgCanvas {
        SvgCanvas { shapes: Html::default(), top_left: Point::ORIGIN, bottom_right: Point::ORIGIN }
    }

    /// Makes room for what reaches so far across and down from a centre, both ways.
    fn include(&mut self, centre: Point, across: f64, down: f64) {
        self.top_left.x = self.top_left.x.min(centre.x - across);
        self.top_left.y = self.top_left.y.min(centre.y - down);
        self.bottom_right.x = self.bottom_right.x.max(centre.x + across);
        self.bottom_right.y = self.bottom_right.y.max(centre.y + down);
    }

    fn circle(&mut self, centre: Point, radius: f64, attributes: &str) {
        self.include(centre, radius + 1.0, radius + 1.0);
        let [x, y, radius] = [centre.x, centre.y, radius].map(SvgLength);
        put!(self.shapes, r#"<circle cx="{x}" cy="{y}" r="{radius}"{attributes}></circle>"#);
    }

    fn mark(&mut self, centre: Point, radius: f64, mark: PredicateStyle) {
        match mark {
            PredicateStyle::Shade => {
                self.circle(centre, radius, r#" fill="currentColor" fill-opacity=".24""#)
            }
            PredicateStyle::Ring => self.circle(centre, radius + 3.0, ""),
            PredicateStyle::Spot => {
                self.circle(centre.moved(FRAC_PI_2, radius), 2.8, r#" fill="currentColor""#)
            }
        }
    }

    fn text(&mut self, centre: Point, text: &str) {
        self.include(centre, pixels(measure::formula(text)) / 2.0 + 2.0, FONT_SIZE * 0.6);
        let x = SvgLength(centre.x);
        let baseline = SvgLength(centre.y + FONT_SIZE * 0.3);
        put!(self.shapes, r#"<text class="lap-m" x="{x}" y="{baseline}">"#);
        self.shapes.text(text).raw("</text>");
    }

    /// Text on the outer side of a dot, no nearer to its centre than `clearance`.
    fn label(&mut self, dot: &ElementPosition, clearance: f64, text: &str) {
        if text.is_empty() {
            return;
        }
        let mut centre = dot.centre.moved(dot.outward, clearance + 3.0);
        let sideways = (dot.outward.cos() * 1.5).clamp(-1.0, 1.0);
        centre.x += sideways * pixels(measure::formula(text)) / 2.0;
        centre.y += dot.outward.sin() * FONT_SIZE * 0.45;
        self.text(centre, text);
    }

    /// The head is a shape of its own, because a marker would need an id.
    fn arrow(&mut self, curve: &Curve) {
        let Curve { start, controls: [first, second], end } = *curve;
        let back = end.angle_to(second);
        let neck = end.moved(back, HEAD_LENGTH * 0.7);
        let left = end.moved(back - PI / 8.0, HEAD_LENGTH);
        let right = end.moved(back + PI / 8.0, HEAD_LENGTH);
        put!(self.shapes, r#"<path d="M{start}C{first} {second} {neck}"></path>"#);
        put!(self.shapes, r#"<polygon points="{end} {left} {neck} {right}"></polygon>"#);
    }

    fn finish(self, html: &mut Html, description: Option<&str>) {
        let corner = self.top_left;
        let width = SvgLength(self.bottom_right.x - corner.x);
        let height = SvgLength(self.bottom_right.y - corner.y);
        put!(html, r#"<svg viewBox="{corner} {width} {height}" width="{width}" height="{height}""#);
        put!(html, r#" fill="none" stroke="currentColor" font-size="{FONT_SIZE}""#);
        if let Some(description) = description {
            html.raw(r#" role="img" aria-label=""#).text(description).raw("\"");
        }
        html.raw(">").raw(&self.shapes.finish()).raw("</svg>");
    }
}

/// A length written to the tenth.
struct SvgLength(f64);

impl fmt::Display for SvgLength {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        // By way of an integer, so that no zero is negative.
        let tenths = (self.0 * 10.0).round() as i64;
        write!(out, "{}", tenths as f64 / 10.0)
    }
}

impl fmt::Display for Point {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        write!(out, "{} {}", SvgLength(self.x), SvgLength(self.y))
    }
}
