//! The graph: expected return against risk.

use super::axes::{self, Label, pixel};
use super::{Scene, risk_axis};
use crate::command::{Command, OnSession, OnTemplate, Question, Sequel};
use crate::text::{self, language, say};
use crate::theme::{self, colour, colours};
use crate::widgets;
use cp_pipeline::{SELECTION_ROWS, Section, StudyId};
use cp_present::Table;
use cp_present::chart::{Area, Chart, Mark, Palette, Spot};
use cp_project::Product;
use cp_solver::Choice;
use egui::{Align, FontId, Layout, Pos2, Response, Shape, Stroke, Ui, vec2};
use egui_plot::{Line, LineStyle, PlotTransform, PlotUi};

/// How near, in points, the pointer must be to mean a mark.
const REACH: f32 = 7.0;
/// In a crowd, only this many assets are named.
const NAMED_ASSETS: usize = 30;

#[derive(Default)]
pub(super) struct GraphView {
    /// Whether the user has zoomed or moved the view, which then stays.
    is_moved: bool,
    /// Whether the view takes in every asset, however far from the frontier.
    is_whole: bool,
    is_cropped: bool,
}

impl GraphView {
    pub(super) fn show(&mut self, ui: &mut Ui, scene: &mut Scene) {
        let Some(title) = scene.session.chart.as_ref().map(|chart| chart.title.clone()) else {
            return scene.no_frontier(ui);
        };
        ui.horizontal(|ui| ui.with_layout(Layout::right_to_left(Align::Center), |ui| self.header(ui, scene, title)));
        let session = &*scene.session;
        let Some(chart) = &session.chart else { return };
        let axis = |title: &String| -> axes::Axis { (title.clone(), Box::new(|value, step| chart.tick(value, step))) };
        // Only prices offer other measures.
        let has_list = session.solved.filtered.is_some();
        let x_title = match (has_list, chart.caption.is_empty()) {
            (true, _) => String::new(),
            (false, true) => chart.x_title.clone(),
            (false, false) => format!("{}  ·  {}", chart.x_title, chart.caption),
        };
        let whole = ui.available_rect_before_wrap();
        let (above, below) =
            whole.split_top_bottom_at_y(whole.bottom() - if has_list { risk_axis::HEIGHT } else { 0.0 });
        let (size, follows, ghost_colour) = (above.size(), !self.is_moved, colours(ui).weak.gamma_multiply(0.7));
        let plot = axes::plot(ui, "frontier", size, [axis(&x_title), axis(&chart.y_title)]);
        let mut wanted = if self.is_whole { chart.whole_view() } else { view_of(chart, &session.ghost) };
        wanted.low[0] = wanted.low[0].max(chart.floor);
        let (plot, view) = axes::to_round_ends(plot, wanted, size, follows);
        let plotted = plot.allow_drag(true).allow_zoom(true).show(ui, |plot| {
            if follows {
                plot.set_plot_bounds(view);
            }
            plot.line(
                Line::new("", session.ghost.clone())
                    .color(ghost_colour)
                    .width(1.5)
                    .style(LineStyle::dashed_dense())
                    .allow_hover(false),
            );
            draw_lines(plot, chart, if session.is_outdated() { 0.35 } else { 1.0 });
        });
        let transform = &plotted.transform;
        self.is_moved |= *transform.bounds() != view;
        draw_marks(ui, transform, chart, &session.ghost);
        let beyond = chart.beyond(Area { low: view.min(), high: view.max() }).filter(|_| !self.is_moved);
        self.is_cropped = beyond.is_some();
        if let Some(beyond) = beyond {
            let corner =
                egui::UiBuilder::new().max_rect(transform.frame().shrink(4.0)).layout(Layout::bottom_up(Align::Max));
            ui.new_child(corner)
                .add(egui::Label::new(egui::RichText::new(say(beyond)).small().weak()).selectable(false).truncate());
        }
        let (name, _) = widgets::parts(text::graph_canvas());
        plotted.response.widget_info(|| egui::WidgetInfo::labeled(egui::accesskit::Role::Image, true, &name));
        let picked = interact(ui, scene, chart, transform, plotted.response);
        let listed = has_list.then(|| risk_axis::show(ui, below, scene, chart)).flatten();
        scene.commands.extend(picked.map(|choice| OnTemplate::Choose(choice.into()).into()).into_iter().chain(listed));
    }

    /// From the right.
    fn header(&mut self, ui: &mut Ui, scene: &mut Scene, title: String) {
        scene.button(ui, text::options(), |_| Command::Ask(Question::Settings(Section::Graph)));
        scene.commands.extend(widgets::export_menu(ui, text::export_picture(), Product::Graph));
        scene.button(ui, text::copy(), |_| OnSession::Deliver(Sequel::CopyGraph).into());

        if widgets::button_if(ui, self.is_moved || self.is_whole || self.is_cropped, text::fit()) {
            self.is_whole = !self.is_whole && !self.is_moved;
            self.is_moved = false;
        }
        if scene.session.files.variants.is_empty() {
            scene.keep_curve_button(ui);
        } else {
            let (label, tip) = widgets::parts(text::curves());
            let menu = ui.menu_button(label, |ui| {
                scene.keep_curve_button(ui);
                scene.button(ui, text::compare_variants(), |_| Command::Study(StudyId::Compare));
                scene.button(ui, text::kept_curves(), |_| Command::Ask(Question::Variants));
            });
            menu.response.on_hover_text(tip);
        }
        if scene.session.weighty_warnings > 0 && !scene.session.is_outdated() {
            let (label, tip) = widgets::parts(text::affect_result(scene.session.weighty_warnings));
            let mark = egui::Button::new(egui::RichText::new(label).small().color(colours(ui).warning))
                .frame_when_inactive(false);
            scene.commands.extend(
                ui.add(mark).on_hover_text(tip).clicked().then_some(Command::Show(crate::pane::Pane::Messages)),
            );
        }
        ui.with_layout(Layout::left_to_right(Align::Center), |ui| {
            ui.add(egui::Label::new(widgets::strong(title)).truncate());
            scene.outdated_note(ui);
            if !scene.session.is_outdated() && scene.session.solved.doubt().is_none() && ui.available_width() > 90.0 {
                let legend = if scene.session.solved.arcs.is_some() {
                    text::legend_with_arcs()
                } else if scene.session.solved.downside.is_some() {
                    text::legend_with_variance()
                } else if scene.session.ghost.is_empty() {
                    text::legend()
                } else {
                    text::legend_with_ghost()
                };
                ui.add(egui::Label::new(egui::RichText::new(say(legend)).small().weak()).truncate());
            }
        });
    }
}

/// The chart's own view, widened for a ghost that lies near it.
fn view_of(chart: &Chart, ghost: &[Spot]) -> Area {
    let near = chart.view.grown(chart.view.size().map(|length| 0.6 * length));
    let ends: Vec<Spot> =
        ghost.first().into_iter().chain(ghost.last()).copied().filter(|end| near.contains(*end)).collect();
    let margin = chart.view.size().map(|length| 0.03 * length);
    let corners = ends
        .iter()
        .map(|end| Area::around(&[*end]).grown(margin))
        .chain([chart.view])
        .flat_map(|area| [area.low, area.high]);
    Area::around(&corners.collect::<Vec<_>>())
}

fn draw_lines(plot: &mut PlotUi, chart: &Chart, strength: f32) {
    let line = |spots: &[Spot], own, width: f32| {
        Line::new("", spots.to_vec()).color(colour(own).gamma_multiply(strength)).width(width).allow_hover(false)
    };
    let cloud = colour(Palette::NEUTRAL).gamma_multiply(0.35 * strength);
    plot.points(egui_plot::Points::new("", chart.cloud.clone()).color(cloud).radius(1.6).allow_hover(false));
    plot.line(line(&chart.lower_branch, chart.options.frontier_colour, 1.6).style(LineStyle::dashed_loose()));
    chart.tangents.iter().for_each(|ends| plot.line(line(ends, chart.options.tangent_colour, 1.2)));
    chart.market_lines.iter().for_each(|ends| plot.line(line(ends, chart.options.tangent_colour, 2.2)));
    for curve in &chart.indifference {
        plot.line(line(curve, chart.options.selection_colour, 1.2).style(LineStyle::dashed_loose()));
    }
    for (mark, curves) in &chart.variants {
        curves.iter().for_each(|curve| plot.line(line(curve, mark.colour, 1.8)));
    }
    for curve in [&chart.relaxed, &chart.of_variance] {
        plot.line(line(curve, Palette::NEUTRAL, 1.4).style(LineStyle::dashed_dense()));
    }
    for curve in chart.arcs.iter().chain([&chart.curve]) {
        plot.line(line(curve, chart.options.frontier_colour, 2.4));
    }
}

fn draw_marks(ui: &Ui, transform: &PlotTransform, chart: &Chart, ghost: &[Spot]) {
    let (painter, colours) = (ui.painter_at(*transform.frame()), colours(ui));
    let radius = if chart.assets.len() > 2 * NAMED_ASSETS { 2.5 } else { 4.0 };
    let dot = |mark: &Mark| Shape::circle_filled(pixel(transform, mark.at), radius, colour(mark.colour));
    painter.extend(chart.assets.iter().rev().map(dot));
    // Crosses that would merge into a black line appear on zooming in.
    let arm = if chart.critical_points.len() > 60 { 3.0 } else { 4.5 };
    let mut centres: Vec<Pos2> = chart.critical_points.iter().map(|spot| pixel(transform, *spot)).collect();
    centres.dedup_by(|next, drawn| chart.critical_points.len() > 60 && next.distance(*drawn) < 3.0 * arm);
    for centre in centres {
        [vec2(arm, 0.0), vec2(0.0, arm)].into_iter().for_each(|half| {
            _ = painter.line_segment([centre - half, centre + half], Stroke::new(arm / 3.5, colours.text))
        });
    }
    for mark in chart.folios.iter().chain(&chart.comparisons) {
        let corners = [vec2(6.0, 0.0), vec2(0.0, 6.0), vec2(-6.0, 0.0), vec2(0.0, -6.0)]
            .map(|corner| pixel(transform, mark.at) + corner);
        painter.add(Shape::convex_polygon(corners.to_vec(), colour(mark.colour), Stroke::NONE));
    }
    chart.selections.iter().for_each(|mark| {
        _ = painter.circle_stroke(pixel(transform, mark.at), 6.0, Stroke::new(2.0, colour(mark.colour)))
    });

    let is_shown = |mark: &&Mark| transform.frame().contains(pixel(transform, mark.at));
    let chosen = chart.selections.iter().map(|mark| Label {
        text: &mark.name,
        at: mark.at,
        font: theme::bold(theme::BODY),
        colour: colour(mark.colour),
    });
    let named =
        chart.folios.iter().chain(&chart.comparisons).chain(chart.assets.iter().filter(is_shown).take(NAMED_ASSETS));
    let others = named.map(|mark| Label {
        text: &mark.name,
        at: mark.at,
        font: FontId::proportional(theme::SMALL),
        colour: colours.text,
    });
    let kept = chart.variants.iter().map(|(mark, _)| Label {
        text: &mark.name,
        at: mark.at,
        font: theme::bold(theme::SMALL),
        colour: colour(mark.colour),
    });
    let obstacles = chart
        .outline()
        .chain(ghost.iter().copied())
        .chain(chart.assets.iter().filter(is_shown).skip(NAMED_ASSETS).map(|mark| mark.at));
    axes::draw_labels(
        ui,
        transform,
        &chosen.chain(kept).chain(others).collect::<Vec<_>>(),
        chart.selections.len() + chart.variants.len() + chart.folios.len() + chart.comparisons.len(),
        obstacles,
    );
}

/// Explains what is under the pointer, and gives the choice that a click makes.
fn interact(ui: &Ui, scene: &Scene, chart: &Chart, transform: &PlotTransform, response: Response) -> Option<Choice> {
    let pointer = response.hover_pos().or(response.interact_pointer_pos()).filter(|_| !response.dragged())?;
    let nearest = |spots: &mut dyn Iterator<Item = Spot>, reach: f32| {
        nearest(spots.map(|spot| pixel(transform, spot)), pointer, reach)
    };
    let critical = nearest(&mut chart.critical_points.iter().copied(), REACH);
    let under = transform.value_from_position(pointer);
    let [s, e] = critical.map_or([under.x, under.y], |index| chart.critical_points[index]);
    let picked = if response.secondary_clicked() {
        Some(if scene.session.solved.downside.is_some() { Choice::Risk(s) } else { Choice::Std(s) })
    } else {
        response.clicked().then_some(Choice::Return(e))
    };

    let marks: Vec<&Mark> = chart.folios.iter().chain(&chart.comparisons).chain(&chart.assets).collect();
    let moments = |spot: Spot| scene.moments(spot);
    if let Some(mark) =
        nearest(&mut marks.iter().map(|mark| mark.at), REACH).filter(|_| critical.is_none()).map(|index| marks[index])
    {
        response.on_hover_ui_at_pointer(|ui| _ = (ui.label(widgets::strong(&mark.name)), ui.label(moments(mark.at))));
        return picked;
    }
    let results = &scene.session.solved;
    let critical = critical.map(|mark| chart.ks[mark] - 1);
    let candidates = match critical {
        Some(index) => vec![Choice::Point { k: index + 1, l: 0.0 }],
        None => vec![Choice::Return(e), Choice::Risk(s)],
    };
    let portfolios: Vec<_> =
        candidates.into_iter().filter_map(|choice| results.select("", choice)).map(|chosen| chosen.portfolio).collect();
    let spot = |portfolio: &cp_solver::Portfolio| [portfolio.risk_or_std(), portfolio.expected_return];
    let Some(portfolio) = nearest(&mut portfolios.iter().map(spot), 5.0 * REACH).map(|index| &portfolios[index]) else {
        return picked;
    };
    ui.painter_at(*transform.frame()).circle_filled(pixel(transform, spot(portfolio)), 4.0, colours(ui).accent);
    response.on_hover_ui_at_pointer(|ui| {
        ui.label(widgets::strong(say(
            critical.map_or_else(text::efficient_portfolio, |index| text::critical_point(index + 1))
        )));
        ui.label(moments(spot(portfolio)));
        if let Some(((problem, solution), index)) = results.problem.as_ref().zip(results.solution()).zip(critical) {
            Table::events(problem, &solution.points[index], language())
                .iter()
                .take(6)
                .for_each(|event| _ = ui.colored_label(colours(ui).accent, event));
        }
        scene.holdings_and_cash(ui, portfolio, 8);
        ui.label(
            egui::RichText::new(say(text::click_to_choose(SELECTION_ROWS[scene.session.template.current])))
                .small()
                .weak(),
        );
    });
    picked
}

fn nearest(positions: impl Iterator<Item = Pos2>, pointer: Pos2, reach: f32) -> Option<usize> {
    let distances = positions.map(|position| position.distance(pointer)).enumerate();
    distances.filter(|(_, distance)| *distance <= reach).min_by(|a, b| a.1.total_cmp(&b.1)).map(|(index, _)| index)
}
