//! A canvas has no elements to find, so the window's accessibility tree stands in for them.

use eframe::egui::{Context, FullOutput, Plugin, accesskit};
use serde_json::json;

#[derive(Default)]
struct Latest(Vec<(accesskit::NodeId, accesskit::Node)>);

impl Plugin for Latest {
    fn debug_name(&self) -> &'static str {
        "controls"
    }

    fn output_hook(&mut self, _: &Context, output: &mut FullOutput) {
        if let Some(update) = &output.platform_output.accesskit_update {
            self.0.clone_from(&update.nodes);
        }
    }
}

/// The label, the value and the box of each control.
pub(crate) fn describe(context: &Context) -> String {
    context.enable_accesskit();
    context.request_repaint();
    let latest = context.plugin_or_default::<Latest>();
    let nodes = &latest.lock().0;
    let control = |(_, node): &(_, accesskit::Node)| {
        let caption = || nodes.iter().find(|(id, _)| node.labelled_by().contains(id))?.1.value();
        let (label, area) = (node.label().or_else(caption).or(node.value())?, node.bounds()?);
        Some(json!({ "label": label, "value": node.value(), "box": [area.x0, area.y0, area.x1, area.y1] }))
    };
    json!(nodes.iter().filter_map(control).collect::<Vec<_>>()).to_string()
}
