//! A case as text, which keeps it whatever becomes of the generator. Every number reads back exactly.
//!
//! Each line starts with its key. Assets count from 0, and `covariance` is one row up to the diagonal.
//! A term is `coefficient@variable`, or `weight@variable~centre` for a kink.

use crate::generator::{Case, Disguise};
use cp_core::{Assets, Constraint, Expression, Kink, Problem, Relation};
use nalgebra::DMatrix;
use std::fmt::Debug;
use std::str::FromStr;

pub(crate) fn write(Case { problem, disguise, is_regular }: &Case) -> String {
    let size = problem.assets().len();
    let mut lines = vec![format!("er{}", words(problem.er()))];
    for i in 0..size {
        lines.push(format!("covariance{}", words((0..=i).map(|j| problem.covariance()[(i, j)]))));
    }
    lines.push(format!("shortable{}", words((0..size).filter(|i| problem.shortable()[*i]))));
    for terms in problem.combinations() {
        lines.push(format!("combination{}", write_terms(terms, &[])));
    }
    for Constraint { label, expression, relation, limit, .. } in problem.constraints() {
        let relation = match relation {
            Relation::Equal => "==",
            Relation::AtMost => "<=",
        };
        let terms = write_terms(expression.linear(), expression.kinks());
        lines.push(format!("constraint {label}{terms} {relation} {limit:?}"));
    }
    let cost = problem.cost().0;
    lines.push(format!("cost{}", write_terms(cost.linear(), cost.kinks())));
    lines.push(format!("regular {is_regular}"));
    lines.push(format!("other-units {:?} {:?}", disguise.money, disguise.returns));
    lines.push(format!("other-order{}", words(&disguise.positions)));
    lines.join("\n") + "\n"
}

fn words(values: impl IntoIterator<Item: Debug>) -> String {
    values.into_iter().map(|value| format!(" {value:?}")).collect()
}

fn write_terms(linear: &[(usize, f64)], kinks: &[Kink]) -> String {
    let linear = linear.iter().map(|(variable, coefficient)| format!(" {coefficient:?}@{variable}"));
    let kinks = kinks.iter().map(|Kink { variable, centre, weight }| format!(" {weight:?}@{variable}~{centre:?}"));
    linear.chain(kinks).collect()
}

pub(crate) fn read(text: &str) -> Case {
    let lines: Vec<Vec<&str>> = text.lines().map(|line| line.split(' ').collect()).collect();
    let all = |key: &'static str| lines.iter().filter(move |line| line[0] == key).map(|line| &line[1..]);
    let one = |key: &'static str| all(key).next().unwrap_or_else(|| panic!("`{key}` is missing"));
    let triangle: Vec<Vec<f64>> = all("covariance").map(parse_all).collect();
    let size = triangle.len();
    let assets = Assets::new((0..size).map(|i| format!("A{i}"))).unwrap();
    let covariance = DMatrix::from_fn(size, size, |i, j| triangle[i.max(j)][i.min(j)]);
    let mut problem = Problem::new(assets, parse_all(one("er")), covariance).unwrap();
    for asset in parse_all(one("shortable")) {
        problem.allow_short_sales(asset);
    }
    for terms in all("combination") {
        problem.add_combination(read_terms(terms).linear().to_vec()).unwrap();
    }
    problem.add_constraints(all("constraint").map(read_constraint)).unwrap();
    problem.set_cost(read_terms(one("cost")), 0.0).unwrap();
    let units = parse_all(one("other-units"));
    let disguise = Disguise { money: units[0], returns: units[1], positions: parse_all(one("other-order")) };
    Case { problem, disguise, is_regular: parse(one("regular")[0]) }
}

fn read_constraint(words: &[&str]) -> Constraint {
    match words {
        [label, terms @ .., "==", limit] => Constraint::new(*label, read_terms(terms), Relation::Equal, parse(limit)),
        [label, terms @ .., "<=", limit] => Constraint::new(*label, read_terms(terms), Relation::AtMost, parse(limit)),
        _ => panic!("{words:?} is no constraint"),
    }
}

fn read_terms(words: &[&str]) -> Expression {
    let (mut linear, mut kinks) = (Vec::new(), Vec::new());
    for word in words {
        let (factor, place) = word.split_once('@').unwrap_or_else(|| panic!("`{word}` is no term"));
        match place.split_once('~') {
            Some((variable, centre)) => {
                kinks.push(Kink { variable: parse(variable), centre: parse(centre), weight: parse(factor) });
            }
            None => linear.push((parse(place), parse(factor))),
        }
    }
    Expression::new(linear, kinks)
}

fn parse<T: FromStr>(word: &str) -> T {
    word.parse().unwrap_or_else(|_| panic!("cannot read `{word}`"))
}

fn parse_all<T: FromStr>(words: &[&str]) -> Vec<T> {
    words.iter().map(|word| parse(word)).collect()
}
