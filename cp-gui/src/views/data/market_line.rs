//! The security market line of an index that is an asset, in a project with no benchmark.

use crate::command::{Command, Question};
use crate::text::{self, language, say};
use crate::theme::{self, colour, colours};
use crate::views::Scene;
use crate::views::axes::{self, Label, pixel};
use crate::widgets::empty_state;
use cp_core::Estimates;
use cp_pipeline::Section;
use cp_pipeline::{Notation, NumberFormat};
use cp_present::chart::{Area, Spot, tick_text};
use egui::{FontId, Ui};
use egui_plot::Line;

const NAMED: usize = 40;

pub(super) fn show(ui: &mut Ui, scene: &mut Scene, estimates: &Estimates) {
    let (session, assets) = (&*scene.session, estimates.assets());
    let loadings = session.latest.filtered.as_ref().and_then(|filtered| filtered.loadings.as_ref());
    let Some(market) = loadings
        .and_then(|loadings| assets.position(&loadings.indices[0]))
        .filter(|market| estimates.std()[*market] > 0.0)
    else {
        return empty_state(ui, text::no_index(), |ui| {
            scene.button(ui, text::choose_index(), |_| Command::Ask(Question::Settings(Section::Filter)))
        });
    };
    let spots: Vec<Spot> =
        (0..assets.len()).map(|i| [super::horizon_beta(estimates, i, market), estimates.er()[i]]).collect();
    let lend = session.latest.rates().lend();
    ui.weak(say(if lend.is_some() {
        text::market_line_advice(&assets[market])
    } else {
        text::market_line_at_zero(&assets[market])
    }));
    let on_line = |beta: f64| [beta, lend.unwrap_or(0.0) + beta * (estimates.er()[market] - lend.unwrap_or(0.0))];
    let stocks = (0..assets.len()).filter(|i| !estimates.notes.underlyings.contains_key(&assets[*i]));
    let area = Area::around(&stocks.map(|i| spots[i]).chain([on_line(0.0)]).collect::<Vec<_>>());
    let view = area.grown(area.size().map(|length| 0.07 * length + 1e-6));
    let decimal = session.latest.decimal_mark(language());
    let axis = |title, notation| -> axes::Axis {
        (title, Box::new(move |value, step| tick_text(value, step, NumberFormat::new(notation, 2, decimal))))
    };
    let plot = axes::plot(
        ui,
        "market line",
        ui.available_size(),
        [
            axis(say(text::horizon_beta()), Notation::Fixed),
            axis(say(cp_present::chart::over_horizon(text::expected_return(), &session.latest)), Notation::Percent),
        ],
    );
    let plotted = plot.show(ui, |plot| {
        plot.set_plot_bounds(axes::bounds(view));
        plot.line(
            Line::new("", vec![on_line(view.low[0]), on_line(view.high[0])])
                .color(colour(session.settings.graph.tangent_colour))
                .width(2.0)
                .allow_hover(false),
        );
    });
    let (transform, palette) = (&plotted.transform, &session.palette);
    for (asset, spot) in assets.iter().zip(&spots) {
        ui.painter_at(*transform.frame()).circle_filled(pixel(transform, *spot), 4.0, colour(palette.colour(asset)));
    }
    let label = |i: usize| Label {
        text: &assets[i],
        at: spots[i],
        font: FontId::proportional(theme::SMALL),
        colour: colours(ui).text,
    };
    let labels: Vec<Label> =
        [market].into_iter().chain((0..assets.len()).filter(|i| *i != market).take(NAMED)).map(label).collect();
    let line = (0..=300).map(|step| on_line(view.low[0] + view.size()[0] * f64::from(step) / 300.0));
    axes::draw_labels(ui, transform, &labels, 1, line.chain(spots.iter().copied()));
    let hovered = plotted
        .response
        .hover_pos()
        .and_then(|pointer| spots.iter().position(|spot| pixel(transform, *spot).distance(pointer) < 6.0));
    hovered.into_iter().for_each(|asset| _ = plotted.response.clone().on_hover_text_at_pointer(&assets[asset]));
}
