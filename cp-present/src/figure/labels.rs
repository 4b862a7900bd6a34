//! Places for labels, such that none covers another.

/// A rectangle whose sides run along the axes.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Area {
    pub low: [f64; 2],
    pub high: [f64; 2],
}

impl Area {
    pub fn around(points: &[[f64; 2]]) -> Self {
        let extreme = |pick: fn(f64, f64) -> f64| {
            [0, 1].map(|axis| points.iter().map(|point| point[axis]).reduce(pick).unwrap_or(0.0))
        };
        Self { low: extreme(f64::min), high: extreme(f64::max) }
    }

    pub fn size(&self) -> [f64; 2] {
        [0, 1].map(|axis| self.high[axis] - self.low[axis])
    }

    pub fn grown(&self, by: [f64; 2]) -> Self {
        Self { low: [0, 1].map(|axis| self.low[axis] - by[axis]), high: [0, 1].map(|axis| self.high[axis] + by[axis]) }
    }

    pub fn contains(&self, point: [f64; 2]) -> bool {
        (0..2).all(|axis| (self.low[axis]..=self.high[axis]).contains(&point[axis]))
    }

    fn meets(&self, other: &Self) -> bool {
        (0..2).all(|axis| self.low[axis] < other.high[axis] && other.low[axis] < self.high[axis])
    }
}

/// For each mark, given as its position and its label's size in pixels, where the label goes; none if there is no room.
/// Earlier marks choose first. Labels stay inside `frame` and clear of every mark and of `obstacles`;
/// the first `essential` ones may cover those, but never another label.
pub fn place_labels(
    marks: &[([f64; 2], [f64; 2])],
    essential: usize,
    obstacles: &[[f64; 2]],
    frame: Area,
) -> Vec<Option<Area>> {
    const GAP: f64 = 8.0;
    const CLEARANCE: f64 = 3.0;
    const SIDES: [[f64; 2]; 8] =
        [[1.0, 0.0], [-1.0, 0.0], [0.0, -1.0], [0.0, 1.0], [-1.0, -1.0], [1.0, 1.0], [1.0, -1.0], [-1.0, 1.0]];
    let mut taken: Vec<Area> = Vec::new();
    let occupied: Vec<[f64; 2]> = marks.iter().map(|mark| mark.0).chain(obstacles.iter().copied()).collect();
    let mut place = |(index, &(at, size)): (usize, &([f64; 2], [f64; 2]))| {
        let beside = |side: [f64; 2]| {
            let gap = if side[0] * side[1] == 0.0 { GAP } else { 0.6 * GAP };
            let centre = [0, 1].map(|axis| at[axis] + side[axis] * (gap + size[axis] / 2.0));
            Area::around(&[centre]).grown(size.map(|length| length / 2.0))
        };
        let fits = |area: &Area| {
            frame.contains(at)
                && frame.contains(area.low)
                && frame.contains(area.high)
                && !taken.iter().any(|other| area.meets(other))
        };
        let reach = size.map(|length| length + GAP + CLEARANCE + 1.0);
        let is_near = |[x, y]: &[f64; 2]| ((x - at[0]).abs() <= reach[0]) & ((y - at[1]).abs() <= reach[1]);
        let near: Vec<[f64; 2]> = occupied.iter().copied().filter(is_near).collect();
        let is_clear = |area: &Area| {
            let area = area.grown([CLEARANCE; 2]);
            !near.iter().any(|point| area.contains(*point))
        };
        let mut free = SIDES.into_iter().map(beside).filter(fits);
        let chosen = free.clone().find(is_clear).or_else(|| free.next().filter(|_| index < essential));
        taken.extend(chosen);
        chosen
    };
    marks.iter().enumerate().map(&mut place).collect()
}

#[test]
fn crowded_labels_never_overlap() {
    let mut rng = fastrand::Rng::with_seed(3);
    let marks: Vec<_> = (0..80).map(|_| ([300.0 * rng.f64(), 200.0 * rng.f64()], [40.0, 12.0])).collect();
    let placed: Vec<Area> =
        place_labels(&marks, 6, &[], Area { low: [0.0; 2], high: [300.0, 200.0] }).into_iter().flatten().collect();
    assert!(placed.len() > 10);
    assert!(placed.iter().enumerate().all(|(i, a)| placed[..i].iter().all(|b| !a.meets(b))));
}
