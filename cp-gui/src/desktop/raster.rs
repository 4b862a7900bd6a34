//! Draws egui's triangles into pixels, with no graphics card.

use egui::epaint::{ClippedPrimitive, ImageData, Primitive, Vertex};
use egui::{Color32, ColorImage, Pos2, Rect, TextureId, TexturesDelta, Vec2};
use std::collections::HashMap;

#[derive(Default)]
pub(super) struct Raster {
    textures: HashMap<TextureId, ColorImage>,
}

impl Raster {
    /// `pixels` are rows of `width`, as `0x00RRGGBB`; `scale` is in pixels a point.
    pub(super) fn draw(&mut self, pixels: &mut [u32], width: usize, scale: f32, shapes: &[ClippedPrimitive]) {
        let screen = Rect::from_min_size(Pos2::ZERO, Vec2::new(width as f32, (pixels.len() / width) as f32));
        for ClippedPrimitive { clip_rect, primitive } in shapes {
            let Primitive::Mesh(mesh) = primitive else { continue };
            let Some(texture) = self.textures.get(&mesh.texture_id) else { continue };
            let mut canvas = Canvas { pixels, width, clip: (*clip_rect * scale).intersect(screen), texture };
            for corners in mesh.indices.as_chunks::<3>().0 {
                let vertices = corners.map(|index| mesh.vertices[index as usize]);
                canvas.triangle(vertices.map(|vertex| Vertex { pos: vertex.pos * scale, ..vertex }));
            }
        }
    }

    pub(super) fn update_textures(&mut self, delta: &mut TexturesDelta) {
        for (id, changes) in delta.set.drain() {
            for change in changes {
                let ImageData::Color(patch) = &change.image;
                match change.pos.zip(self.textures.get_mut(&id)) {
                    Some(([left, top], whole)) => {
                        let rows = whole.pixels.chunks_mut(whole.size[0]).skip(top);
                        for (row, new) in rows.zip(patch.pixels.chunks(patch.size[0].max(1))) {
                            row[left..][..new.len()].copy_from_slice(new);
                        }
                    }
                    None => _ = self.textures.insert(id, ColorImage::clone(patch)),
                }
            }
        }
        for id in delta.free.drain() {
            self.textures.remove(&id);
        }
    }
}

struct Canvas<'a> {
    pixels: &'a mut [u32],
    width: usize,
    clip: Rect,
    texture: &'a ColorImage,
}

impl Canvas<'_> {
    /// A pixel belongs to the triangle that has its centre, so neighbours neither overlap nor leave a seam.
    fn triangle(&mut self, mut corners: [Vertex; 3]) {
        corners.sort_by(|a, b| a.pos.y.total_cmp(&b.pos.y));
        let [top, middle, bottom] = corners.map(|corner| corner.pos);
        let cross = |a: Vec2, b: Vec2| a.x * b.y - a.y * b.x;
        let area = cross(middle - top, bottom - top);
        if area == 0.0 {
            return;
        }
        let is_flat = corners.iter().all(|corner| (corner.color, corner.uv) == (corners[0].color, corners[0].uv));
        let flat = is_flat.then(|| self.shade(&corners, [1.0, 0.0, 0.0]));
        for row in centres(top.y.max(self.clip.top()), bottom.y.min(self.clip.bottom())) {
            let y = row as f32 + 0.5;
            let x_on = |from: Pos2, to: Pos2| from.x + (to.x - from.x) * (y - from.y) / (to.y - from.y);
            let (long, short) =
                (x_on(top, bottom), if y < middle.y { x_on(top, middle) } else { x_on(middle, bottom) });
            let columns = centres(long.min(short).max(self.clip.left()), long.max(short).min(self.clip.right()));
            if let Some([red, green, blue, 255]) = flat.filter(|_| !columns.is_empty()) {
                self.pixels[row * self.width..][columns].fill(red << 16 | green << 8 | blue);
                continue;
            }
            for column in columns {
                let [red, green, blue, alpha] = flat.unwrap_or_else(|| {
                    let offset = Pos2::new(column as f32 + 0.5, y) - top;
                    let (second, third) = (cross(offset, bottom - top) / area, cross(middle - top, offset) / area);
                    self.shade(&corners, [1.0 - second - third, second, third])
                });
                let pixel = &mut self.pixels[row * self.width + column];
                let over =
                    |own: u32, shift: u32| (own + (*pixel >> shift & 255) * (255 - alpha) / 255).min(255) << shift;
                *pixel = over(red, 16) | over(green, 8) | over(blue, 0);
            }
        }
    }

    /// Red, green, blue and alpha, premultiplied, at this mix of the corners.
    fn shade(&self, [a, b, c]: &[Vertex; 3], [of_a, of_b, of_c]: [f32; 3]) -> [u32; 4] {
        let [width, height] = self.texture.size;
        let uv = a.uv.to_vec2() * of_a + b.uv.to_vec2() * of_b + c.uv.to_vec2() * of_c;
        let (x, y) =
            (((uv.x * width as f32) as usize).min(width - 1), ((uv.y * height as f32) as usize).min(height - 1));
        let texel: Color32 = self.texture.pixels[y * width + x];
        std::array::from_fn(|channel| {
            let own = |corner: &Vertex| f32::from(corner.color[channel]);
            let mixed = own(a) * of_a + own(b) * of_b + own(c) * of_c;
            ((mixed * f32::from(texel[channel]) / 255.0 + 0.5) as u32).min(255)
        })
    }
}

/// The pixels whose centres lie from `low` up to, but not at, `high`.
fn centres(low: f32, high: f32) -> std::ops::Range<usize> {
    (low - 0.5).ceil() as usize..(high - 0.5).ceil() as usize
}

#[test]
fn a_translucent_rectangle_covers_each_of_its_pixels_once() {
    let mut mesh = egui::Mesh::default();
    mesh.add_colored_rect(Rect::from_x_y_ranges(-5.0..=3.0, 1.0..=4.0), Color32::from_black_alpha(51));
    let mut raster = Raster::default();
    raster.textures.insert(mesh.texture_id, ColorImage::filled([1, 1], Color32::WHITE));
    let mut pixels = [0xff_ffff; 100];
    let shape = ClippedPrimitive { clip_rect: Rect::EVERYTHING, primitive: Primitive::Mesh(mesh) };
    raster.draw(&mut pixels, 10, 2.0, &[shape]);
    let expected = |at: usize| if at % 10 < 6 && (2..8).contains(&(at / 10)) { 0xcc_cccc } else { 0xff_ffff };
    assert_eq!(pixels, std::array::from_fn(expected));
}
