//! What ends a step, and the rule for ties.

use super::walk::Walk;
use crate::tolerance::downside as tolerance;

/// By item.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Stop {
    /// It meets a bound.
    Value(usize),
    /// It comes to 0.
    Slope(usize),
}

#[derive(Clone, Copy)]
pub(super) struct Block {
    pub stop: Stop,
    pub length: f64,
}

/// The lexicographic rule. At a tie, each number that could end a step is given a different, vanishing distance from
/// its bound, and the walk carries those along for as long as the parameter stands still. The problem so perturbed has
/// no ties, and a walk without ties never returns to a basis.
#[derive(Clone, Default)]
pub(super) struct Ties {
    /// By item, for whichever of its value and its slope can move. Empty until there is a tie.
    nudges: Vec<f64>,
}

/// A number from a half to 1, with no pattern from one item to the next.
pub(super) fn scattered(item: usize) -> f64 {
    let mixed = (item as u64 + 1).wrapping_mul(0x9e37_79b9_7f4a_7c15);
    0.5 + ((mixed ^ (mixed >> 29)).wrapping_mul(0xbf58_476d_1ce4_e5b9) >> 12) as f64 / 2_f64.powi(53)
}

/// Those that end the step, up to rounding.
struct Contest {
    longest: f64,
    blocks: Vec<Block>,
}

impl Contest {
    fn offer(&mut self, stop: Stop, room: f64, speed: f64, slack: f64) {
        let room = room.max(0.0);
        if room <= self.longest * speed && room.is_finite() {
            self.longest = self.longest.min((room + slack) / speed);
            self.blocks.push(Block { stop, length: room / speed });
        }
    }
}

impl Walk<'_> {
    /// `moving` is for the slacks, and for the costs.
    pub(super) fn first_block(&mut self, moving: [bool; 2]) -> Option<Block> {
        let (system, parameter) = (self.system, self.system.parameter());
        let urge = |item: &usize| self.speeds.slopes[*item].abs() / system.size_of_slope(*item, self.speed_sizes);
        if let Some(item) =
            self.waiting.iter().filter(|item| urge(item) > self.noise).max_by(|a, b| urge(a).total_cmp(&urge(b)))
        {
            let block = Block { stop: Stop::Slope(*item), length: 0.0 };
            self.ties = Ties::default();
            return Some(block);
        }
        let blocks = self.tied_blocks(moving);
        if let Some(end) = blocks.iter().find(|block| block.stop == Stop::Value(parameter)) {
            return Some(*end);
        }
        if blocks.len() > 1 && self.ties.nudges.is_empty() {
            self.nudge();
        }
        let nudged_length = |block: &Block| match (block.stop, self.ties.nudges.is_empty()) {
            (_, true) => 0.0,
            (Stop::Value(item), false) => -self.ties.nudges[item] / self.speeds.values[item],
            (Stop::Slope(item), false) => -self.ties.nudges[item] / self.speeds.slopes[item],
        };
        let block = blocks.into_iter().min_by(|a, b| nudged_length(a).total_cmp(&nudged_length(b)))?;
        let extra = nudged_length(&block);
        if block.length * self.speeds.values[parameter].abs()
            > tolerance::STALLED * system.size_of_value(parameter, self.sizes)
        {
            self.ties.nudges.clear();
        } else if !self.ties.nudges.is_empty() {
            for (item, nudge) in self.ties.nudges.iter_mut().enumerate() {
                *nudge +=
                    extra * if self.sides[item] == 0.0 { self.speeds.values[item] } else { self.speeds.slopes[item] };
            }
            let (Stop::Value(item) | Stop::Slope(item)) = block.stop;
            self.ties.nudges[item] = 0.0;
        }
        Some(block)
    }

    fn tied_blocks(&self, moving: [bool; 2]) -> Vec<Block> {
        let (system, mut contest) = (self.system, Contest { longest: f64::INFINITY, blocks: Vec::new() });
        for &item in &self.unknowns {
            let (value, speed) = (self.at.values[item], self.speeds.values[item]);
            let room = match system.bounds.get(item) {
                Some(bounds) if speed < 0.0 => value - bounds.low,
                Some(bounds) => bounds.high - value,
                None if self.is_falling && speed < 0.0 => value,
                None => continue,
            };
            if speed.abs() > self.noise * system.size_of_value(item, self.speed_sizes) {
                contest.offer(
                    Stop::Value(item),
                    room,
                    speed.abs(),
                    tolerance::TIE * system.size_of_value(item, self.sizes),
                );
            }
        }
        let first = if moving[1] { 0 } else { system.piece_items().end };
        let items = first..if moving[0] { system.parameter() } else { system.piece_items().end };
        let (sides, slopes, speeds) =
            (&self.sides[items.clone()], &self.at.slopes[items.clone()], &self.speeds.slopes[items.clone()]);
        for (item, (side, (slope, speed))) in items.zip(sides.iter().zip(slopes.iter().zip(speeds))) {
            let (room, speed) = (side * slope, -side * speed);
            // One branch that is seldom taken, in the place of two that cannot be foreseen.
            if (speed > 0.0) & (room <= contest.longest * speed)
                && speed > self.noise * system.size_of_slope(item, self.speed_sizes)
            {
                contest.offer(Stop::Slope(item), room, speed, tolerance::TIE * system.size_of_slope(item, self.sizes));
            }
        }
        contest.blocks.retain(|block| block.length <= contest.longest);
        contest.blocks
    }

    fn nudge(&mut self) {
        let nudge = |(item, bounds): (usize, &crate::limits::Interval)| {
            let value = self.at.values[item];
            let inwards = if value - bounds.low <= bounds.high - value { 1.0 } else { -1.0 };
            scattered(item) * if self.sides[item] == 0.0 { inwards } else { self.sides[item] }
        };
        self.ties.nudges = self.system.bounds.iter().enumerate().map(nudge).collect();
    }
}
