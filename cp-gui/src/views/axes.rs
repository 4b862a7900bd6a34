//! What every plot shares: round ticks, a quiet grid, and labelled marks.

use crate::theme::{self, colours};
use cp_present::figure::{Area, Spot, place_labels, round_ends, ticks};
use egui::{Color32, FontId, Pos2, Ui, Vec2};
use egui_plot::{AxisHints, GridInput, GridMark, Plot, PlotBounds, PlotPoint, PlotTransform};

/// Between ticks, across and up.
const SPACING: [f32; 2] = [95.0, 48.0];

/// An axis's title, and the text of a tick from its value and the step between ticks.
pub(super) type Axis<'a> = (String, Box<dyn Fn(f64, f64) -> String + 'a>);

/// A plot that fills `size`, and that cannot be moved until the caller allows it.
pub(super) fn plot<'a>(ui: &Ui, name: &str, size: Vec2, [x, y]: [Axis<'a>; 2]) -> Plot<'a> {
    let grid = |length: f32, spacing: f32| {
        move |input: GridInput| {
            let (values, step_size) = ticks(input.bounds.0, input.bounds.1, f64::from(length / spacing).max(2.0));
            values.into_iter().map(|value| GridMark { value, step_size }).collect()
        }
    };
    let hints = |hints: AxisHints<'a>, (title, format): Axis<'a>, is_horizontal: bool| {
        let hints = hints
            .formatter(move |mark, range| {
                // Half of a tick at the very end would be cut off.
                let is_at_end = range.end() - mark.value < 0.035 * (range.end() - range.start());
                if is_at_end && is_horizontal { String::new() } else { format(mark.value, mark.step_size) }
            })
            .label_spacing(8.0..=9.0);
        vec![hints.tick_label_font(FontId::proportional(theme::SMALL)).tick_label_color(colours(ui).weak).label(title)]
    };
    Plot::new(name)
        .width(size.x)
        .height(size.y)
        .x_grid_spacer(grid(size.x, SPACING[0]))
        .y_grid_spacer(grid(size.y, SPACING[1]))
        .custom_x_axes(hints(AxisHints::new_x(), x, true))
        .custom_y_axes(hints(AxisHints::new_y().min_thickness(44.0), y, false))
        .grid_color(colours(ui).control)
        .grid_spacing(1.0..=2.0)
        .show_x(false)
        .show_y(false)
        .show_crosshair(false)
        .allow_drag(false)
        .allow_zoom(false)
        .allow_scroll(false)
        .allow_boxed_zoom(false)
        .allow_axis_zoom_drag(false)
        .allow_double_click_reset(false)
}

/// Widens a view of risk and return to the next ticks. While the plot `follows` that view, it keeps those ticks.
pub(super) fn to_round_ends(plot: Plot, view: Area, size: Vec2, follows: bool) -> (Plot, PlotBounds) {
    let count = |axis: usize| f64::from(size[axis] / SPACING[axis]).max(3.0);
    let ([left, right], x_step) = round_ends(view.low[0], view.high[0], count(0));
    let ([bottom, top], y_step) = round_ends(view.low[1], view.high[1], count(1));
    let marks = |first: f64, last: f64, step_size: f64| {
        let count = ((last - first) / step_size).round() as usize;
        move |_| (0..=count).map(|k| GridMark { value: first + k as f64 * step_size, step_size }).collect()
    };
    let plot = if follows {
        plot.x_grid_spacer(marks(left, right, x_step)).y_grid_spacer(marks(bottom, top, y_step))
    } else {
        plot
    };
    // A little more keeps the last ticks' labels, and the marks on an edge, whole.
    let (width, height) = (right - left, top - bottom);
    (
        plot,
        PlotBounds::from_min_max(
            [left - 0.025 * width, bottom - 0.03 * height],
            [right + 0.04 * width, top + 0.04 * height],
        ),
    )
}

pub(super) fn bounds(area: Area) -> PlotBounds {
    PlotBounds::from_min_max(area.low, area.high)
}

pub(super) fn pixel(transform: &PlotTransform, spot: Spot) -> Pos2 {
    transform.position_from_point(&PlotPoint::from(spot))
}

pub(super) struct Label<'a> {
    pub text: &'a str,
    pub at: Spot,
    pub font: FontId,
    pub colour: Color32,
}

/// Draws the labels that find room; the first `essential` ones may cover lines to do so.
pub(super) fn draw_labels(
    ui: &Ui,
    transform: &PlotTransform,
    labels: &[Label],
    essential: usize,
    obstacles: impl Iterator<Item = Spot>,
) {
    let painter = ui.painter_at(*transform.frame());
    let pair = |position: Pos2| [f64::from(position.x), f64::from(position.y)];
    let galleys: Vec<_> = labels
        .iter()
        .map(|label| painter.layout_no_wrap(label.text.to_owned(), label.font.clone(), label.colour))
        .collect();
    // A line of text is taller than its letters.
    let marks: Vec<_> = labels
        .iter()
        .zip(&galleys)
        .map(|(label, galley)| {
            (pair(pixel(transform, label.at)), [f64::from(galley.size().x), f64::from(label.font.size)])
        })
        .collect();
    let obstacles: Vec<_> = obstacles.map(|spot| pair(pixel(transform, spot))).collect();
    let frame = Area { low: pair(transform.frame().min), high: pair(transform.frame().max) };
    for (galley, area) in galleys.into_iter().zip(place_labels(&marks, essential, &obstacles, frame)) {
        let Some(Area { low, high }) = area else { continue };
        painter.galley(
            egui::pos2(low[0] as f32, (low[1] + high[1]) as f32 / 2.0 - galley.size().y / 2.0),
            galley,
            Color32::PLACEHOLDER,
        );
    }
}
