//! Technical indicators: numbers from the last few prices.

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Indicator {
    kind: Kind,
    /// How far it looks back.
    pub rows: usize,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Kind {
    Return,
    High,
    Low,
    Average,
    Rsi,
    Risk,
}

impl Indicator {
    /// Such as `return 5`.
    pub(crate) fn parse(text: &str) -> Option<Self> {
        let text = text.trim().to_lowercase();
        let (word, rows) = text.split_at(text.find(|letter: char| !letter.is_alphabetic())?);
        let kind = match word {
            "return" | "retorno" => Kind::Return,
            "high" | "máxima" | "maxima" => Kind::High,
            "low" | "mínima" | "minima" => Kind::Low,
            "average" | "média" | "media" => Kind::Average,
            "rsi" | "ifr" => Kind::Rsi,
            "risk" | "risco" => Kind::Risk,
            _ => return None,
        };
        Some(Self { kind, rows: rows.trim().parse().ok().filter(|rows| (1..=2000).contains(rows))? })
    }

    /// As of the last of the prices, which are more than its rows.
    pub(crate) fn of(self, prices: &[f64]) -> f64 {
        let (seen, count) = (&prices[prices.len() - 1 - self.rows..], self.rows as f64);
        let last = seen[self.rows];
        match self.kind {
            Kind::Return => last / seen[0] - 1.0,
            Kind::High => last / seen.iter().copied().fold(last, f64::max),
            Kind::Low => last / seen.iter().copied().fold(last, f64::min),
            Kind::Average => last / (seen[1..].iter().sum::<f64>() / count),
            Kind::Rsi => {
                let moves = seen.array_windows().map(|[before, after]| after - before);
                let all: f64 = moves.clone().map(f64::abs).sum();
                if all == 0.0 { 0.5 } else { moves.map(|own| own.max(0.0)).sum::<f64>() / all }
            }
            Kind::Risk => {
                let returns = Vec::from_iter(seen.array_windows().map(|[before, after]| (after / before).ln()));
                let mean = returns.iter().sum::<f64>() / count;
                (returns.iter().map(|own| (own - mean).powi(2)).sum::<f64>() / count).sqrt()
            }
        }
    }
}

#[test]
fn each_looks_back_just_as_far_as_it_says() {
    let of = |text| Indicator::parse(text).unwrap().of(&[1000.0, 8.0, 16.0, 12.0]);
    assert_eq!(
        ["return 2", "high 2", "Mínima2", "average 2", "rsi 2"].map(of),
        [0.5, 0.75, 1.5, 12.0 / 14.0, 8.0 / 12.0]
    );
    assert!((of("risk 2") - (2.0_f64 / 0.75).ln() / 2.0).abs() < 1e-15);
    assert_eq!(["macd 9", "return", "return 0", "return 5 days", ""].map(Indicator::parse), [None; 5]);
}
