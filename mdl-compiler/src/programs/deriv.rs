//! `DERIV.CP`: options, riskless assets, and forecasts that the options follow.

use crate::machine::{Dialect, Machine, Outcome, Stop};
use crate::scope::Scope;
use crate::syntax::tree::{Assignment, Op, Span, Step, Word, span_of};
use crate::{messages, write_name};
use cp_core::{
    Assets, Contract, Diagnostic, Estimates, Failure, NewAsset, OptionKind, Progress, Source, Unwatched, Value, limits,
};

/// The names whose assignment brings new assets.
const DECLARERS: [&str; 3] = ["put", "call", "riskfree"];
/// The vectors that give the options' terms. They do not reach `MODEL.CP`.
const TERMS: [&str; 4] = ["exdays", "O", "S", "K"];

/// What `DERIV.CP` asks of stage D.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Derivatives {
    /// The base estimates after the edits. The vectors in their notes cover the new assets too.
    pub base: Estimates,
    /// In the order declared. The members of `fair` have no premium yet: stage D gives them one.
    pub new_assets: Vec<NewAsset>,
    pub warnings: Vec<Diagnostic>,
}

pub fn read_derivatives(source: &Source, base: &Estimates) -> Result<Derivatives, Failure> {
    read_derivatives_watched(source, base, &Unwatched)
}

pub fn read_derivatives_watched(
    source: &Source,
    base: &Estimates,
    progress: &dyn Progress,
) -> Result<Derivatives, Failure> {
    let mut machine = Machine::new(source, Scope::of(base), progress);
    let mut file = DerivFile { declared: Vec::new() };
    machine.run(&mut file, &DECLARERS)?;

    let scope = &machine.scope;
    let kept: Vec<usize> = scope.assets().iter().map_while(|name| base.assets().position(name)).collect();
    let (mut er, mut std) = (scope.vector("er"), machine.std()?);
    let (mut new_assets, mut errors, mut overruled) = (Vec::new(), Vec::new(), Vec::new());
    for declared in &file.declared {
        let Some(position) = scope.position(&declared.name) else { continue };
        let name = declared.name.clone();
        match declared.contract(scope, position, kept.len()) {
            Ok(Some(mut contract)) => {
                if contract.is_fair && std::mem::take(&mut contract.premium) != 0.0 {
                    overruled.push(name.clone());
                }
                new_assets.push(NewAsset::Option { name, contract });
            }
            Ok(None) => new_assets.push(NewAsset::Riskless { name, er: er[position] }),
            Err(error) => errors.push(error.at(source.place(declared.span.clone()))),
        }
    }
    if !errors.is_empty() {
        return Err(Failure::Invalid(errors));
    }
    er.truncate(kept.len());
    std.truncate(kept.len());
    let horizon = machine.horizon()?;
    if kept.len() < base.assets().len() {
        limits::ensure_room(kept.len().pow(2)).map_err(|error| error.in_file(source.name()))?;
    }
    let edited = Assets::new(&scope.assets()[..kept.len()])
        .and_then(|assets| Estimates::new(assets, er, std, base.correlation().among(&kept), horizon));
    let mut edited = edited.map_err(|error| error.in_file(source.name()))?;
    edited.notes = scope.to_notes();
    edited.notes.values.retain(|name, _| !TERMS.contains(&name.as_str()));
    if !overruled.is_empty() {
        let warning = Diagnostic::warning(wording::premium_overruled(overruled)).hint(wording::fair_or_premium());
        machine.warnings.push(machine.at_assignment(warning, "fair"));
    }
    Ok(Derivatives { base: edited, new_assets, warnings: machine.warnings })
}

struct Declared {
    name: String,
    span: Span,
    /// An option's kind and underlying; none for a riskless asset.
    option: Option<(OptionKind, String)>,
}

impl Declared {
    /// `base_count` assets at the start of the scope are base assets.
    fn contract(&self, scope: &Scope, position: usize, base_count: usize) -> Result<Option<Contract>, Diagnostic> {
        let Some((kind, underlying)) = &self.option else { return Ok(None) };
        if scope.position(underlying).is_none_or(|underlying| underlying >= base_count) {
            let error = Diagnostic::error(messages::underlying_not_base(&self.name, underlying));
            let cure = (!scope.is_asset(underlying)).then(|| scope.unknown_asset(underlying).hints().first().cloned());
            return Err(error.hint(cure.flatten()));
        }
        let terms = TERMS.map(|term| scope.values.get(term).map_or(0.0, |value| value.at(position)));
        let is_fair = matches!(scope.values.get("fair"), Some(set @ Value::Vector(_)) if set.at(position) != 0.0);
        let is_needed = |term: usize| !(is_fair && TERMS[term] == "O");
        if let Some(lacking) = (0..TERMS.len()).find(|term| terms[*term] <= 0.0 && is_needed(*term)) {
            let meaning = [messages::days_to_expiry, messages::premium, messages::spot, messages::strike][lacking]();
            let error = Diagnostic::error(messages::option_lacks(&self.name, TERMS[lacking], meaning));
            let written = write_name(&self.name);
            let or_fair = (TERMS[lacking] == "O").then(|| wording::or_fair(written.as_ref()));
            return Err(error.hint(messages::add_to_list(TERMS[lacking], written.as_ref())).hint(or_fair));
        }
        let [days, premium, spot, strike] = terms;
        let mut contract = Contract::new(*kind, underlying, days, premium, spot, strike);
        contract.is_fair = is_fair;
        Ok(Some(contract))
    }
}

struct DerivFile {
    declared: Vec<Declared>,
}

impl Dialect for DerivFile {
    fn assign(&mut self, machine: &mut Machine, assignment: &Assignment) -> Outcome<()> {
        match (assignment.target.text.as_ref(), assignment.domain.as_deref()) {
            ("put", _) => self.declare_options(machine, assignment, OptionKind::Put),
            ("call", _) => self.declare_options(machine, assignment, OptionKind::Call),
            ("riskfree", _) => self.declare_riskless(machine, assignment),
            (name @ ("er" | "std"), Some([Step { op: Op::Subscript(asset), .. }]))
                if self.declared.iter().any(|new| new.name == asset.text && new.option.is_some()) =>
            {
                let message = messages::computed_for_option(name, asset.text.as_ref());
                Err(machine.fault(message, messages::change_underlying(), &asset.span))
            }
            (name, _) if TERMS.contains(&name) => machine.store(assignment),
            (name, _) => machine.assign(assignment).map_err(|stop| match cp_core::text::closest(name, DECLARERS) {
                Some(meant) if matches!(stop, Stop::Error(_)) => {
                    machine.is_universe_spoiled = true;
                    machine.fault(
                        messages::miscased(name, meant),
                        messages::did_you_mean(meant),
                        &assignment.target.span,
                    )
                }
                _ => stop,
            }),
        }
    }
}

impl DerivFile {
    fn declare_options(&mut self, machine: &mut Machine, assignment: &Assignment, kind: OptionKind) -> Outcome<()> {
        let set = assignment.target.text.as_ref();
        let misshapen = |machine: &Machine| {
            let example = messages::write_instead(format!("{set} = {{OTP19@TEL4}};"));
            machine.fault(messages::options_shape(set), example, &span_of(&assignment.value))
        };
        for (value, underlying) in valued_items(assignment).ok_or_else(|| misshapen(machine))? {
            let [Step { op: Op::Name(option), .. }] = value else { return Err(misshapen(machine)) };
            self.declare(machine, option, Some((kind, underlying.text.to_string())), set)?;
        }
        Ok(())
    }

    fn declare_riskless(&mut self, machine: &mut Machine, assignment: &Assignment) -> Outcome<()> {
        let misshapen = |machine: &Machine| {
            let example = messages::write_instead("riskfree = {0.01@CDI};");
            machine.fault(messages::riskfree_shape(), example, &span_of(&assignment.value))
        };
        for (value, name) in valued_items(assignment).ok_or_else(|| misshapen(machine))? {
            let Value::Scalar(rate) = machine.value(value)? else { return Err(misshapen(machine)) };
            if !rate.is_finite() {
                return Err(machine.not_finite(None, &span_of(value)));
            }
            self.declare(machine, name, None, "riskfree")?;
            set_last(&mut machine.scope, "er", rate);
        }
        Ok(())
    }

    /// Adds an asset to `all` and to the set that declares it.
    fn declare(
        &mut self,
        machine: &mut Machine,
        name: &Word,
        option: Option<(OptionKind, String)>,
        set: &str,
    ) -> Outcome<()> {
        let text = name.text.as_ref();
        if machine.scope.is_asset(text) || (machine.scope.values.contains_key(text) && !TERMS.contains(&text)) {
            let is_reversed = option.is_some_and(|(_, underlying)| !machine.scope.is_asset(&underlying));
            let cure = if is_reversed { messages::option_first() } else { messages::choose_another_name() };
            return Err(machine.fault(messages::name_taken(text), cure, &name.span));
        }
        if machine.scope.assets().len() > limits::ASSETS {
            return Err(machine.fatal(messages::too_large(), &name.span));
        }
        machine.add_asset(name)?;
        set_last(&mut machine.scope, set, 1.0);
        self.declared.push(Declared { name: text.to_owned(), span: name.span.clone(), option });
        Ok(())
    }
}

/// Sets a vector at the newest asset.
fn set_last(scope: &mut Scope, name: &str, number: f64) {
    let mut numbers = scope.vector(name);
    numbers.pop();
    numbers.push(number);
    scope.values.insert(name.to_owned(), Value::Vector(numbers));
}

/// The steps before each `@` and the name after it, if the assignment is of one plain list of such items.
fn valued_items<'s, 'a>(assignment: &'s Assignment<'a>) -> Option<Vec<(&'s [Step<'a>], &'s Word<'a>)>> {
    let [Step { op: Op::OpenList, .. }, inside @ .., Step { op: Op::CloseList, .. }] = &assignment.value[..] else {
        return None;
    };
    if assignment.domain.is_some() || inside.iter().any(|step| matches!(step.op, Op::OpenList | Op::BadItem)) {
        return None;
    }
    let items = inside.split_inclusive(|step| matches!(step.op, Op::Item { .. }));
    items
        .map(|steps| match steps.split_last()? {
            (Step { op: Op::Item { asset, has_value: true }, .. }, value) => Some((value, asset)),
            _ => None,
        })
        .collect()
}

/// The messages about `fair`.
mod wording {
    cp_core::messages! {
        or_fair(option) "or let it cost its European value: `fair = {{{option}}};`", "ou deixe-a custar seu valor europeu: `fair = {{{option}}};`";
        premium_overruled(options) "a member of `fair` costs its European value, so `O` is ignored for {options}",
            "um membro de `fair` custa seu valor europeu, e por isso `O` é ignorado para {options}";
        fair_or_premium() "name each option in `fair` or in `O`, not in both", "ponha cada opção em `fair` ou em `O`, não em ambos";
    }
}
