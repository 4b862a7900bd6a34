//! A chart as SVG, for print: dark on white.

use super::{Area, Chart, Mark, Palette, Spot, place_labels, ticks::ticks};
use crate::messages;
use cp_core::Message;
use cp_pipeline::Colour;
use std::fmt::Write;

pub(super) const SIZE: [f64; 2] = [800.0, 540.0];
pub(super) const FONT: &str = "Noto Sans";
const INK: Colour = Colour([0x20, 0x24, 0x2a]);
const GRID: Colour = Colour([0xe4, 0xe7, 0xeb]);
const LABEL_SIZE: f64 = 12.0;
/// In a crowd, only this many assets are named.
const NAMED_ASSETS: usize = 40;

#[derive(Clone, Copy)]
enum Symbol {
    Line,
    Dashes,
    Plus,
    Dot,
    Diamond,
    Ring,
}

pub(super) fn svg(chart: &Chart) -> String {
    let (y_ticks, y_step) = ticks(chart.view.low[1], chart.view.high[1], 7.0);
    let widest_tick = y_ticks.iter().map(|tick| width(&chart.tick(*tick, y_step))).fold(0.0, f64::max);
    let frame = Area { low: [50.0 + widest_tick, 48.0], high: [SIZE[0] - 28.0, SIZE[1] - 90.0] };
    let mut page = Page { chart, frame, text: String::new() };
    let ([left, top], [frame_width, frame_height], [w, h]) = (frame.low, frame.size(), SIZE);
    let rectangle = format!(r#"<rect x="{left:.1}" y="{top}" width="{frame_width:.1}" height="{frame_height}""#);
    page.add(format!(r#"<svg xmlns="http://www.w3.org/2000/svg" width="{w}" height="{h}" viewBox="0 0 {w} {h}" font-family="{FONT}, Helvetica, Arial, sans-serif" fill="{INK}">"#));
    page.add(format!(r#"<title>{}</title><rect width="{w}" height="{h}" fill="white"/><clipPath id="frame">{rectangle}/></clipPath>"#, escaped(&chart.title)));
    page.axes(&y_ticks, y_step);
    page.add(format!(r#"{rectangle} fill="none" stroke="{}"/><g clip-path="url(#frame)">"#, Palette::NEUTRAL));
    page.content();
    page.add("</g>".into());
    page.labels();
    page.legend();
    page.add("</svg>".into());
    page.text
}

struct Page<'a> {
    chart: &'a Chart,
    frame: Area,
    text: String,
}

impl Page<'_> {
    fn add(&mut self, element: String) {
        _ = writeln!(self.text, "{element}");
    }

    fn pixel(&self, spot: Spot) -> [f64; 2] {
        let share = [0, 1].map(|axis| (spot[axis] - self.chart.view.low[axis]) / self.chart.view.size()[axis]);
        [self.frame.low[0] + share[0] * self.frame.size()[0], self.frame.high[1] - share[1] * self.frame.size()[1]]
    }

    fn axes(&mut self, y_ticks: &[f64], y_step: f64) {
        let (chart, Area { low: [left, top], high: [right, bottom] }) = (self.chart, self.frame);
        let (x_ticks, x_step) = ticks(chart.view.low[0].max(0.0), chart.view.high[0], 7.0);
        for tick in x_ticks {
            let [x, _] = self.pixel([tick, 0.0]);
            self.line(&[[x, top], [x, bottom]], GRID, r#"stroke-width="1""#);
            self.words(&chart.tick(tick, x_step), [x, bottom + 19.0], LABEL_SIZE, r#"text-anchor="middle""#);
        }
        for tick in y_ticks {
            let [_, y] = self.pixel([0.0, *tick]);
            self.line(&[[left, y], [right, y]], GRID, r#"stroke-width="1""#);
            self.words(&chart.tick(*tick, y_step), [left - 8.0, y + 4.0], LABEL_SIZE, r#"text-anchor="end""#);
        }
        let middle = [(left + right) / 2.0, (top + bottom) / 2.0];
        self.words(&chart.title, [middle[0], 30.0], 17.0, r#"text-anchor="middle" font-weight="bold""#);
        self.words(&chart.x_title, [middle[0], bottom + 44.0], 14.0, r#"text-anchor="middle""#);
        self.words(&chart.y_title, [-middle[1], 26.0], 14.0, r#"text-anchor="middle" transform="rotate(-90)""#);
    }

    fn content(&mut self) {
        let (chart, options) = (self.chart, &self.chart.options);
        let pixels = |page: &Self, spots: &[Spot]| spots.iter().map(|spot| page.pixel(*spot)).collect::<Vec<_>>();
        let marks = |page: &mut Self, marks: &[Mark], symbol| {
            marks
                .iter()
                .rev()
                .filter(|mark| chart.view.contains(mark.at))
                .for_each(|mark| page.symbol(symbol, &[page.pixel(mark.at)], mark.colour));
        };
        marks(self, &chart.assets, Symbol::Dot);
        chart.tangents.iter().for_each(|line| self.symbol(Symbol::Dashes, &pixels(self, line), options.tangent_colour));
        chart
            .market_lines
            .iter()
            .for_each(|line| self.symbol(Symbol::Line, &pixels(self, line), options.tangent_colour));
        self.symbol(Symbol::Line, &pixels(self, &chart.curve), options.frontier_colour);
        pixels(self, &chart.critical_points).into_iter().for_each(|at| self.symbol(Symbol::Plus, &[at], INK));
        marks(self, &chart.folios, Symbol::Diamond);
        marks(self, &chart.selections, Symbol::Ring);
    }

    fn labels(&mut self) {
        let chart = self.chart;
        let named: Vec<&Mark> =
            chart.selections.iter().chain(&chart.folios).chain(chart.assets.iter().take(NAMED_ASSETS)).collect();
        let sizes: Vec<_> = named.iter().map(|mark| (self.pixel(mark.at), [width(&mark.name), LABEL_SIZE])).collect();
        let unnamed = chart.assets.iter().skip(NAMED_ASSETS).map(|mark| mark.at);
        let obstacles: Vec<_> = chart.outline().chain(unnamed).map(|spot| self.pixel(spot)).collect();
        let places = place_labels(&sizes, chart.selections.len() + chart.folios.len(), &obstacles, self.frame);
        for (index, (mark, area)) in named.iter().zip(places).enumerate() {
            let Some(area) = area else { continue };
            let emphasis = if index < chart.selections.len() {
                format!(r#"font-weight="bold" fill="{}""#, mark.colour)
            } else {
                String::new()
            };
            self.words(
                &mark.name,
                [(area.low[0] + area.high[0]) / 2.0, area.high[1] - 1.5],
                LABEL_SIZE,
                &format!(r#"text-anchor="middle" {emphasis}"#),
            );
        }
    }

    fn legend(&mut self) {
        const KEY: f64 = 24.0;
        const SPACING: f64 = 14.0;
        let (chart, options) = (self.chart, &self.chart.options);
        let entries: [(bool, Message, Symbol, Colour); 6] = [
            (true, messages::critical_points(), Symbol::Plus, INK),
            (!chart.assets.is_empty(), messages::single_assets(), Symbol::Dot, Palette::NEUTRAL),
            (!chart.folios.is_empty(), messages::own_portfolios(), Symbol::Diamond, Palette::NEUTRAL),
            (!chart.selections.is_empty(), messages::selections(), Symbol::Ring, options.selection_colour),
            (!chart.tangents.is_empty(), messages::tangents(), Symbol::Dashes, options.tangent_colour),
            (!chart.market_lines.is_empty(), messages::market_lines(), Symbol::Line, options.tangent_colour),
        ];
        let shown = || {
            entries
                .iter()
                .filter(|entry| entry.0)
                .map(|(_, name, symbol, colour)| (name.text(chart.language), *symbol, *colour))
        };
        let total: f64 = shown().map(|(name, ..)| KEY + width(name) + SPACING).sum();
        let (mut x, y) = ((SIZE[0] - total) / 2.0 + SPACING, SIZE[1] - 18.0);
        for (name, symbol, colour) in shown() {
            let is_line = matches!(symbol, Symbol::Line | Symbol::Dashes);
            self.symbol(symbol, &if is_line { vec![[x, y], [x + 18.0, y]] } else { vec![[x + 12.0, y]] }, colour);
            self.words(name, [x + KEY, y + 4.0], LABEL_SIZE, "");
            x += KEY + width(name) + SPACING;
        }
    }

    /// A line through the points, or a marker at the first.
    fn symbol(&mut self, symbol: Symbol, points: &[[f64; 2]], colour: Colour) {
        let [x, y] = points[0];
        match symbol {
            Symbol::Line => self.line(points, colour, r#"stroke-width="2.2" stroke-linejoin="round""#),
            Symbol::Dashes => self.line(points, colour, r#"stroke-width="1.4" stroke-dasharray="6 4""#),
            Symbol::Plus => self.add(format!(
                r#"<path d="M{x:.2} {y:.2}m-4.5 0h9m-4.5 -4.5v9" stroke="{colour}" stroke-width="1.2"/>"#
            )),
            Symbol::Dot => self.add(format!(r#"<circle cx="{x:.2}" cy="{y:.2}" r="3.6" fill="{colour}"/>"#)),
            Symbol::Diamond => {
                self.add(format!(r#"<path d="M{x:.2} {y:.2}m-5.5 0l5.5 -5.5l5.5 5.5l-5.5 5.5z" fill="{colour}"/>"#))
            }
            Symbol::Ring => self.add(format!(
                r#"<circle cx="{x:.2}" cy="{y:.2}" r="5.5" fill="none" stroke="{colour}" stroke-width="2"/>"#
            )),
        }
    }

    fn line(&mut self, points: &[[f64; 2]], colour: Colour, style: &str) {
        let points: Vec<String> = points.iter().map(|[x, y]| format!("{x:.2},{y:.2}")).collect();
        self.add(format!(r#"<polyline points="{}" fill="none" stroke="{colour}" {style}/>"#, points.join(" ")));
    }

    fn words(&mut self, words: &str, [x, y]: [f64; 2], size: f64, style: &str) {
        self.add(format!(r#"<text x="{x:.1}" y="{y:.1}" font-size="{size}" {style}>{}</text>"#, escaped(words)));
    }
}

/// An estimate, for a label.
fn width(text: &str) -> f64 {
    text.chars().map(|c| LABEL_SIZE * if c.is_lowercase() || c == ' ' || c == '.' { 0.52 } else { 0.64 }).sum()
}

fn escaped(text: &str) -> String {
    let allowed = text.replace(|c: char| c.is_control() || matches!(c, '\u{fffe}' | '\u{ffff}'), " ");
    allowed.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;")
}
