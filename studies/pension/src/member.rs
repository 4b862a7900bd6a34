//! Who is in the plan.

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Sex {
    Male,
    Female,
}

impl Sex {
    pub(crate) fn other(self) -> Self {
        if self == Self::Male { Self::Female } else { Self::Male }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Status {
    Active,
    Retired,
    Dead,
}

/// The age of one who lives is within the life table.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Person {
    pub sex: Sex,
    pub age: usize,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct State {
    pub status: Status,
    pub person: Person,
    pub service: usize,
}

/// Each list is in order.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Family {
    pub lifelong: Vec<Person>,
    /// Their ages.
    pub children: Vec<usize>,
}

#[derive(Clone, Debug)]
pub(crate) struct Member {
    pub name: String,
    /// The yearly salary if active, or else the benefit.
    pub amount: f64,
    pub state: State,
    pub family: Family,
}
