//! Times a keystroke in the editor until the frame that shows the new frontier has been laid out,
//! and the longest frame meanwhile: `cargo bench -p cp-gui`. Painting by the graphics card is not counted.

use cp_gui::{App, Launch};
use cp_project::{Folder, files};
use egui::{Context, Event, Modifiers, PointerButton, RawInput, Rect, pos2};
use std::sync::Arc;
use std::time::{Duration, Instant};

fn main() {
    for (assets, cap, keystrokes) in [(50, "0.1", 15), (500, "0.02", 15), (2000, "0.01", 3)] {
        let scratch = tempfile::tempdir().unwrap();
        let mut launch = Launch::at_home(&scratch.path().join("home"));
        launch.folder = Some(project(Folder::create(&scratch.path().join("project")).unwrap(), assets, cap));
        let context = Context::default();
        let mut window = Window { app: App::new(&context, launch), context, longest_frame: Duration::ZERO };
        window.until_new_frontier(Vec::new());
        // A click below the text puts the cursor at its end, after the cap's last digit.
        for pressed in [true, false] {
            window.frame(vec![Event::PointerButton {
                pos: pos2(440.0, 400.0),
                button: PointerButton::Primary,
                pressed,
                modifiers: Modifiers::NONE,
            }]);
        }
        window.longest_frame = Duration::ZERO;
        let backspace = Event::Key {
            key: egui::Key::Backspace,
            physical_key: None,
            pressed: true,
            repeat: false,
            modifiers: Modifiers::NONE,
        };
        let keys = [Event::Text("5".into()), backspace].into_iter().cycle().take(keystrokes);
        let mut times: Vec<Duration> = keys.map(|key| window.until_new_frontier(vec![key])).collect();
        times.sort();
        println!(
            "{assets:5} assets: median {:.1?}, worst {:.1?}; longest frame {:.1?}",
            times[keystrokes / 2],
            times[keystrokes - 1],
            window.longest_frame
        );
    }
}

struct Window {
    app: App,
    context: Context,
    longest_frame: Duration,
}

impl Window {
    fn frame(&mut self, events: Vec<Event>) {
        let start = Instant::now();
        let input = RawInput {
            events,
            screen_rect: Some(Rect::from_min_max(pos2(0.0, 0.0), pos2(1280.0, 720.0))),
            ..Default::default()
        };
        let mut output = self.context.run_ui(input, |ui| self.app.show(ui));
        std::hint::black_box(self.context.tessellate(std::mem::take(&mut output.shapes), 1.0));
        output.drop_without_applying_deltas();
        self.longest_frame = self.longest_frame.max(start.elapsed());
    }

    fn until_new_frontier(&mut self, events: Vec<Event>) -> Duration {
        let (start, old) = (Instant::now(), self.app.frontier().cloned());
        self.frame(events);
        while self.app.frontier().map(Arc::as_ptr) == old.as_ref().map(Arc::as_ptr) {
            assert!(start.elapsed() < Duration::from_secs(60), "no new frontier came");
            std::thread::sleep(Duration::from_millis(1));
            self.frame(Vec::new());
        }
        start.elapsed()
    }
}

/// One common factor, and a cap on each asset.
fn project(folder: Folder, assets: usize, cap: &str) -> Folder {
    let mut rng = fastrand::Rng::with_seed(1);
    let mut vector = |low: f64, spread: f64| {
        (0..assets).map(|i| format!("{}@A{i}", low + spread * rng.f64())).collect::<Vec<_>>().join(", ")
    };
    let names = (0..assets).map(|i| format!("A{i}")).collect::<Vec<_>>().join(", ");
    folder
        .save(
            files::MODPS,
            &format!("all = {{{names}}};\ner = {{{}}};\nstd = {{{}}};\n", vector(0.02, 0.12), vector(0.15, 0.3)),
        )
        .unwrap();
    let loadings: Vec<f64> = (0..assets).map(|_| 0.3 + 0.4 * rng.f64()).collect();
    let row = |i: usize| {
        (0..assets).map(|j| format!("{} ", if i == j { 1.0 } else { loadings[i] * loadings[j] })).collect::<String>()
            + "\n"
    };
    folder.save(files::CORREL, &format!("correl = [\n{}];\n", (0..assets).map(row).collect::<String>())).unwrap();
    folder.save(files::MODEL, &format!("normal: sum[all] $ == 1;\ncap: for[all] $ <= {cap}")).unwrap();
    folder
}
