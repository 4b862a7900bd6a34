//! Values that depend on `$`.

use cp_core::{Expression, Kink, Value};
use std::collections::HashMap;

/// One number that depends on `$`. Terms may repeat, so that adding takes constant time.
#[derive(Clone, Debug, Default)]
pub(crate) struct Form {
    pub constant: f64,
    pub terms: Vec<(usize, f64)>,
    pub kinks: Vec<Kink>,
    /// The terms in `sign($)`.
    pub signs: Vec<(usize, f64)>,
}

impl Form {
    pub(crate) fn constant(constant: f64) -> Self {
        Self { constant, ..Self::default() }
    }

    pub(crate) fn size(&self) -> usize {
        1 + self.terms.len() + self.kinks.len() + self.signs.len()
    }

    pub(crate) fn plus(mut self, mut other: Self) -> Self {
        if self.size() < other.size() {
            std::mem::swap(&mut self, &mut other);
        }
        self.constant += other.constant;
        self.terms.append(&mut other.terms);
        self.kinks.append(&mut other.kinks);
        self.signs.append(&mut other.signs);
        self
    }

    /// Applies a linear function, such as a product with a number.
    pub(crate) fn mapped(mut self, scale: impl Fn(f64) -> f64) -> Self {
        self.constant = scale(self.constant);
        for (_, coefficient) in self.terms.iter_mut().chain(&mut self.signs) {
            *coefficient = scale(*coefficient);
        }
        self.kinks.iter_mut().for_each(|kink| kink.weight = scale(kink.weight));
        self
    }

    pub(crate) fn is_finite(&self) -> bool {
        let kinks = self.kinks.iter().flat_map(|kink| [kink.weight, kink.centre]);
        let coefficients = self.terms.iter().chain(&self.signs).map(|term| term.1);
        self.constant.is_finite() && coefficients.chain(kinks).all(f64::is_finite)
    }

    pub(crate) fn is_linear(&self) -> bool {
        self.kinks.is_empty() && self.signs.is_empty()
    }

    /// None unless the form is one amount.
    pub(crate) fn sign(self) -> Option<Self> {
        let is_amount = self.is_linear() && self.constant == 0.0 && matches!(self.terms[..], [(_, 1.0)]);
        is_amount.then(|| Self { signs: self.terms, ..Self::default() })
    }

    /// The absolute value of a linear form.
    pub(crate) fn abs(self, combinations: &mut Combinations) -> Self {
        let expression = Expression::new(self.terms, Vec::new());
        let Some(&(first, leading)) = expression.linear().first() else { return Self::constant(self.constant.abs()) };
        let scale = expression.scale().copysign(leading);
        let variable = match expression.linear() {
            [_] => first,
            terms => combinations.variable(terms.iter().map(|(asset, a)| (*asset, a / scale)).collect()),
        };
        Self {
            kinks: vec![Kink { variable, centre: -self.constant / scale + 0.0, weight: scale.abs() }],
            ..Self::default()
        }
    }
}

/// The forms in several amounts that stand inside `abs`. Each becomes a variable after the amounts.
#[derive(Default)]
pub(crate) struct Combinations {
    pub first_variable: usize,
    pub forms: Vec<Vec<(usize, f64)>>,
    pub coefficients: usize,
    known: HashMap<Vec<(usize, u64)>, usize>,
}

impl Combinations {
    fn variable(&mut self, terms: Vec<(usize, f64)>) -> usize {
        let key = terms.iter().map(|(asset, a)| (*asset, a.to_bits())).collect();
        let index = *self.known.entry(key).or_insert_with(|| {
            self.coefficients += terms.len();
            self.forms.push(terms);
            self.forms.len() - 1
        });
        self.first_variable + index
    }
}

/// One [`Form`] for each asset, stored by parts: `constant + own * $ + Σ weight * part`.
#[derive(Clone, Debug)]
pub(crate) struct Forms {
    constant: Vec<f64>,
    own: Vec<f64>,
    parts: Vec<(Vec<f64>, Part)>,
}

#[derive(Clone, Debug)]
enum Part {
    /// The same form for every asset, such as `sum[bank] $`.
    Shared(Form),
    /// The absolute value of linear forms.
    Abs(Box<Forms>),
    /// `sign($)`.
    Sign,
}

impl Forms {
    pub(crate) fn constant(value: &Value, assets: usize) -> Self {
        Self { constant: (0..assets).map(|asset| value.at(asset)).collect(), own: vec![0.0; assets], parts: Vec::new() }
    }

    /// `$`.
    pub(crate) fn amounts(assets: usize) -> Self {
        Self { constant: vec![0.0; assets], own: vec![1.0; assets], parts: Vec::new() }
    }

    pub(crate) fn repeated(form: Form, assets: usize) -> Self {
        Self::of_part(Part::Shared(form), assets)
    }

    fn of_part(part: Part, assets: usize) -> Self {
        Self { constant: vec![0.0; assets], own: vec![0.0; assets], parts: vec![(vec![1.0; assets], part)] }
    }

    /// Roughly, the numbers that it holds.
    pub(crate) fn size(&self) -> usize {
        self.own.len() * (2 + 3 * self.parts.len())
    }

    pub(crate) fn plus(mut self, mut other: Self) -> Self {
        self.constant.iter_mut().zip(other.constant).for_each(|(sum, term)| *sum += term);
        self.own.iter_mut().zip(other.own).for_each(|(sum, term)| *sum += term);
        self.parts.append(&mut other.parts);
        self
    }

    /// Applies to each asset's form a linear function of its own.
    pub(crate) fn mapped(mut self, scale: impl Fn(usize, f64) -> f64) -> Self {
        let weights = self.parts.iter_mut().map(|(weights, _)| weights);
        for numbers in [&mut self.constant, &mut self.own].into_iter().chain(weights) {
            numbers.iter_mut().enumerate().for_each(|(asset, number)| *number = scale(asset, *number));
        }
        self
    }

    /// None unless the forms are `$`.
    pub(crate) fn sign(self) -> Option<Self> {
        let is_amount = |(constant, own): (&f64, &f64)| *constant == 0.0 && *own == 1.0;
        let are_amounts = self.parts.is_empty() && self.constant.iter().zip(&self.own).all(is_amount);
        are_amounts.then(|| Self::of_part(Part::Sign, self.own.len()))
    }

    /// None if there is an `abs` or a `sign` inside already.
    pub(crate) fn abs(self) -> Option<Self> {
        let is_linear = |(_, part): &(_, Part)| matches!(part, Part::Shared(form) if form.is_linear());
        let assets = self.own.len();
        self.parts.iter().all(is_linear).then(|| Self::of_part(Part::Abs(Box::new(self)), assets))
    }

    /// The terms that the [total](Self::total) over this many assets goes through.
    pub(crate) fn terms_in_total(&self, assets: usize) -> usize {
        let of_part = |(_, part): &(_, Part)| match part {
            Part::Shared(form) => assets + form.size(),
            Part::Sign => assets,
            Part::Abs(inner) => assets.saturating_mul(4 + inner.terms_in_total(1)),
        };
        self.parts.iter().map(of_part).fold(assets, usize::saturating_add)
    }

    /// The total of the forms of some assets, or the first of them whose form is not finite.
    pub(crate) fn total(&self, assets: &[usize], combinations: &mut Combinations) -> Result<Form, usize> {
        let mut total = Form::default();
        for &asset in assets {
            let numbers = self.parts.iter().map(|(weights, _)| weights[asset]);
            if !numbers.chain([self.constant[asset], self.own[asset]]).all(f64::is_finite) {
                return Err(asset);
            }
            total.constant += self.constant[asset];
            total.terms.extend((self.own[asset] != 0.0).then_some((asset, self.own[asset])));
        }
        for (weights, part) in &self.parts {
            match part {
                Part::Shared(form) => {
                    let weight: f64 = assets.iter().map(|asset| weights[*asset]).sum();
                    total = total.plus(form.clone().mapped(|number| weight * number));
                }
                Part::Sign => total.signs.extend(assets.iter().map(|asset| (*asset, weights[*asset]))),
                Part::Abs(inner) => {
                    for &asset in assets.iter().filter(|asset| weights[**asset] != 0.0) {
                        let size = inner.total(&[asset], combinations)?.abs(combinations);
                        total = total.plus(size.mapped(|number| weights[asset] * number));
                    }
                }
            }
        }
        Ok(total)
    }
}
