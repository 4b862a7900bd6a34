//! The 0-1 knapsack problem with real costs, by dynamic programming over the packings that no other dominates.
//! Whatever a packing costs beyond an *aim* is taken off its worth; no item is worth more than it costs.
//!
//! The dearest items are decided first. A packing is dropped when even the fractional filling with the rest
//! cannot beat the best known.

/// The packings kept after each item in the first, quick pass, and their growth from pass to pass.
const FIRST_WIDTH: usize = 16;
const WIDENING: usize = 8;
/// No pass starts that could keep more packings than this in all. That bounds time and memory.
const MOST_PACKINGS: usize = 6_000_000;

#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Item {
    pub cost: f64,
    pub worth: f64,
}

#[derive(Clone, Copy)]
struct Packing {
    total: Item,
    /// The most that it could come to be worth.
    promise: f64,
    /// Its last item, as a place in the trail.
    last: Option<u32>,
}

struct Knapsack<'a> {
    items: &'a [Item],
    aim: f64,
    room: f64,
    tolerance: f64,
    /// The items by falling worth for their cost, and each item's place among them.
    by_yield: Vec<usize>,
    ranks: Vec<usize>,
    best_worth: f64,
    best: Vec<usize>,
}

/// The items to take, and whether it is proven that no choice is worth `tolerance` more.
pub(super) fn best(items: &[Item], aim: f64, room: f64, tolerance: f64) -> (Vec<usize>, bool) {
    let mut by_cost: Vec<usize> = (0..items.len()).collect();
    by_cost.sort_by(|a, b| items[*b].cost.total_cmp(&items[*a].cost));
    let (mut by_yield, mut ranks) = (by_cost.clone(), vec![0; items.len()]);
    by_yield.sort_by(|a, b| (items[*b].worth / items[*b].cost).total_cmp(&(items[*a].worth / items[*a].cost)));
    for (rank, item) in by_yield.iter().enumerate() {
        ranks[*item] = rank;
    }
    let mut knapsack =
        Knapsack { items, aim: aim.min(room), room, tolerance, by_yield, ranks, best_worth: 0.0, best: Vec::new() };
    let (mut width, mut kept) = (FIRST_WIDTH, 0);
    while kept * WIDENING <= MOST_PACKINGS {
        let is_whole;
        (is_whole, kept) = knapsack.pass(&by_cost, width);
        if is_whole {
            return (knapsack.best, true);
        }
        width *= WIDENING;
    }
    (knapsack.best, false)
}

impl Knapsack<'_> {
    /// Keeps at most `width` packings after each item. Tells whether that was all of them, and how many it kept in all.
    fn pass(&mut self, order: &[usize], width: usize) -> (bool, usize) {
        let mut rest = Rest::new(self.by_yield.iter().map(|item| self.items[*item]));
        let mut packings = vec![Packing { total: Item::default(), promise: f64::INFINITY, last: None }];
        // Each entry is an item taken, and the entry of the one taken before it.
        let mut trail: Vec<(u32, Option<u32>)> = Vec::new();
        let (mut is_whole, mut kept, mut record) = (true, 0, None);
        for (step, &item) in order.iter().enumerate() {
            rest.remove(self.ranks[item]);
            let mut next = Vec::with_capacity(2 * packings.len());
            for (mut packing, takes) in undominated(&packings, self.items[item], self.room) {
                let to_aim = self.aim - packing.total.cost;
                let (whole, fraction, end) = rest.fill(to_aim.max(0.0));
                let worth = packing.total.worth + whole + to_aim.min(0.0);
                packing.promise = worth + fraction;
                if packing.promise <= self.best_worth + self.tolerance {
                    continue;
                }
                if takes {
                    trail.push((item as u32, packing.last));
                    packing.last = Some(trail.len() as u32 - 1);
                }
                if worth > self.best_worth {
                    (self.best_worth, record) = (worth, Some((packing.last, step, end)));
                }
                next.push(packing);
            }
            if next.len() > width {
                is_whole = false;
                next.select_nth_unstable_by(width, |a, b| b.promise.total_cmp(&a.promise));
                next.truncate(width);
                next.sort_by(|a, b| a.total.cost.total_cmp(&b.total.cost));
            }
            kept += next.len();
            packings = next;
        }
        if let Some((last, step, end)) = record {
            let entries = std::iter::successors(last, |entry| trail[*entry as usize].1);
            self.best = entries.map(|entry| trail[entry as usize].0 as usize).collect();
            self.best.extend(order[step + 1..].iter().filter(|item| self.ranks[**item] < end));
        }
        (is_whole, kept)
    }
}

/// The packings without and with an item, by rising cost and worth, each with whether it takes the item.
fn undominated(packings: &[Packing], item: Item, room: f64) -> impl Iterator<Item = (Packing, bool)> {
    let mut without = packings.iter().map(|packing| (*packing, false)).peekable();
    let with = packings.iter().map(move |packing| (Packing { total: packing.total.plus(item), ..*packing }, true));
    let mut with = with.take_while(move |(packing, _)| packing.total.cost <= room).peekable();
    let merged = std::iter::from_fn(move || {
        let limit = without.peek().map_or(f64::INFINITY, |(packing, _)| packing.total.cost);
        with.next_if(|(packing, _)| packing.total.cost < limit).or_else(|| without.next())
    });
    // Sums that differ only by rounding are one sum.
    let mut worth = -1.0;
    merged.filter(move |(packing, _)| {
        let is_better = packing.total.worth > worth + super::ROUNDING * room;
        worth = if is_better { packing.total.worth } else { worth };
        is_better
    })
}

impl Item {
    fn plus(self, other: Self) -> Self {
        Self { cost: self.cost + other.cost, worth: self.worth + other.worth }
    }
}

/// The items not yet decided, by falling yield, as the leaves of a tree of sums.
struct Rest(Vec<Item>);

impl Rest {
    fn new(items: impl ExactSizeIterator<Item = Item>) -> Self {
        let leaves = (items.len() + 1).next_power_of_two();
        let mut sums = vec![Item::default(); leaves];
        sums.extend(items);
        sums.resize(2 * leaves, Item::default());
        for node in (1..leaves).rev() {
            sums[node] = sums[2 * node].plus(sums[2 * node + 1]);
        }
        Self(sums)
    }

    fn remove(&mut self, rank: usize) {
        let mut node = self.0.len() / 2 + rank;
        self.0[node] = Item::default();
        while node > 1 {
            node /= 2;
            self.0[node] = self.0[2 * node].plus(self.0[2 * node + 1]);
        }
    }

    /// Fills `room` in order: the worth of the items that fit, that of the fraction of the next, and its rank.
    fn fill(&self, mut room: f64) -> (f64, f64, usize) {
        let (leaves, mut node, mut worth) = (self.0.len() / 2, 1, 0.0);
        while node < leaves {
            node *= 2;
            if self.0[node].cost <= room {
                (room, worth) = (room - self.0[node].cost, worth + self.0[node].worth);
                node += 1;
            }
        }
        let next = self.0[node];
        (worth, if next.cost > 0.0 { next.worth * room / next.cost } else { 0.0 }, node - leaves)
    }
}
