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
        let (Self { low, high }, [x, y]) = (self, point);
        low[0] <= x && x <= high[0] && low[1] <= y && y <= high[1]
    }

    fn meets(&self, other: &Self) -> bool {
        let (Self { low, high }, Self { low: other_low, high: other_high }) = (self, other);
        low[0] < other_high[0] && other_low[0] < high[0] && low[1] < other_high[1] && other_low[1] < high[1]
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
    let mut occupied: Vec<[f64; 2]> = marks.iter().map(|mark| mark.0).chain(obstacles.iter().copied()).collect();
    occupied.retain(|point| frame.grown([CLEARANCE; 2]).contains(*point));
    // From left to right, so that a place is compared only with what is above and below it.
    occupied.sort_unstable_by(|a, b| a[0].total_cmp(&b[0]));
    let is_clear = |area: &Area| {
        let Area { low, high } = area.grown([CLEARANCE; 2]);
        let from_left_edge = &occupied[occupied.partition_point(|[x, _]| *x < low[0])..];
        !from_left_edge.iter().take_while(|[x, _]| *x <= high[0]).any(|[_, y]| (low[1] <= *y) & (*y <= high[1]))
    };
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
        let mut free = SIDES.into_iter().map(beside).filter(fits);
        let chosen = free.clone().find(is_clear).or_else(|| free.next().filter(|_| index < essential));
        taken.extend(chosen);
        chosen
    };
    marks.iter().enumerate().map(&mut place).collect()
}

#[test]
fn crowded_labels_cover_neither_one_another_nor_marks() {
    let mut rng = fastrand::Rng::with_seed(3);
    let marks: Vec<_> = (0..80).map(|_| ([300.0 * rng.f64(), 200.0 * rng.f64()], [40.0, 12.0])).collect();
    let places = place_labels(&marks, 6, &[], Area { low: [0.0; 2], high: [300.0, 200.0] });
    assert!(places[6..].iter().flatten().all(|area| marks.iter().all(|mark| !area.contains(mark.0))));
    let placed: Vec<Area> = places.into_iter().flatten().collect();
    assert!(placed.len() > 10);
    assert!(placed.iter().enumerate().all(|(i, a)| placed[..i].iter().all(|b| !a.meets(b))));
}
