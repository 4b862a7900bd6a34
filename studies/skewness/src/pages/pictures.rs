//! The surface of three moments, flat and in perspective, and the distribution of a selection's return.
//!
//! In both pictures of the surface, the last layer marks its portfolios, curve after curve.

use crate::{Curve, Distribution, Surface, words};
use cp_core::{Language, Message};
use cp_page::figure::{Figure, Ink, Layer, Mark, Scale, Shape, Spot, Symbol};
use cp_page::{Colour, Palette, Viewpoint};
use cp_solved::{Formats, Run, Selection};

/// Risk, return and skewness.
type Place = [f64; 3];

/// One curve for each alpha over the frontier, coloured by skewness.
pub fn curves(run: Run, surface: &Surface, selections: &[Selection], language: Language) -> Figure {
    let (mesh, formats) = (Mesh::new(surface), run.own_formats(language));
    let axis = |title| (run.over_horizon(title).text(language).into(), Scale::Numbers(formats.returns));
    let layers = mesh.layers(&|[std, e, _]| [std, e], selections, formats, language);
    let axes = [axis(words::standard_deviation()), axis(words::expected_return())];
    Figure::new(words::curves().text(language).into(), axes, layers)
}

/// The same in a box, with skewness upwards.
pub fn surface(run: Run, surface: &Surface, selections: &[Selection], from: Viewpoint, language: Language) -> Figure {
    let (mesh, formats) = (Mesh::new(surface), run.own_formats(language));
    let seen = |[x, y, z]: Place| {
        let (sin, cos) = from.turn.sin_cos();
        [x * cos - y * sin, (x * sin + y * cos) * from.tilt.sin() + z * from.tilt.cos()]
    };
    let line = |ink, corners: &[Place]| Layer::new("", ink, Shape::Line(corners.iter().copied().map(seen).collect()));
    let floor = [[-0.5, -0.5], [0.5, -0.5], [0.5, 0.5], [-0.5, 0.5], [-0.5, -0.5]].map(|[x, y]| [x, y, -0.5]);
    let mut layers = vec![line(Ink::Grid, &floor)];
    let names = [
        (words::risk(), formats.returns),
        (words::short_return(), formats.returns),
        (words::skewness(), formats.fixed(2)),
    ];
    for (axis, (name, format)) in names.into_iter().enumerate() {
        let end: Place = std::array::from_fn(|own| if own == axis { 0.5 } else { -0.5 });
        let name: String =
            words::axis(name, format.format(mesh.low[axis]), format.format(mesh.high[axis])).text(language).into();
        layers.push(line(Ink::Weak, &[[-0.5; 3], end]));
        layers.push(Layer::new(
            "",
            Ink::Weak,
            Shape::Marks(Symbol::Diamond, vec![Mark::new(name, seen(end), Palette::NEUTRAL)]),
        ));
    }
    let project = |place: Place| seen(std::array::from_fn(|axis| mesh.share(place, axis) - 0.5));
    for eta in 0..mesh.curves[0].len() {
        let across = mesh.curves.iter().map(|curve| project(curve[eta])).collect();
        layers.push(Layer::new("", Ink::Faint(Palette::NEUTRAL), Shape::Line(across)));
    }
    layers.extend(mesh.layers(&project, selections, formats, language));
    let axes = [(); 2].map(|()| (String::new(), Scale::Bare));
    let mut figure = Figure::new(words::surface().text(language).into(), axes, layers);
    // The box keeps its size as it turns.
    (figure.view.low, figure.view.high) = ([-0.9, -0.87], [0.9, 0.87]);
    figure
}

struct Mesh {
    curves: Vec<Vec<Place>>,
    low: Place,
    high: Place,
}

impl Mesh {
    fn new(surface: &Surface) -> Self {
        let places = |curve: &Curve| {
            curve.portfolios.iter().map(|one| [one.std(), one.expected_return, one.skewness()]).collect::<Vec<_>>()
        };
        let curves: Vec<Vec<Place>> = surface.curves.iter().map(places).collect();
        let extreme = |pick: fn(f64, f64) -> f64| -> Place {
            std::array::from_fn(|axis| curves.iter().flatten().map(|place| place[axis]).reduce(pick).unwrap_or(0.0))
        };
        Self { low: extreme(f64::min), high: extreme(f64::max), curves }
    }

    /// From 0 at the lowest to 1 at the highest.
    fn share(&self, place: Place, axis: usize) -> f64 {
        let length = self.high[axis] - self.low[axis];
        if length > 0.0 { (place[axis] - self.low[axis]) / length } else { 0.5 }
    }

    fn layers(
        &self,
        project: &dyn Fn(Place) -> Spot,
        selections: &[Selection],
        formats: Formats,
        language: Language,
    ) -> Vec<Layer> {
        let say = |message: Message| message.text(language).to_owned();
        let line = |curve: &Vec<Place>| Shape::Line(curve.iter().copied().map(project).collect());
        let mut layers: Vec<Layer> =
            self.curves[1..].iter().map(|curve| Layer::new("", Ink::Faint(Palette::NEUTRAL), line(curve))).collect();
        layers.push(Layer::new(say(words::efficient_frontier()), Ink::Text, line(&self.curves[0])));
        for share in [0.0, 0.5, 1.0] {
            let skewness = formats.fixed(2).format(self.low[2] + share * (self.high[2] - self.low[2]));
            layers.push(Layer::new(
                say(words::skewness_of(skewness)),
                shade(share),
                Shape::Scatter(Symbol::Dot, Vec::new()),
            ));
        }
        let ring = |Selection { label, portfolio, skew, .. }: &Selection| {
            let at = project([portfolio.std(), portfolio.expected_return, skew.as_ref()?.skewness]);
            Some(Mark::new(label.clone(), at, Palette::nth(5)))
        };
        layers.push(Layer::new(
            "",
            Ink::Text,
            Shape::Marks(Symbol::Ring, selections.iter().filter_map(ring).collect()),
        ));
        let dot = |place: &Place| Mark::new(String::new(), project(*place), shade(self.share(*place, 2)));
        layers.push(Layer::new(
            "",
            Ink::Text,
            Shape::Marks(Symbol::Dot, self.curves.iter().flatten().map(dot).collect()),
        ));
        layers
    }
}

/// From violet through teal to gold, ever lighter, so that it reads in grey too.
fn shade(share: f64) -> Colour {
    const STOPS: [[f64; 3]; 3] = [[104.0, 62.0, 170.0], [32.0, 158.0, 140.0], [236.0, 196.0, 36.0]];
    let (first, rest) = if share < 0.5 { (0, 2.0 * share) } else { (1, 2.0 * share - 1.0) };
    Colour(std::array::from_fn(|part| {
        (STOPS[first][part] + rest * (STOPS[first + 1][part] - STOPS[first][part])) as u8
    }))
}

/// The selection's return as bars, and as an outline that of the frontier's portfolio of equal expected return.
pub fn distribution(run: Run, study: &Distribution, label: &str, language: Language) -> Figure {
    let formats = run.own_formats(language);
    let steps = |which: usize| {
        let bins = study.histograms.edges.array_windows::<2>().zip(&study.histograms.shares[which]);
        bins.flat_map(|(edges, share)| edges.map(|edge| [edge, *share]))
    };
    let name = |name: &str, which: usize| {
        words::with_skewness(name, formats.fixed(2).format(study.skewness[which])).text(language).to_owned()
    };
    let layers = vec![
        Layer::new(name(label, 0), Palette::nth(1), Shape::Band(steps(0).map(|[x, share]| [x, 0.0, share]).collect())),
        Layer::new(name(words::of_equal_return().text(language), 1), Ink::Text, Shape::Line(steps(1).collect())),
    ];
    let axes = [
        (run.over_horizon(words::short_return()).text(language).into(), Scale::Numbers(formats.returns)),
        (words::share_of_draws().text(language).into(), Scale::Numbers(formats.rates)),
    ];
    Figure::new(words::distribution(label).text(language).into(), axes, layers)
}
