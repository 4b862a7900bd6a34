//! Paints a figure, and tells what is under the pointer.

use crate::theme::{self, colour, colours};
use cp_present::figure::{Area, Drawing, Figure, Ink, Layer, Shape as Content, Spot, Stroke as Mark, Words};
use egui::epaint::TextShape;
use egui::{Color32, FontId, Mesh, Painter, Pos2, Rect, Response, Sense, Shape, Stroke, Ui, Vec2, vec2};

pub(super) struct Painted {
    pub response: Response,
    pub drawing: Drawing,
}

/// With a tooltip for the nearest of its lines and marks.
pub(super) fn show(ui: &mut Ui, figure: &Figure, size: Vec2) {
    let painted = paint(ui, figure, size);
    let layers = figure.layers.iter().filter(|layer| !matches!(layer.shape, Content::Band(_) | Content::Bars(_)));
    // Marks come last, and have the better names.
    let Some((layer, place, spot)) = painted.pointed_at(ui, layers.rev()) else { return };
    let name = if let Content::Marks(_, marks) = &layer.shape { &marks[place].name } else { &layer.name };
    let [x, y] = [0, 1].map(|axis| figure.axes[axis].scale.text(spot[axis]));
    painted.response.on_hover_text_at_pointer(format!("{name}\n{x}  ·  {y}").trim());
}

pub(super) fn paint(ui: &mut Ui, figure: &Figure, size: Vec2) -> Painted {
    let (rect, response) = ui.allocate_exact_size(size.max(vec2(120.0, 90.0)), Sense::click_and_drag());
    let name = [&figure.title, &figure.axes[1].title]
        .into_iter()
        .chain(figure.layers.iter().map(|layer| &layer.name))
        .find(|name| !name.is_empty());
    response.widget_info(|| {
        egui::WidgetInfo::labeled(egui::accesskit::Role::Image, true, name.map_or("?", String::as_str))
    });
    let painted = Painted { response, drawing: figure.drawing([rect.width().into(), rect.height().into()]) };
    let frame = painted.frame();
    for (strokes, clip) in painted.drawing.strokes.iter().zip([rect, frame, rect]).filter(|_| ui.is_rect_visible(rect))
    {
        let painter = ui.painter_at(clip);
        for stroke in strokes {
            draw(ui, &painter, rect.min, stroke);
        }
    }
    ui.painter().rect_stroke(frame, 0.0, Stroke::new(1.0, colours(ui).line), egui::StrokeKind::Outside);
    painted
}

impl Painted {
    /// Rings the spot of these layers that is under the pointer, and gives its layer and its place there.
    pub(super) fn pointed_at<'a>(
        &self,
        ui: &Ui,
        layers: impl Iterator<Item = &'a Layer>,
    ) -> Option<(&'a Layer, usize, Spot)> {
        const REACH: f32 = 14.0;
        let pointer =
            self.response.hover_pos().or(self.response.interact_pointer_pos()).filter(|_| !self.response.dragged())?;
        let spots = layers.flat_map(|layer| {
            layer.shape.spots().into_iter().enumerate().map(move |(place, spot)| (layer, place, spot))
        });
        let near = spots
            .map(|found| (self.position(found.2).distance(pointer), found))
            .filter(|(distance, _)| *distance < REACH);
        let (_, found) = near.min_by(|a, b| a.0.total_cmp(&b.0))?;
        ui.painter().circle_stroke(self.position(found.2), 4.0, Stroke::new(1.5, colours(ui).text));
        Some(found)
    }

    pub(super) fn frame(&self) -> Rect {
        let Area { low, high } = self.drawing.frame;
        Rect::from_min_max(offset(self.response.rect.min, low), offset(self.response.rect.min, high))
    }

    pub(super) fn position(&self, spot: Spot) -> Pos2 {
        offset(self.response.rect.min, self.drawing.pixel(spot))
    }

    /// The value on the horizontal axis under the pointer.
    pub(super) fn hovered_x(&self) -> Option<f64> {
        let (frame, view) = (self.frame(), self.drawing.view);
        let pointer = self.response.hover_pos().filter(|pointer| frame.contains(*pointer))?;
        Some(view.low[0] + f64::from((pointer.x - frame.left()) / frame.width()) * view.size()[0])
    }
}

fn offset(corner: Pos2, [x, y]: [f64; 2]) -> Pos2 {
    corner + vec2(x as f32, y as f32)
}

fn draw(ui: &Ui, painter: &Painter, corner: Pos2, stroke: &Mark) {
    let at = |pixel: &[f64; 2]| offset(corner, *pixel);
    match stroke {
        Mark::Line { points, ink, width, is_dashed } => {
            let (mut points, stroke) =
                (points.iter().map(at).collect::<Vec<_>>(), Stroke::new(*width as f32, tint(ui, *ink)));
            // A long history has many points to a pixel, and their joints would show as spikes.
            points.dedup_by(|next, drawn| next.distance(*drawn) < 0.7);
            if *is_dashed {
                painter.extend(Shape::dashed_line(&points, stroke, 6.0, 4.0));
            } else {
                painter.line(points, stroke);
            }
        }
        Mark::Strip { rungs, ink } => {
            let mut mesh = Mesh::default();
            for end in rungs.iter().flatten() {
                mesh.colored_vertex(at(end), tint(ui, *ink));
            }
            for first in 0..(mesh.vertices.len() as u32).saturating_sub(2) {
                mesh.add_triangle(first, first + 1, first + 2);
            }
            painter.add(mesh);
            // A mesh has hard edges; a hairline softens them.
            let thick = rungs
                .array_windows()
                .filter(|[a, b]| a[0] != a[1] || b[0] != b[1])
                .filter(|_| matches!(ink, Ink::Own(_)));
            painter.extend(
                thick.map(|[a, b]| Shape::line_segment([at(&a[0]), at(&b[0])], Stroke::new(0.8, tint(ui, *ink)))),
            );
        }
        Mark::Circle { centre, radius, ink, is_hollow: true } => {
            painter.circle_stroke(at(centre), *radius as f32, Stroke::new(2.0, tint(ui, *ink)));
        }
        Mark::Circle { centre, radius, ink, is_hollow: false } => {
            painter.circle_filled(at(centre), *radius as f32, tint(ui, *ink));
        }
        Mark::Words(Words { text, at: place, anchor, size, ink, is_bold, is_turned, .. }) => {
            let size = (*size as f32 - 0.5).min(theme::BODY);
            let font = if *is_bold { theme::bold(size) } else { FontId::proportional(size) };
            let galley = painter.layout_no_wrap(text.clone(), font, tint(ui, *ink));
            let back = galley.size() * vec2(*anchor as f32, 0.5);
            let (start, angle) =
                if *is_turned { (vec2(-back.y, back.x), -std::f32::consts::FRAC_PI_2) } else { (-back, 0.0) };
            painter.add(TextShape::new(at(place) + start, galley, Color32::PLACEHOLDER).with_angle(angle));
        }
    }
}

fn tint(ui: &Ui, ink: Ink) -> Color32 {
    match ink {
        Ink::Text => colours(ui).text,
        Ink::Weak => colours(ui).weak,
        Ink::Grid => colours(ui).control,
        Ink::Paper => colours(ui).paper,
        Ink::Own(own) => colour(own),
        Ink::Faint(own) => colour(own).gamma_multiply(Ink::FAINTNESS as f32),
    }
}
