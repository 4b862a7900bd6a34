//! On Wayland winit passes on no dropped files, so X11 is used wherever it is offered.

use egui_winit::winit::event_loop::EventLoopBuilder;

const HAS_CHOICE: bool = cfg!(all(unix, not(target_os = "macos")));

fn is_set(name: &str) -> bool {
    std::env::var_os(name).is_some_and(|value| !value.is_empty())
}

pub(crate) fn takes_drops() -> bool {
    !HAS_CHOICE || is_set("DISPLAY") || !is_set("WAYLAND_DISPLAY")
}

pub(super) fn prefer_x11<Event>(_events: &mut EventLoopBuilder<Event>) {
    #[cfg(all(unix, not(target_os = "macos")))]
    if is_set("DISPLAY") {
        egui_winit::winit::platform::x11::EventLoopBuilderExtX11::with_x11(_events);
    }
}
