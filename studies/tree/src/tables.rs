//! The rules in words, and the trial in numbers.

use crate::lesson::Learnt;
use crate::search::{CONVEXITIES, TARGETS};
use crate::trades::SUCCESS;
use crate::tree::{Condition, Node};
use crate::trial::{Skill, Trial};
use crate::words;
use cp_core::Message;
use cp_core::text::rounded;
use cp_page::{Block, Fact, Listing, Page, Slider};
use cp_solved::{Notation, NumberFormat};
use cp_study::{Outlet, Scene};
use serde_json::{Value, json};

fn percent(scene: &Scene, decimals: usize) -> NumberFormat {
    NumberFormat::new(Notation::Percent, decimals, scene.formats.rates.decimal)
}

pub(crate) fn class_name(learnt: &Learnt, class: usize, scene: &Scene) -> String {
    match learnt.trading {
        Some(_) => scene.say(if class == SUCCESS { words::success() } else { words::failure() }),
        None => cp_core::text::shortened(&learnt.classes[class], 40),
    }
}

/// With four digits, or as many as tell its two ends apart.
pub(crate) fn range(condition: Condition, scene: &Scene) -> Message {
    let ends = |digits| [condition.above, condition.at_most].map(|end| end.map(|end| rounded(end, digits)));
    let [above, at_most] = (4..15).map(ends).find(|[above, at_most]| above != at_most).unwrap_or(ends(15));
    let text = |end: f64| cp_core::text::exact(end).replace('.', cp_filter::Keyword::word(scene.formats.rates.decimal));
    match (above.map(text), at_most.map(text)) {
        (Some(above), Some(at_most)) => words::between(above, at_most),
        (Some(above), None) => words::above(above),
        (None, Some(at_most)) => words::at_most(at_most),
        (None, None) => words::always_holds(),
    }
}

fn rule(learnt: &Learnt, leaf: &Node, scene: &Scene) -> String {
    let condition = |own: Condition| scene.say(words::condition(&learnt.attributes[own.attribute], range(own, scene)));
    let all = Vec::from_iter(learnt.tree.rule(leaf).into_iter().map(condition));
    if all.is_empty() { scene.say(words::always_holds()) } else { all.join(&scene.say(words::and())) }
}

fn verdict(learnt: &Learnt, scene: &Scene) -> Block {
    let Some(Trial { luck, skill, .. }) = &learnt.trial else { return Block::Warning(words::untested()) };
    let luck = percent(scene, 1).format(*luck);
    match (skill, &learnt.trading) {
        (Skill::Chance, _) => Block::Warning(words::no_better_than_chance(luck)),
        (Skill::Unprofitable, _) => Block::Warning(words::unprofitable(luck)),
        (Skill::Real, Some(_)) => Block::Paragraph(vec![words::has_edge(luck)]),
        (Skill::Real, None) => Block::Paragraph(vec![words::beats_chance(luck)]),
    }
}

fn facts(learnt: &Learnt, scene: &Scene) -> Block {
    let share = |name, number: Option<f64>, meaning| {
        number.map(|number| Fact::of_number(name, number, percent(scene, 1), meaning))
    };
    let wrong: usize = learnt.tree.leaves().map(|leaf| leaf.errors).sum();
    let confusion = learnt.trial.as_ref().map(|trial| &trial.confusion);
    let mut facts = vec![
        share(
            words::right_in_training(),
            Some(1.0 - wrong as f64 / learnt.tree.0[0].examples as f64),
            words::training_means(),
        ),
        share(words::right_in_test(), confusion.map(|own| own.share_right()), words::test_means()),
    ];
    if let Some(trading) = &learnt.trading {
        facts.extend([
            share(words::merit(), confusion.map(|own| own.merit(trading.trade)), words::merit_means()),
            share(words::caught(), confusion.and_then(|own| own.caught()), words::caught_means()),
            share(words::failed(), confusion.and_then(|own| own.failed()), words::failed_means()),
            Some(Fact::new(words::now(), class_name(learnt, trading.now, scene), words::now_means())),
        ]);
    }
    Block::Facts(facts.into_iter().flatten().collect())
}

pub(crate) fn with_controls(mut page: Page, learnt: &Learnt, scene: &Scene) -> Page {
    if scene.outlet == Outlet::Window {
        page.side = vec![verdict(learnt, scene), facts(learnt, scene)];
        if learnt.scores.is_none() {
            page.sliders = vec![
                Slider { key: "convexity", range: [1.0, 8.0], step: 0.25, format: scene.formats.fixed(2) },
                Slider { key: "target", range: [0.05, 0.6], step: 0.05, format: percent(scene, 0) },
            ];
        }
    }
    page
}

pub(crate) fn rules(learnt: &Learnt, scene: &Scene) -> Page {
    let (leaves, training) = (Vec::from_iter((1_usize..).zip(learnt.tree.leaves())), learnt.tree.0[0].examples);
    let mut basis = vec![words::basis(&learnt.source, training, learnt.examples - training, leaves.len())];
    basis.extend(learnt.trading.iter().map(|own| {
        let [gain, loss, cost] =
            [own.trade.gain, own.trade.loss, own.trade.cost].map(|share| percent(scene, 2).format(share));
        words::trade_is(gain, loss, own.trade.days, cost)
    }));
    let mut blocks = vec![Block::Paragraph(basis), verdict(learnt, scene), facts(learnt, scene)];
    if let Some(Trial { confusion, .. }) = &learnt.trial {
        let names = || (0..learnt.classes.len()).map(|class| class_name(learnt, class, scene));
        let mut listing = Listing::new(words::truth(), [], names().map(|name| (name, [])), scene.language);
        for (class, name) in names().enumerate() {
            let counts = confusion.0.iter().map(|row| row[class] as f64);
            listing.push_column((words::said(name), scene.formats.fixed(0)), counts, scene.language);
        }
        blocks.extend([Block::Subheading(words::in_the_test()), Block::Table(listing, Some(words::test_sheet()))]);
    }
    blocks.push(Block::Subheading(words::rules_heading()));
    blocks.extend(if scene.outlet == Outlet::Workbook {
        vec![listed(learnt, &leaves, scene)]
    } else {
        worded(learnt, leaves, scene)
    });
    Page::of(blocks)
}

/// Of many, those with the most examples.
fn worded(learnt: &Learnt, mut leaves: Vec<(usize, &Node)>, scene: &Scene) -> Vec<Block> {
    const WORDED: usize = 40;
    let left_out = leaves.len().saturating_sub(WORDED);
    leaves.sort_by_key(|(_, leaf)| std::cmp::Reverse(leaf.examples));
    leaves.truncate(WORDED);
    leaves.sort_by_key(|(number, _)| *number);
    let sentence = |(number, leaf): (usize, &Node)| {
        let (class, conviction) = (class_name(learnt, leaf.class, scene), percent(scene, 0).format(leaf.conviction));
        Block::Paragraph(vec![words::rule(
            number,
            rule(learnt, leaf, scene),
            class,
            leaf.examples - leaf.errors,
            leaf.examples,
            conviction,
        )])
    };
    leaves.into_iter().map(sentence).chain((left_out > 0).then(|| Block::Note(words::more_rules(left_out)))).collect()
}

fn listed(learnt: &Learnt, leaves: &[(usize, &Node)], scene: &Scene) -> Block {
    let whole = scene.formats.fixed(0);
    let columns = [(words::examples(), whole), (words::errors(), whole), (words::conviction(), percent(scene, 1))];
    let row = |(number, leaf): &(usize, &Node)| {
        let name = format!("{number}. {}: {}", rule(learnt, leaf, scene), class_name(learnt, leaf.class, scene));
        (name, [leaf.examples as f64, leaf.errors as f64, leaf.conviction].map(Some))
    };
    Block::Table(
        Listing::new(words::rules_heading(), columns, leaves.iter().map(row), scene.language),
        Some(words::rules_heading()),
    )
}

pub(crate) fn search(learnt: &Learnt, scene: &Scene) -> Option<Page> {
    let (scores, [plain, share]) = (learnt.scores.as_ref()?, [scene.formats.fixed(1), percent(scene, 0)]);
    let rows = CONVEXITIES.into_iter().map(|convexity| (plain.format(convexity), []));
    let mut listing = Listing::new(words::convexity(), [], rows, scene.language);
    for (column, target) in TARGETS.into_iter().enumerate() {
        let title = (words::with_target(share.format(target)), percent(scene, 1));
        listing.push_column(title, scores.0.iter().map(|row| row[column]), scene.language);
    }
    let score = if learnt.trading.is_some() { words::scored_by_merit() } else { words::scored_by_share() };
    let best = words::best_pair(plain.format(learnt.growth.convexity), share.format(learnt.growth.target));
    Some(Page::of(vec![
        Block::Subheading(words::search_sheet()),
        Block::Paragraph(vec![score, best]),
        Block::Table(listing, Some(words::search_sheet())),
    ]))
}

pub(crate) fn json(learnt: &Learnt, scene: &Scene) -> Value {
    let scene = &Scene { formats: Default::default(), ..*scene };
    let leaf = |leaf: &Node| {
        json!({
            "rule": rule(learnt, leaf, scene),
            "class": learnt.classes[leaf.class],
            "examples": leaf.examples,
            "errors": leaf.errors,
            "conviction": leaf.conviction,
        })
    };
    let (trial, trading) = (learnt.trial.as_ref(), learnt.trading.as_ref());
    let of_trades = trial.map(|trial| &trial.confusion).zip(trading);
    json!({
        "examples": learnt.examples,
        "classes": learnt.classes,
        "convexity": learnt.growth.convexity,
        "target": learnt.growth.target,
        "leaves": learnt.tree.leaves().map(leaf).collect::<Value>(),
        "confusion": trial.map(|trial| &trial.confusion),
        "luck": trial.map(|trial| trial.luck),
        "edge": trial.map(|trial| trial.skill == Skill::Real),
        "merit": of_trades.map(|(confusion, trading)| confusion.merit(trading.trade)),
        "caught": of_trades.and_then(|(confusion, _)| confusion.caught()),
        "failed": of_trades.and_then(|(confusion, _)| confusion.failed()),
        "now": trading.map(|trading| &learnt.classes[trading.now]),
    })
}
