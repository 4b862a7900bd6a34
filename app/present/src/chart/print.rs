//! The graph as a figure, and so as a file.

use super::Chart;
use crate::figure::{Area, Figure, Ink, Layer, Picture, Scale, Shape, Symbol};
use crate::messages;
use cp_core::{Diagnostic, Message};
use cp_page::Palette;
use cp_store::Folder;
use std::path::Path;

impl Chart {
    /// Writes an SVG, PNG or PDF file, as the extension says.
    pub fn save(&self, path: &Path) -> Result<(), Diagnostic> {
        let bytes = self.figure().encoded(&path.extension().unwrap_or_default().to_string_lossy());
        Folder::export(path, &bytes.map_err(|error| error.in_file(&path.display().to_string()))?)
    }

    /// For the clipboard.
    pub fn picture(&self) -> Result<Picture, Diagnostic> {
        self.figure().picture()
    }

    pub fn figure(&self) -> Figure {
        let (options, mut layers) = (&self.options, Vec::new());
        let mut add = |name: Option<Message>, ink: Ink, shape: Shape| {
            let name = name.map(|name| name.text(self.language).to_owned()).unwrap_or_default();
            layers.extend((!shape.spots().is_empty()).then(|| Layer::new(name, ink, shape)));
        };
        let (curve, tangent, neutral) =
            (options.frontier_colour.into(), options.tangent_colour.into(), Palette::NEUTRAL.into());
        add(
            Some(messages::random_portfolios()),
            Ink::Faint(Palette::NEUTRAL),
            Shape::Scatter(Symbol::Speck, self.cloud.clone()),
        );
        add(Some(messages::lower_branch()), curve, Shape::Dashes(self.lower_branch.clone()));
        for line in &self.tangents {
            add(Some(messages::tangents()), tangent, Shape::Dashes(line.to_vec()));
        }
        for line in &self.market_lines {
            add(Some(messages::market_lines()), tangent, Shape::Line(line.to_vec()));
        }
        for curve in &self.indifference {
            add(Some(messages::indifference()), options.selection_colour.into(), Shape::Dashes(curve.clone()));
        }
        for (mark, curves) in &self.variants {
            for curve in curves {
                add(Some(messages::own_words(&mark.name)), mark.colour.into(), Shape::Line(curve.clone()));
            }
        }
        add(Some(messages::without_limits()), neutral, Shape::Dashes(self.relaxed.clone()));
        add(Some(messages::of_variance()), neutral, Shape::Dashes(self.of_variance.clone()));
        for line in self.arcs.iter().chain([&self.curve]) {
            add(None, curve, Shape::Line(line.clone()));
        }
        add(Some(messages::single_assets()), neutral, Shape::Marks(Symbol::Dot, self.assets.clone()));
        add(Some(messages::critical_points()), Ink::Text, Shape::Scatter(Symbol::Plus, self.critical_points.clone()));
        add(None, tangent, Shape::Marks(Symbol::Diamond, self.comparisons.clone()));
        add(Some(messages::own_portfolios()), neutral, Shape::Marks(Symbol::Diamond, self.folios.clone()));
        add(
            Some(messages::selections()),
            options.selection_colour.into(),
            Shape::Marks(Symbol::Ring, self.selections.clone()),
        );
        let scale =
            || if options.digits.is_some() { Scale::Digits(self.numbers) } else { Scale::Numbers(self.numbers) };
        let x_title = if self.caption.is_empty() {
            self.x_title.clone()
        } else {
            format!("{}  ·  {}", self.x_title, self.caption)
        };
        let mut figure = Figure::new(self.title.clone(), [(x_title, scale()), (self.y_title.clone(), scale())], layers);
        figure.view = self.view;
        figure.view.low[0] = figure.view.low[0].max(self.floor);
        if self.beyond(figure.view).is_some() {
            self.own_up_to_cropping(&mut figure);
        }
        figure
    }

    /// The axes go on to round numbers, which depend on the size. So that the title is true at any size,
    /// the marks that a usual picture has room for join the view, and the others are left out.
    fn own_up_to_cropping(&self, figure: &mut Figure) {
        let room = figure.drawing([800.0, 540.0]).view;
        let mut wanted = vec![figure.view.low, figure.view.high];
        for layer in &mut figure.layers {
            if let Shape::Marks(_, marks) = &mut layer.shape {
                marks.retain(|mark| room.contains(mark.at));
                wanted.extend(marks.iter().map(|mark| mark.at));
            }
        }
        figure.view = Area::around(&wanted);
        figure.title.extend(self.beyond(room).map(|beyond| format!(" ({})", beyond.text(self.language))));
    }
}
