//! The panes, which dock, tab and float.

use crate::command::Command;
use crate::pane::Pane;
use crate::text;
use crate::theme::{self, colours};
use crate::views::{Scene, Views};
use crate::widgets;
use egui::{Color32, Frame, Stroke, Ui, Visuals};
use egui_tiles::{
    Behavior, Linear, LinearDir, SimplificationOptions, TabState, Tabs, Tile, TileId, Tiles, Tree, UiResponse,
};
use serde::Deserialize;

/// A floating pane keeps its tile, hidden, and so docks where it was.
pub(crate) struct Dock {
    tree: Tree<Pane>,
    /// A floating pane that is about to come to the front.
    rising: Option<Pane>,
}

impl Default for Dock {
    fn default() -> Self {
        let mut tiles = Tiles::default();
        let groups = [&Pane::ALL[..1], &Pane::ALL[1..2], &Pane::ALL[2..7], &Pane::ALL[7..]];
        let [editor, messages, pictures, tables] = groups.map(|panes| {
            let tabs = panes.iter().map(|pane| tiles.insert_pane(*pane)).collect();
            tiles.insert_tab_tile(tabs)
        });
        let mut split = |direction, halves, share| tiles.insert_container(Linear::new_binary(direction, halves, share));
        let columns = [
            split(LinearDir::Vertical, [editor, messages], 0.7),
            split(LinearDir::Vertical, [pictures, tables], 0.615),
        ];
        let root = split(LinearDir::Horizontal, columns, 0.365);
        Self { tree: Tree::new(egui::Id::unique("dock"), root, tiles), rising: None }
    }
}

impl Dock {
    pub(crate) fn restored(stored: &serde_json::Value) -> Self {
        let is_whole = |tree: &Tree<Pane>| Pane::ALL.iter().all(|pane| tree.tiles.find_pane(pane).is_some());
        Tree::deserialize(stored).ok().filter(is_whole).map(|tree| Self { tree, rising: None }).unwrap_or_default()
    }

    pub(crate) fn stored(&self) -> serde_json::Value {
        serde_json::to_value(&self.tree).unwrap_or_default()
    }

    pub(crate) fn raise(&mut self, pane: Pane) {
        let beside_graph = self.tree.tiles.find_pane(&Pane::Graph).and_then(|graph| self.tree.tiles.parent_of(graph));
        if let Some(group) = beside_graph.filter(|_| self.tree.tiles.find_pane(&pane).is_none()) {
            let tile = self.tree.tiles.insert_pane(pane);
            if let Some(Tile::Container(group)) = self.tree.tiles.get_mut(group) {
                group.add_child(tile);
            }
        }
        if self.tree.tiles.find_pane(&pane).is_some_and(|id| self.tree.is_visible(id)) {
            self.tree.make_active(|_, tile| matches!(tile, Tile::Pane(found) if *found == pane));
        } else {
            self.rising = Some(pane);
        }
    }

    pub(crate) fn close(&mut self, pane: Pane) {
        if let Some(tile) = self.tree.tiles.find_pane(&pane) {
            self.tree.remove_recursively(tile);
        }
    }

    pub(crate) fn float(&mut self, pane: Pane, floats: bool) {
        self.tree.tiles.find_pane(&pane).into_iter().for_each(|id| self.tree.set_visible(id, !floats));
        self.raise(pane);
    }

    pub(crate) fn show(&mut self, ui: &mut Ui, views: &mut Views, scene: Scene) {
        ui.painter().rect_filled(ui.max_rect(), 0.0, colours(ui).chrome);
        let mut panes = Panes { scene, views, colours: colours(ui) };
        self.tree.ui(&mut panes, ui);
        for pane in Pane::ALL
            .into_iter()
            .chain(Pane::OCCASIONAL)
            .filter(|pane| self.tree.tiles.find_pane(pane).is_some_and(|id| !self.tree.is_visible(id)))
        {
            if self.rising.take_if(|rising| *rising == pane).is_some() {
                ui.ctx().move_to_top(egui::LayerId::new(egui::Order::Middle, egui::Id::unique(pane)));
            }
            let mut is_open = true;
            let window = egui::Window::new(widgets::parts(pane.control()).0)
                .id(egui::Id::unique(pane))
                .open(&mut is_open)
                .collapsible(false);
            window.default_size([680.0, 420.0]).default_pos(ui.max_rect().center() - egui::vec2(340.0, 230.0)).show(
                ui.ctx(),
                |ui| {
                    panes.views.show(ui, pane, &mut panes.scene);
                    ui.take_available_space();
                },
            );
            panes.scene.commands.extend((!is_open).then_some(Command::Float(pane, false)));
        }
    }
}

struct Panes<'a, 's> {
    scene: Scene<'s>,
    views: &'a mut Views,
    colours: &'static theme::Colours,
}

impl Behavior<Pane> for Panes<'_, '_> {
    fn pane_ui(&mut self, ui: &mut Ui, _: TileId, pane: &mut Pane) -> UiResponse {
        ui.painter().rect_filled(ui.max_rect(), 0.0, self.colours.paper);
        ui.shrink_clip_rect(ui.max_rect());
        Frame::NONE
            .inner_margin(egui::Margin::symmetric(8, 6))
            .show(ui, |ui| self.views.show(ui, *pane, &mut self.scene));
        UiResponse::None
    }

    fn tab_title_for_pane(&mut self, pane: &Pane) -> egui::WidgetText {
        let title = widgets::parts(pane.control()).0;
        match self.scene.session.all_messages().count() {
            count @ 1.. if *pane == Pane::Messages => format!("{title} ({count})").into(),
            _ => title.into(),
        }
    }

    fn top_bar_right_ui(&mut self, tiles: &Tiles<Pane>, ui: &mut Ui, _: TileId, tabs: &Tabs, _: &mut f32) {
        if let Some(pane) = tabs.active.and_then(|id| tiles.get_pane(&id)) {
            let (name, tip) = widgets::parts(text::float_pane(widgets::parts(pane.control()).0));
            ui.add_space(6.0);
            let button = egui::Button::new(egui::RichText::new("↗").weak()).frame_when_inactive(false);
            if ui.add(button).accessible_name(name).on_hover_text(tip).clicked() {
                self.scene.commands.push(Command::Float(*pane, true));
            }
        }
    }

    fn is_tab_closable(&self, tiles: &Tiles<Pane>, tile: TileId) -> bool {
        tiles.get_pane(&tile).is_some_and(|pane| Pane::OCCASIONAL.contains(pane))
    }

    fn simplification_options(&self) -> SimplificationOptions {
        SimplificationOptions { all_panes_must_have_tabs: true, ..Default::default() }
    }

    fn tab_bar_height(&self, _: &egui::Style) -> f32 {
        26.0
    }

    fn tab_title_spacing(&self, _: &Visuals) -> f32 {
        12.0
    }

    fn tab_bar_color(&self, _: &Visuals) -> Color32 {
        self.colours.chrome
    }

    fn tab_bg_color(&self, _: &Visuals, _: &Tiles<Pane>, _: TileId, state: &TabState) -> Color32 {
        if state.active { self.colours.paper } else { Color32::TRANSPARENT }
    }

    fn tab_outline_stroke(&self, _: &Visuals, _: &Tiles<Pane>, _: TileId, state: &TabState) -> Stroke {
        if state.active { Stroke::new(1.0, self.colours.line) } else { Stroke::NONE }
    }

    fn tab_text_color(&self, _: &Visuals, _: &Tiles<Pane>, _: TileId, state: &TabState) -> Color32 {
        if state.active { self.colours.text } else { self.colours.weak }
    }

    fn resize_stroke(&self, _: &egui::Style, state: egui_tiles::ResizeState) -> Stroke {
        Stroke::new(1.0, if state == egui_tiles::ResizeState::Idle { self.colours.line } else { self.colours.accent })
    }
}
