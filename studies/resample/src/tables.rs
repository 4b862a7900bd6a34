//! The same in numbers.

use crate::spread::{Resampled, Spread};
use crate::words;
use cp_core::Message;
use cp_page::{Block, Fact, Listing, Offer};
use cp_solved::{Notation, NumberFormat};
use cp_study::{Outlet, Scene};
use serde_json::{Value, json};

pub(crate) fn basis(resampled: &Resampled) -> Message {
    let ((returns, are_rows), made) = (resampled.sample, resampled.made);
    match (made < resampled.draws, are_rows) {
        (true, _) => words::so_far(made, resampled.draws),
        (false, true) => words::from_rows(made, returns),
        (false, false) => words::from_normal(made, returns),
    }
}

pub(crate) fn heading(own: &Spread, scene: &Scene) -> Block {
    Block::Subheading(words::portfolio(own.name(scene.formats)))
}

pub(crate) fn facts(Spread { original, mean, .. }: &Spread, scene: &Scene) -> Block {
    let fact = |name, number| Fact::of_number(name, number, scene.formats.returns, words::by_original());
    Block::Facts(vec![
        fact(words::own_return(), original.expected_return),
        fact(words::own_risk(), original.risk_or_std()),
        fact(words::mean_return(), mean.expected_return),
        fact(words::mean_risk(), mean.risk_or_std()),
    ])
}

pub(crate) fn blocks(resampled: &Resampled, scene: &Scene) -> Vec<Block> {
    const PRINTED: usize = 30;
    let (amounts, share) =
        (scene.formats.amounts, NumberFormat::new(Notation::Percent, 0, scene.formats.rates.decimal));
    let mut blocks = vec![Block::Paragraph(vec![basis(resampled)])];
    for own in &resampled.portfolios {
        let columns = [
            (words::own_amount(), amounts),
            (words::mean_amount(), amounts),
            (words::low(), amounts),
            (words::high(), amounts),
            (words::held(), share),
        ];
        let row = |asset: &usize| {
            let numbers = [&own.original.weights, &own.mean.weights, &own.low, &own.high, &own.held];
            (resampled.assets[*asset].clone(), numbers.map(|all| Some(all[*asset])))
        };
        let mut assets = own.by_size();
        let rest = assets.split_off(if scene.outlet == Outlet::Pdf { assets.len().min(PRINTED) } else { assets.len() });
        let listing = Listing::new(words::asset(), columns, assets.iter().map(row), scene.language);
        blocks.extend([heading(own, scene), facts(own, scene), Block::Table(listing, Some(words::sheet(&own.label)))]);
        blocks.extend((!rest.is_empty()).then(|| Block::Note(words::more_assets(rest.len()))));
        if scene.outlet == Outlet::Terminal {
            let Offer { name, amounts, .. } = offer(resampled, own);
            blocks.push(Block::Note(words::to_keep(&name, amounts)));
        }
    }
    blocks
}

pub(crate) fn offer(resampled: &Resampled, own: &Spread) -> Offer {
    let held = own.by_size().into_iter().filter(|asset| own.mean.weights[*asset] != 0.0);
    let item = |asset: usize| {
        format!(
            "{}@{}",
            cp_core::text::exact(own.mean.weights[asset]),
            mdl_compiler::write_name(&resampled.assets[asset])
        )
    };
    let items = Vec::from_iter(held.map(item));
    let lines = Vec::from_iter(items.chunks(3).map(|line| line.join(", ")));
    let name = format!("michaud{}", own.label.replace(|letter: char| !letter.is_ascii_alphanumeric(), ""));
    Offer { control: words::put_in_row(), name, amounts: format!("{{{}}}", lines.join(",\n    ")) }
}

pub(crate) fn json(resampled: &Resampled) -> Value {
    let portfolio = |own: &Spread| {
        json!({
            "label": own.label,
            "weights": own.mean.weights,
            "low": own.low,
            "high": own.high,
            "held": own.held,
            "return": own.mean.expected_return,
            "std": own.mean.std(),
            "risk": own.mean.risk,
            "left_out": resampled.made - own.counted,
        })
    };
    json!({ "assets": resampled.assets, "draws": resampled.made, "portfolios": resampled.portfolios.iter().map(portfolio).collect::<Value>() })
}
