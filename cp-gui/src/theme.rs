//! One type scale and one set of colours, in light and dark.

use cp_core::Severity;
use cp_page::fonts::Typeface;
use cp_pipeline::Colour;
use egui::epaint::text::{FallbackRequest, FontInsert};
use egui::{
    Color32, Context, FontData, FontDefinitions, FontFamily, FontId, Stroke, Style, TextStyle, Theme, Ui, vec2,
};

pub(crate) const SMALL: f32 = 11.5;
pub(crate) const BODY: f32 = 13.0;
pub(crate) const LARGE: f32 = 16.0;
pub(crate) const ROW_HEIGHT: f32 = 22.0;

pub(crate) struct Colours {
    pub text: Color32,
    pub weak: Color32,
    /// Behind the panes' content, and behind bars and tabs.
    pub paper: Color32,
    pub chrome: Color32,
    pub control: Color32,
    pub line: Color32,
    pub accent: Color32,
    pub tint: Color32,
    pub good: Color32,
    pub warning: Color32,
    pub error: Color32,
    pub keyword: Color32,
}

const fn rgb(hex: u32) -> Color32 {
    let [_, red, green, blue] = hex.to_be_bytes();
    Color32::from_rgb(red, green, blue)
}

const LIGHT: Colours = Colours {
    text: rgb(0x1f242b),
    weak: rgb(0x626b77),
    paper: rgb(0xffffff),
    chrome: rgb(0xf1f3f6),
    control: rgb(0xe5e9ee),
    line: rgb(0xd3d9e0),
    accent: rgb(0x0b66b3),
    tint: rgb(0xd6e8f8),
    good: rgb(0x007a59),
    warning: rgb(0x9a6200),
    error: rgb(0xc2371b),
    keyword: rgb(0x8a3fa8),
};

const DARK: Colours = Colours {
    text: rgb(0xe2e6eb),
    weak: rgb(0x99a2ae),
    paper: rgb(0x181b20),
    chrome: rgb(0x22262d),
    control: rgb(0x323842),
    line: rgb(0x3a414c),
    accent: rgb(0x66b5f5),
    tint: rgb(0x1f3f5c),
    good: rgb(0x4cc9a0),
    warning: rgb(0xe9b44c),
    error: rgb(0xff8a70),
    keyword: rgb(0xd2a0ea),
};

pub(crate) fn colours(ui: &Ui) -> &'static Colours {
    if ui.visuals().dark_mode { &DARK } else { &LIGHT }
}

impl Colours {
    pub(crate) fn of_severity(&self, severity: Severity) -> Color32 {
        match severity {
            Severity::Error => self.error,
            Severity::Warning => self.warning,
            _ => self.weak,
        }
    }
}

pub(crate) fn colour(Colour([red, green, blue]): Colour) -> Color32 {
    Color32::from_rgb(red, green, blue)
}

pub(crate) fn bold(size: f32) -> FontId {
    FontId::new(size, FontFamily::Name("bold".into()))
}

pub(crate) fn install(context: &Context) {
    let mut fonts = FontDefinitions::default();
    // Hack has the mathematical signs that Noto Sans lacks.
    let fallbacks = fonts.families[&FontFamily::Monospace].clone();
    let [regular, heavy, _] = cp_page::fonts::FILES;
    for (family, name, bytes) in [(FontFamily::Proportional, "regular", regular), (bold(BODY).family, "bold", heavy)] {
        fonts.font_data.insert(name.into(), FontData::from_static(bytes).into());
        fonts.families.insert(family, [vec![name.to_owned()], fallbacks.clone()].concat());
    }
    context.set_fonts(fonts);
    context.add_font_provider(std::sync::Arc::new(system_font));
    context.style_mut_of(Theme::Light, |style| dress(style, &LIGHT));
    context.style_mut_of(Theme::Dark, |style| dress(style, &DARK));
}

/// For a letter that the built-in fonts lack. A browser draws those itself.
fn system_font(request: &FallbackRequest) -> Option<FontInsert> {
    let typeface = Typeface::of_system(request.cluster.chars().next()?)?;
    let data = FontData { index: typeface.index, ..FontData::from_static(typeface.file) };
    Some(FontInsert::new(&format!("system {}", typeface.id()), data, Vec::new()))
}

fn dress(style: &mut Style, colours: &Colours) {
    style.text_styles = [
        (TextStyle::Small, FontId::proportional(SMALL)),
        (TextStyle::Body, FontId::proportional(BODY)),
        (TextStyle::Button, FontId::proportional(BODY)),
        (TextStyle::Monospace, FontId::monospace(BODY)),
        (TextStyle::Heading, bold(LARGE)),
    ]
    .into();
    style.spacing.item_spacing = vec2(8.0, 4.0);
    style.spacing.button_padding = vec2(8.0, 2.0);
    style.spacing.interact_size.y = ROW_HEIGHT;
    style.spacing.tooltip_width = 380.0;
    style.spacing.scroll = egui::style::ScrollStyle::thin();
    style.interaction.selectable_labels = false;

    let visuals = &mut style.visuals;
    (visuals.panel_fill, visuals.window_fill, visuals.extreme_bg_color, visuals.faint_bg_color) =
        (colours.chrome, colours.paper, colours.paper, colours.chrome);
    (visuals.hyperlink_color, visuals.warn_fg_color, visuals.error_fg_color) =
        (colours.accent, colours.warning, colours.error);
    visuals.weak_text_color = Some(colours.weak);
    visuals.window_stroke = Stroke::new(1.0, colours.line);
    visuals.selection.bg_fill = colours.tint;
    visuals.selection.stroke = Stroke::new(1.0, colours.accent);
    // A blinking cursor would keep an idle window drawing.
    visuals.text_cursor.blink = false;
    let widgets = &mut visuals.widgets;
    for (widget, fill, outline) in [
        (&mut widgets.noninteractive, colours.paper, colours.line),
        (&mut widgets.inactive, colours.control, colours.line),
        (&mut widgets.hovered, colours.tint, colours.accent),
        (&mut widgets.active, colours.tint, colours.accent),
        (&mut widgets.open, colours.control, colours.line),
    ] {
        (widget.bg_fill, widget.weak_bg_fill, widget.bg_stroke) = (fill, fill, Stroke::new(1.0, outline));
        (widget.fg_stroke.color, widget.corner_radius, widget.expansion) = (colours.text, 4.into(), 0.0);
    }
}
