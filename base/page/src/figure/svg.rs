//! A drawing as SVG, for print: dark on white.

use super::drawing::{Drawing, Ink, Stroke, Words};
use crate::Colour;

pub(super) const FONT: &str = "Noto Sans";

pub(super) fn svg(drawing: &Drawing, title: &str) -> String {
    let ([w, h], [left, top], [width, height]) = (drawing.size, drawing.frame.low, drawing.frame.size());
    let [beneath, content, above] =
        drawing.strokes.each_ref().map(|strokes| strokes.iter().map(element).collect::<String>());
    let (title, border) = (escaped(title), paint("stroke", Ink::Weak));
    let frame = format!(r#"<rect x="{left:.1}" y="{top:.1}" width="{width:.1}" height="{height:.1}""#);
    format!(
        r#"<svg xmlns="http://www.w3.org/2000/svg" width="{w}" height="{h}" viewBox="0 0 {w} {h}" font-family="{FONT}, Helvetica, Arial, sans-serif">
<title>{title}</title><rect width="{w}" height="{h}" fill="white"/><clipPath id="frame">{frame}/></clipPath>
{beneath}<g clip-path="url(#frame)">
{content}</g>{frame} fill="none" {border} stroke-width="0.7"/>
{above}</svg>
"#
    )
}

fn element(stroke: &Stroke) -> String {
    let list =
        |points: &mut dyn Iterator<Item = [f64; 2]>| points.map(|[x, y]| format!("{x:.2},{y:.2} ")).collect::<String>();
    let element = match stroke {
        Stroke::Line { points, ink, width, is_dashed } => {
            let (points, ink) = (list(&mut points.iter().copied()), paint("stroke", *ink));
            let dashes = if *is_dashed { r#" stroke-dasharray="6 4""# } else { "" };
            format!(
                r#"<polyline points="{points}" fill="none" {ink} stroke-width="{width}" stroke-linejoin="round"{dashes}/>"#
            )
        }
        Stroke::Strip { rungs, ink } => {
            let mut outline = rungs.iter().map(|rung| rung[0]).chain(rungs.iter().rev().map(|rung| rung[1]));
            format!(r#"<polygon points="{}" {}/>"#, list(&mut outline), paint("fill", *ink))
        }
        Stroke::Circle { centre: [x, y], radius, ink, is_hollow } => {
            let look = if *is_hollow {
                paint("stroke", *ink) + r#" stroke-width="2" fill="none""#
            } else {
                paint("fill", *ink)
            };
            format!(r#"<circle cx="{x:.2}" cy="{y:.2}" r="{radius}" {look}/>"#)
        }
        Stroke::Words(Words { text, at: [x, y], anchor, size, ink, is_bold, is_turned }) => {
            let anchor = ["start", "middle", "end"][(2.0 * anchor) as usize];
            let turn = if *is_turned { format!(r#" transform="rotate(-90 {x:.1} {y:.1})""#) } else { String::new() };
            let (weight, baseline) = (if *is_bold { r#" font-weight="bold""# } else { "" }, y + 0.35 * size);
            let (ink, text) = (paint("fill", *ink), escaped(text));
            format!(
                r#"<text x="{x:.1}" y="{baseline:.1}" font-size="{size}" text-anchor="{anchor}" {ink}{weight}{turn}>{text}</text>"#
            )
        }
    };
    element + "\n"
}

fn paint(attribute: &str, ink: Ink) -> String {
    let colour = match ink {
        Ink::Text => Colour([0x20, 0x24, 0x2a]),
        Ink::Weak => Colour([0x62, 0x6b, 0x77]),
        Ink::Grid => Colour([0xe4, 0xe7, 0xeb]),
        Ink::Paper => Colour([0xff; 3]),
        Ink::Own(colour) => colour,
        Ink::Faint(colour) => return format!(r#"{attribute}="{colour}" {attribute}-opacity="{}""#, Ink::FAINTNESS),
    };
    format!(r#"{attribute}="{colour}""#)
}

fn escaped(text: &str) -> String {
    let allowed = text.replace(|c: char| c.is_control() || matches!(c, '\u{fffe}' | '\u{ffff}'), " ");
    allowed.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;")
}
