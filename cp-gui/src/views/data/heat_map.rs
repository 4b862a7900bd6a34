//! The correlations as colours, from orange (-1) through the background (0) to blue (+1).

use crate::text::language;
use crate::theme::{self, colours};
use crate::views::Scene;
use cp_core::{Correlation, Estimates};
use cp_pipeline::{Notation, NumberFormat};
use egui::epaint::TextShape;
use egui::{Align2, Color32, ColorImage, FontId, Rect, Sense, TextureHandle, TextureOptions, Ui, pos2, vec2};

/// A larger matrix is shown by every so many of its rows.
const MOST_PIXELS: usize = 600;
const NAME_MARGIN: egui::Vec2 = vec2(76.0, 56.0);
const KEY_WIDTH: f32 = 70.0;

#[derive(Default)]
pub(super) struct HeatMap(Option<(Correlation, bool, TextureHandle)>);

impl HeatMap {
    pub(super) fn show(&mut self, ui: &mut Ui, scene: &Scene, estimates: &Estimates) {
        let (correlation, assets, is_dark) = (estimates.correlation(), estimates.assets(), ui.visuals().dark_mode);
        self.0.take_if(|(shown, was_dark, _)| !shown.is_shared_with(correlation) || *was_dark != is_dark);
        let (.., texture) = self.0.get_or_insert_with(|| (correlation.clone(), is_dark, texture(ui, correlation)));

        let (whole, response) = ui.allocate_exact_size(ui.available_size(), Sense::hover());
        let room = (whole.size() - NAME_MARGIN - vec2(KEY_WIDTH, 0.0)).max(vec2(20.0, 20.0));
        let height = (room.y / assets.len() as f32).min(room.x / assets.len() as f32).min(44.0);
        let cell = vec2((room.x / assets.len() as f32).min(if height > 10.0 { 64.0 } else { 1.6 * height }), height);
        let map = Rect::from_min_size(whole.min + vec2(NAME_MARGIN.x, 0.0), cell * assets.len() as f32);
        let painter = ui.painter_at(whole);
        painter.image(texture.id(), map, Rect::from_min_max(pos2(0.0, 0.0), pos2(1.0, 1.0)), Color32::WHITE);

        let (font, ink) = (FontId::proportional(theme::SMALL), colours(ui).text);
        let format = NumberFormat::new(Notation::Fixed, 2, scene.session.latest.decimal_mark(language()));
        crate::widgets::offer_copy(ui, whole, || {
            let row = |(i, asset): (usize, &String)| {
                [asset.clone()].into_iter().chain(correlation.column(i).iter().map(|own| format.format(*own))).collect()
            };
            [[&[String::new()], &assets[..]].concat()].into_iter().chain(assets.iter().enumerate().map(row)).collect()
        });
        let centre = |row: usize, column: usize| map.min + cell * vec2(column as f32 + 0.5, row as f32 + 0.5);
        for (i, asset) in assets.iter().enumerate().step_by((theme::SMALL / cell.y).ceil() as usize) {
            let name = painter.layout_no_wrap(cp_core::text::shortened(asset, 9), font.clone(), ink);
            painter.galley(
                pos2(map.left() - 6.0 - name.size().x, centre(i, 0).y - name.size().y / 2.0),
                name.clone(),
                ink,
            );
            let foot = pos2(centre(0, i).x, map.bottom() + 4.0);
            if name.size().x < cell.x && cell.x >= 56.0 {
                painter.galley(foot - vec2(name.size().x / 2.0, 0.0), name, ink);
            } else {
                painter.add(
                    TextShape::new(foot + vec2(name.size().y / 2.0, 0.0), name, ink)
                        .with_angle(std::f32::consts::FRAC_PI_2),
                );
            }
        }
        if cell.x > 32.0 && cell.y > 12.0 {
            for (i, j) in (0..assets.len()).flat_map(|i| (0..assets.len()).map(move |j| (i, j))) {
                let colour = if correlation[(i, j)].abs() > 0.65 { Color32::WHITE } else { ink };
                painter.text(
                    centre(i, j),
                    Align2::CENTER_CENTER,
                    format.format(correlation[(i, j)]),
                    font.clone(),
                    colour,
                );
            }
        }
        for (step, value) in [1.0, 0.5, 0.0, -0.5, -1.0].into_iter().enumerate() {
            let swatch = Rect::from_min_size(map.right_top() + vec2(14.0, 18.0 * step as f32), vec2(14.0, 18.0));
            painter.rect_filled(swatch, 0.0, shade(ui, value));
            painter.text(
                swatch.right_center() + vec2(36.0, 0.0),
                Align2::RIGHT_CENTER,
                format.format(value),
                font.clone(),
                colours(ui).weak,
            );
        }
        if let Some(offset) =
            response.hover_pos().filter(|pointer| map.contains(*pointer)).map(|pointer| (pointer - map.min) / cell)
        {
            let [i, j] = [offset.y, offset.x].map(|place| (place as usize).min(assets.len() - 1));
            response.on_hover_text_at_pointer(format!(
                "{} × {}: {}",
                assets[i],
                assets[j],
                format.format(correlation[(i, j)])
            ));
        }
    }
}

fn texture(ui: &Ui, correlation: &Correlation) -> TextureHandle {
    let side = correlation.nrows().min(MOST_PIXELS);
    let asset = |pixel: usize| pixel * correlation.nrows() / side;
    let pixels = (0..side * side).map(|at| shade(ui, correlation[(asset(at % side), asset(at / side))])).collect();
    ui.ctx().load_texture("correlations", ColorImage::new([side; 2], pixels), TextureOptions::NEAREST)
}

fn shade(ui: &Ui, correlation: f64) -> Color32 {
    let full =
        if correlation < 0.0 { Color32::from_rgb(0xd5, 0x5e, 0x00) } else { Color32::from_rgb(0x00, 0x72, 0xb2) };
    colours(ui).chrome.lerp_to_gamma(full, correlation.abs() as f32)
}
