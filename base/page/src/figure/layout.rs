//! From a figure to its strokes.

use super::drawing::{Drawing, Ink, Stroke, Words};
use super::labels::{Area, place_labels};
use super::scale::Scale;
use super::scene::{Figure, Layer, Mark, Shape, Symbol};
use crate::fonts::Font;

const LABEL: f64 = 12.0;
const TITLE: f64 = 13.5;
const LINE_HEIGHT: f64 = 18.0;
/// In a crowd, only this many marks of a layer are named.
const NAMED: usize = 40;
/// Room for a symbol in the legend, and between two entries.
const KEY: f64 = 24.0;
const SPACING: f64 = 14.0;

type Pixel = [f64; 2];

impl Figure {
    pub fn drawing(&self, size: [f64; 2]) -> Drawing {
        let ([x, y], legend) = (&self.axes, self.legend_rows(size[0] - 20.0));
        let room_for = |title: &String| if title.is_empty() { 0.0 } else { LINE_HEIGHT + 4.0 };
        let top = 10.0 + room_for(&self.title);
        let bottom = (size[1] - 26.0 - room_for(&x.title) - legend.len() as f64 * LINE_HEIGHT).max(top + 10.0);
        let (y_ends, y_ticks) = y.scale.fit(self.view.low[1], self.view.high[1], ((bottom - top) / 55.0).max(2.5));
        let widest = y_ticks.iter().map(|(_, text)| width(text)).fold(0.0, f64::max);
        let left = 14.0 + room_for(&y.title) + widest;
        let right = (size[0] - 26.0).max(left + 10.0);
        let (x_ends, x_ticks) = x.scale.fit(self.view.low[0], self.view.high[0], ((right - left) / 105.0).max(2.5));
        let view = Area { low: [x_ends[0], y_ends[0]], high: [x_ends[1], y_ends[1]] };
        let mut drawing = Drawing {
            size,
            frame: Area { low: [left, top], high: [right, bottom] },
            view,
            strokes: Default::default(),
        };

        let (mut beneath, middle) = (Vec::new(), [(left + right) / 2.0, (top + bottom) / 2.0]);
        for (tick, text) in x_ticks {
            let [across, _] = drawing.pixel([tick, 0.0]);
            beneath.push(line(vec![[across, top], [across, bottom]], Ink::Grid, 1.0));
            beneath.push(Stroke::Words(Words { ink: Ink::Weak, ..words(&text, [across, bottom + 13.0], 0.5) }));
        }
        for (tick, text) in y_ticks {
            let ([_, down], is_name) = (drawing.pixel([0.0, tick]), matches!(y.scale, Scale::Names(_)));
            beneath.extend((!is_name).then(|| line(vec![[left, down], [right, down]], Ink::Grid, 1.0)));
            let ink = if is_name { Ink::Text } else { Ink::Weak };
            beneath.push(Stroke::Words(Words { ink, ..words(&text, [left - 7.0, down], 1.0) }));
        }
        let titles = [
            Words { size: TITLE + 1.0, is_bold: true, ..words(&self.title, [middle[0], 15.0], 0.5) },
            Words { size: TITLE, ..words(&x.title, [middle[0], bottom + 34.0], 0.5) },
            Words { size: TITLE, is_turned: true, ..words(&y.title, [14.0, middle[1]], 0.5) },
        ];
        beneath.extend(titles.into_iter().filter(|title| !title.text.is_empty()).map(Stroke::Words));
        drawing.strokes[0] = beneath;
        for layer in &self.layers {
            draw(&mut drawing, layer);
        }
        self.name_marks(&mut drawing);
        draw_legend(&mut drawing, &legend);
        drawing
    }

    fn legend_rows(&self, room: f64) -> Vec<Vec<&Layer>> {
        let (mut rows, mut used) = (Vec::<Vec<&Layer>>::new(), f64::INFINITY);
        for layer in self.layers.iter().filter(|layer| !layer.name.is_empty()) {
            if rows.iter().flatten().any(|shown| shown.name == layer.name) {
                continue;
            }
            used += entry_width(layer);
            match rows.last_mut() {
                Some(row) if used <= room => row.push(layer),
                _ => {
                    rows.push(vec![layer]);
                    used = entry_width(layer);
                }
            }
        }
        rows
    }

    /// The uppermost layers choose first, and all but dots may cover a line to find room.
    fn name_marks(&self, drawing: &mut Drawing) {
        let (mut named, mut obstacles) = (Vec::<(&Mark, Symbol)>::new(), Vec::new());
        for layer in self.layers.iter().rev() {
            match &layer.shape {
                Shape::Marks(symbol, marks) => {
                    named.extend(
                        marks.iter().take(NAMED).filter(|mark| !mark.name.is_empty()).map(|mark| (mark, *symbol)),
                    );
                    obstacles.extend(marks.iter().skip(NAMED).map(|mark| drawing.pixel(mark.at)));
                }
                Shape::Line(spots) | Shape::Dashes(spots) if !named.is_empty() || spots.len() < 3000 => {
                    obstacles.extend(
                        spots.array_windows().flat_map(|[from, to]| along(drawing.pixel(*from), drawing.pixel(*to))),
                    );
                }
                _ => {}
            }
        }
        named.sort_by_key(|(_, symbol)| *symbol == Symbol::Dot);
        let sizes: Vec<_> =
            named.iter().map(|(mark, _)| (drawing.pixel(mark.at), [width(&mark.name), LABEL])).collect();
        let essential = named.iter().filter(|(_, symbol)| *symbol != Symbol::Dot).count();
        for ((mark, symbol), area) in
            named.iter().zip(place_labels(&sizes, essential, &obstacles, drawing.frame.grown([1.0; 2])))
        {
            let Some(Area { low, high }) = area else { continue };
            let label = words(&mark.name, [0, 1].map(|axis| (low[axis] + high[axis]) / 2.0), 0.5);
            let label =
                if *symbol == Symbol::Ring { Words { is_bold: true, ink: mark.colour.into(), ..label } } else { label };
            drawing.strokes[2].push(Stroke::Words(label));
        }
    }
}

fn draw(drawing: &mut Drawing, Layer { ink, shape, .. }: &Layer) {
    let (ink, frame) = (*ink, drawing.frame);
    let pixels = |spots: &[[f64; 2]]| spots.iter().map(|spot| drawing.pixel(*spot)).collect::<Vec<_>>();
    let is_shown = |at: &Pixel| frame.grown([0.5; 2]).contains(*at);
    let (mut content, mut above) = (Vec::new(), Vec::new());
    match shape {
        Shape::Line(spots) => content.push(line(pixels(spots), ink, if spots.len() > 700 { 1.6 } else { 2.2 })),
        Shape::Dashes(spots) => content.push(Stroke::Line { points: pixels(spots), ink, width: 1.4, is_dashed: true }),
        Shape::Scatter(symbol, spots) => {
            let mut centres: Vec<Pixel> = pixels(spots).into_iter().filter(is_shown).collect();
            // Crosses that would merge into a black line are thinned out.
            centres
                .dedup_by(|next, drawn| *symbol == Symbol::Plus && spots.len() > 30 && distance(*next, *drawn) < 11.0);
            let strokes = centres.into_iter().flat_map(|at| symbol_at(*symbol, at, ink));
            if *symbol == Symbol::Speck { &mut content } else { &mut above }.extend(strokes);
        }
        Shape::Marks(symbol, marks) => {
            let shown =
                marks.iter().rev().map(|mark| (drawing.pixel(mark.at), mark.colour)).filter(|(at, _)| is_shown(at));
            above.extend(shown.flat_map(|(at, colour)| symbol_at(*symbol, at, colour.into())));
        }
        Shape::Band(edges) => {
            let rungs = edges.iter().map(|[x, low, high]| [drawing.pixel([*x, *low]), drawing.pixel([*x, *high])]);
            content.push(Stroke::Strip { rungs: rungs.collect(), ink });
        }
        Shape::Bars(bars) => {
            content.extend(bars.iter().map(|bar| rectangle(drawing.pixel(bar.low), drawing.pixel(bar.high), ink)))
        }
        Shape::Upright(x, name) => {
            let ([across, _], top) = (drawing.pixel([*x, 0.0]), frame.low[1]);
            if is_shown(&[across, top]) {
                let half = width(name) / 2.0 + 4.0;
                above.push(line(vec![[across, top], [across, frame.high[1]]], ink, 1.3));
                above.push(rectangle([across - half, top], [across + half, top + 16.0], ink));
                above.push(Stroke::Words(Words { ink: Ink::Paper, ..words(name, [across, top + 8.0], 0.5) }));
            }
        }
    }
    drawing.strokes[1].extend(content);
    drawing.strokes[2].extend(above);
}

fn draw_legend(drawing: &mut Drawing, rows: &[Vec<&Layer>]) {
    for (from_bottom, row) in rows.iter().rev().enumerate() {
        let total: f64 = row.iter().map(|layer| entry_width(layer)).sum();
        let (mut x, y) =
            ((drawing.size[0] - total + SPACING) / 2.0, drawing.size[1] - (from_bottom as f64 + 0.6) * LINE_HEIGHT);
        for layer in row {
            let (ink, points) = (layer.ink, vec![[x, y], [x + 18.0, y]]);
            drawing.strokes[2].extend(match layer.shape {
                Shape::Line(_) | Shape::Upright(..) => vec![line(points, ink, 2.2)],
                Shape::Dashes(_) => vec![Stroke::Line { points, ink, width: 1.4, is_dashed: true }],
                Shape::Scatter(symbol, _) | Shape::Marks(symbol, _) => symbol_at(symbol, [x + 12.0, y], ink),
                Shape::Band(_) | Shape::Bars(_) => vec![rectangle([x + 8.0, y - 5.0], [x + 18.0, y + 5.0], ink)],
            });
            drawing.strokes[2].push(Stroke::Words(words(&layer.name, [x + KEY, y], 0.0)));
            x += entry_width(layer);
        }
    }
}

fn symbol_at(symbol: Symbol, [x, y]: Pixel, ink: Ink) -> Vec<Stroke> {
    let circle = |radius, is_hollow| vec![Stroke::Circle { centre: [x, y], radius, ink, is_hollow }];
    match symbol {
        Symbol::Speck => circle(1.6, false),
        Symbol::Dot => circle(3.6, false),
        Symbol::Ring => circle(5.5, true),
        Symbol::Plus => {
            [[4.5, 0.0], [0.0, 4.5]].map(|[a, b]| line(vec![[x - a, y - b], [x + a, y + b]], ink, 1.2)).into()
        }
        Symbol::Diamond => {
            vec![Stroke::Strip { rungs: vec![[[x - 5.5, y], [x, y - 5.5]], [[x, y + 5.5], [x + 5.5, y]]], ink }]
        }
    }
}

fn line(points: Vec<Pixel>, ink: Ink, width: f64) -> Stroke {
    Stroke::Line { points, ink, width, is_dashed: false }
}

fn rectangle([left, top]: Pixel, [right, bottom]: Pixel, ink: Ink) -> Stroke {
    Stroke::Strip { rungs: vec![[[left, top], [left, bottom]], [[right, top], [right, bottom]]], ink }
}

fn words(text: &str, at: Pixel, anchor: f64) -> Words {
    Words { text: text.to_owned(), at, anchor, size: LABEL, ink: Ink::Text, is_bold: false, is_turned: false }
}

fn width(text: &str) -> f64 {
    Font::Regular.width(text, LABEL)
}

fn entry_width(layer: &Layer) -> f64 {
    KEY + width(&layer.name) + SPACING
}

fn distance(a: Pixel, b: Pixel) -> f64 {
    (a[0] - b[0]).hypot(a[1] - b[1])
}

/// Points of a segment, close enough together for labels to avoid it.
fn along(from: Pixel, to: Pixel) -> impl Iterator<Item = Pixel> {
    let steps = (distance(from, to) / 6.0).clamp(1.0, 600.0) as usize;
    (0..steps).map(move |step| [0, 1].map(|axis| from[axis] + (to[axis] - from[axis]) * step as f64 / steps as f64))
}
