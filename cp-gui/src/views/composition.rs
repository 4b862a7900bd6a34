//! The amounts, stacked along the frontier. Against the return they are straight between critical points.

use super::Scene;
use super::axes::{self, pixel};
use crate::text::{self, say};
use crate::theme::{self, colour, colours};
use crate::widgets;
use cp_pipeline::{Colour, Results};
use cp_present::chart::{Area, Palette, tick_text};
use cp_solver::{Choice, Frontier};
use egui::{Mesh, Stroke, Ui};
use egui_plot::PlotTransform;
use std::sync::Arc;

/// The smallest holdings share one band once the others have this many corners to draw.
const CORNERS: usize = 40_000;
const LEGEND_WIDTH: f32 = 120.0;

#[derive(Default)]
pub(super) struct CompositionView(Option<Stack>);

struct Stack {
    frontier: Arc<Frontier>,
    /// Rising.
    returns: Vec<f64>,
    bands: Vec<Band>,
    view: Area,
}

struct Band {
    /// None for all the others together.
    asset: Option<String>,
    colour: Colour,
    /// At each return, the ends of its bought part and of its sold part.
    ends: Vec<[[f64; 2]; 2]>,
}

impl CompositionView {
    pub(super) fn show(&mut self, ui: &mut Ui, scene: &mut Scene) {
        let Some(frontier) = scene.session.solved.frontier.clone() else { return scene.no_frontier(ui) };
        self.0.take_if(|stack| !Arc::ptr_eq(&stack.frontier, &frontier));
        let stack = &*self.0.get_or_insert_with(|| Stack::new(frontier, &scene.session.solved));
        ui.horizontal(|ui| {
            ui.label(widgets::strong(say(text::composition_title())));
            scene.outdated_note(ui);
        });
        let format = scene.readable();
        let axis = |title| -> axes::Axis { (say(title), Box::new(move |value, step| tick_text(value, step, format))) };
        ui.horizontal_top(|ui| {
            let size = ui.available_size() - egui::vec2(LEGEND_WIDTH, 0.0);
            let plotted = axes::plot(ui, "composition", size, [axis(text::expected_return()), axis(text::amount())])
                .show(ui, |plot| plot.set_plot_bounds(axes::bounds(stack.view)));
            stack.draw(ui, &plotted.transform, scene);
            if let Some(pointer) = plotted.response.hover_pos() {
                ui.painter_at(*plotted.transform.frame()).vline(
                    pointer.x,
                    plotted.transform.frame().y_range(),
                    Stroke::new(1.0, colours(ui).text),
                );
                let portfolio = stack.frontier.select(Choice::Return(plotted.transform.value_from_position(pointer).x));
                plotted.response.on_hover_ui_at_pointer(|ui| {
                    ui.label(say(text::moments(
                        format.format(portfolio.expected_return),
                        format.format(portfolio.std()),
                    )));
                    scene.holdings(ui, &portfolio.weights, 12);
                });
            }
            let others = say(text::others());
            let legend = |ui: &mut Ui| {
                ui.spacing_mut().item_spacing.y = 0.0;
                stack
                    .bands
                    .iter()
                    .for_each(|band| _ = widgets::chip(ui, band.colour, band.asset.as_ref().unwrap_or(&others)));
            };
            egui::ScrollArea::vertical().show(ui, |ui| ui.vertical(legend));
        });
    }
}

impl Stack {
    fn new(frontier: Arc<Frontier>, results: &Results) -> Self {
        let samples = samples(&frontier);
        let mut sizes = vec![0.0; frontier.assets().len()];
        for [(from, _), (to, weights)] in samples.array_windows() {
            sizes.iter_mut().zip(weights).for_each(|(size, weight)| {
                *size += (to - from) * weight.abs() + f64::MIN_POSITIVE * f64::from(*weight != 0.0)
            });
        }
        let mut held: Vec<usize> =
            (0..sizes.len()).filter(|asset| sizes[*asset] > 0.0 || samples[0].1[*asset] != 0.0).collect();
        held.sort_by(|a, b| sizes[*b].total_cmp(&sizes[*a]));
        let (named, others) = held.split_at(held.len().min((CORNERS / samples.len()).max(16)));
        let (palette, mut tops) = (Palette::of(results), vec![[0.0; 2]; samples.len()]);
        let mut band = |members: &[usize], asset: Option<&String>| {
            let stack = |((_, weights), top): (&(f64, Vec<f64>), &mut [f64; 2])| {
                let before = *top;
                members.iter().for_each(|member| top[usize::from(weights[*member] < 0.0)] += weights[*member]);
                [0, 1].map(|side| [before[side], top[side]])
            };
            Band {
                asset: asset.cloned(),
                colour: asset.map_or(Palette::NEUTRAL, |asset| palette.colour(asset)),
                ends: samples.iter().zip(&mut tops).map(stack).collect(),
            }
        };
        let mut bands: Vec<Band> =
            named.iter().map(|asset| band(&[*asset], Some(&frontier.assets()[*asset]))).collect();
        bands.extend((!others.is_empty()).then(|| band(others, None)));
        let returns: Vec<f64> = samples.iter().map(|(e, _)| *e).collect();
        let mut view =
            Area::around(&returns.iter().zip(&tops).flat_map(|(e, top)| top.map(|top| [*e, top])).collect::<Vec<_>>());
        view = view.grown([0.0, f64::from(view.size()[1] == 0.0)]);
        Self { frontier, returns, bands, view }
    }

    fn draw(&self, ui: &Ui, transform: &PlotTransform, scene: &Scene) {
        let (painter, colours) = (ui.painter_at(*transform.frame()), colours(ui));
        for (band, side) in self.bands.iter().flat_map(|band| [(band, 0), (band, 1)]) {
            if band.ends.iter().all(|ends| ends[side][0] == ends[side][1]) {
                continue;
            }
            let (mut mesh, mut edge) = (Mesh::default(), Vec::new());
            for (e, ends) in self.returns.iter().zip(&band.ends) {
                let at = mesh.vertices.len() as u32;
                ends[side]
                    .iter()
                    .for_each(|end| mesh.colored_vertex(pixel(transform, [*e, *end]), colour(band.colour)));
                edge.push(pixel(transform, [*e, ends[side][1]]));
                (0..2)
                    .filter(|_| at > 0)
                    .for_each(|corner| mesh.add_triangle(at - 2 + corner, at - 1 + corner, at + corner));
            }
            painter.add(mesh);
            painter
                .line(edge, Stroke::new(0.8, if self.bands.len() > 30 { colour(band.colour) } else { colours.paper }));
        }
        for mark in scene.session.chart.iter().flat_map(|chart| &chart.selections) {
            let x = transform.position_from_point_x(mark.at[1]);
            let label = painter.layout_no_wrap(mark.name.clone(), theme::bold(theme::BODY), colours.paper);
            let tag =
                egui::Rect::from_min_size(egui::pos2(x, transform.frame().top()), label.size() + egui::vec2(8.0, 0.0));
            painter.vline(x, transform.frame().y_range(), Stroke::new(1.5, colours.text));
            painter.rect_filled(tag, 0.0, colours.text);
            painter.galley(tag.min + egui::vec2(4.0, 0.0), label, colours.paper);
        }
    }
}

/// The return and the amounts of at least two portfolios, by rising return.
fn samples(frontier: &Frontier) -> Vec<(f64, Vec<f64>)> {
    let points = frontier.points();
    // An amount that changes sign does so between critical points.
    let parts =
        if points.iter().any(|point| point.weights.iter().any(|weight| *weight < 0.0)) || frontier.ray().is_some() {
            (200 / points.len()).max(1)
        } else {
            1
        };
    let mut etas: Vec<f64> = points.iter().rev().map(|point| point.eta).collect();
    if frontier.ray().is_some() {
        etas.push(frontier.select(Choice::Std(2.0 * points[0].std())).eta.max(2.0 * points[0].eta).max(1e-9));
    }
    let between = etas
        .array_windows()
        .flat_map(|[from, to]| (0..parts).map(move |part| from + (to - from) * part as f64 / parts as f64));
    let portfolios = between.chain(etas.last().copied()).map(|eta| frontier.select(Choice::Eta(eta)));
    let mut samples: Vec<_> = portfolios.map(|portfolio| (portfolio.expected_return, portfolio.weights)).collect();
    if let [(e, weights)] = &samples[..] {
        samples = [-1.0, 1.0].map(|side| (e + side * 0.01 * e.abs().max(0.01), weights.clone())).to_vec();
    }
    samples
}
