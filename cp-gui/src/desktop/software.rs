//! The window's event loop where there is no OpenGL 2, as on many lab machines and remote desktops.

use super::raster::Raster;
use crate::App;
use egui::{Context, ViewportBuilder, ViewportCommand, ViewportEvent, ViewportId};
use egui_winit::winit::application::ApplicationHandler;
use egui_winit::winit::event::WindowEvent;
use egui_winit::winit::event_loop::{ActiveEventLoop, ControlFlow, EventLoop};
use egui_winit::winit::window::{Window, WindowId};
use std::error::Error;
use std::num::NonZeroU32;
use std::rc::Rc;
use std::time::Instant;

type Start = Box<dyn FnOnce(&Context, rfd::FileDialog) -> App>;
type Outcome<T = ()> = Result<T, Box<dyn Error>>;

pub(super) fn run(viewport: ViewportBuilder, start: Start) -> Result<(), String> {
    let mut events = EventLoop::<Instant>::with_user_event();
    super::display::prefer_x11(&mut events);
    let events = events.build().map_err(|error| error.to_string())?;
    let (context, waker) = (Context::default(), events.create_proxy());
    context.set_request_repaint_callback(move |request| {
        if let Some(due) = Instant::now().checked_add(request.delay) {
            _ = waker.send_event(due);
        }
    });
    let mut driver = Driver { context, viewport, start: Some(start), open: None, due: None, outcome: Ok(()) };
    events.run_app(&mut driver).map_err(|error| error.to_string())?;
    driver.outcome.map_err(|error| error.to_string())
}

struct Driver {
    context: Context,
    viewport: ViewportBuilder,
    start: Option<Start>,
    open: Option<Open>,
    /// When the next frame is wanted.
    due: Option<Instant>,
    outcome: Outcome,
}

impl Driver {
    fn open(&self, events: &ActiveEventLoop, start: Start) -> Outcome<Open> {
        let window = Rc::new(egui_winit::create_window(&self.context, events, &self.viewport)?);
        let surface = softbuffer::Surface::new(&softbuffer::Context::new(window.clone())?, window.clone())?;
        let scale = Some(window.scale_factor() as f32);
        let input =
            egui_winit::State::new(self.context.clone(), ViewportId::ROOT, &window, scale, window.theme(), Some(4096));
        let app = start(&self.context, rfd::FileDialog::new().set_parent(&window));
        Ok(Open { app, input, surface, window, raster: Raster::default() })
    }

    fn frame(&mut self, events: &ActiveEventLoop, is_closing: bool) {
        match self.open.as_mut().map(|open| open.frame(&self.context, is_closing)) {
            None | Some(Ok(true)) => {}
            Some(outcome) => {
                self.outcome = outcome.map(drop);
                events.exit();
            }
        }
    }
}

impl ApplicationHandler<Instant> for Driver {
    fn resumed(&mut self, events: &ActiveEventLoop) {
        match self.start.take().map(|start| self.open(events, start)).transpose() {
            Ok(open) => self.open = self.open.take().or(open),
            Err(error) => {
                self.outcome = Err(error);
                events.exit();
            }
        }
    }

    fn user_event(&mut self, _: &ActiveEventLoop, due: Instant) {
        self.due = Some(self.due.map_or(due, |known| known.min(due)));
    }

    fn window_event(&mut self, events: &ActiveEventLoop, _: WindowId, event: WindowEvent) {
        let Some(open) = &mut self.open else { return };
        let wants_frame = open.input.on_window_event(&open.window, &event).repaint;
        match event {
            WindowEvent::RedrawRequested => self.frame(events, false),
            WindowEvent::CloseRequested => self.frame(events, true),
            _ if wants_frame => open.window.request_redraw(),
            _ => {}
        }
    }

    /// A minimised window is never asked to redraw, but its work must go on; so a frame that is due runs here.
    fn about_to_wait(&mut self, events: &ActiveEventLoop) {
        if self.due.take_if(|due| *due <= Instant::now()).is_some() {
            self.frame(events, false);
        }
        events.set_control_flow(self.due.map_or(ControlFlow::Wait, ControlFlow::WaitUntil));
    }

    fn exiting(&mut self, _: &ActiveEventLoop) {
        if let Some(mut open) = self.open.take() {
            eframe::App::on_exit(&mut open.app, None);
        }
    }
}

struct Open {
    app: App,
    input: egui_winit::State,
    surface: softbuffer::Surface<Rc<Window>, Rc<Window>>,
    window: Rc<Window>,
    raster: Raster,
}

impl Open {
    /// Says whether the window stays open.
    fn frame(&mut self, context: &Context, mut is_closing: bool) -> Outcome<bool> {
        let mut input = self.input.take_egui_input(&self.window);
        let viewport = input.viewports.entry(ViewportId::ROOT).or_default();
        egui_winit::update_viewport_info(viewport, context, &self.window, false);
        viewport.events = Vec::from_iter(is_closing.then_some(ViewportEvent::Close));
        let mut output = context.run_ui(input, |ui| self.app.show(ui));
        self.raster.update_textures(&mut output.textures_delta);
        self.input.handle_platform_output(&self.window, std::mem::take(&mut output.platform_output));
        for command in output.viewport_output.values().flat_map(|viewport| &viewport.commands) {
            match command {
                ViewportCommand::Close => return Ok(false),
                ViewportCommand::CancelClose => is_closing = false,
                ViewportCommand::Title(title) => self.window.set_title(title),
                ViewportCommand::Minimized(is_minimised) => self.window.set_minimized(*is_minimised),
                ViewportCommand::Focus => self.window.focus_window(),
                _ => {}
            }
        }
        let size = self.window.inner_size();
        if let Some((width, height)) = NonZeroU32::new(size.width).zip(NonZeroU32::new(size.height)) {
            self.surface.resize(width, height)?;
            let mut pixels = self.surface.buffer_mut()?;
            let shapes = context.tessellate(std::mem::take(&mut output.shapes), output.pixels_per_point);
            self.raster.draw(&mut pixels, size.width as usize, output.pixels_per_point, &shapes);
            pixels.present()?;
        }
        Ok(!is_closing)
    }
}
