//! Times whole studies from their files, and after an edit: `cargo bench -p cp-project [-- NAME]`.

use cp_pipeline::StudyId::{Outlook, Pension, Plan, Stock, Tree};
use cp_project::files::{EXAMPLES, MEMBERS, MODEL, SETTINGS};
use cp_project::{Product, Project};
use cp_store::{Memory, Store};
use fastrand::Rng;
use std::sync::Arc;
use std::time::Instant;

const CAPPED: &str = "held = 1/sum(all); impact = 0.2; normal: sum[all] $ == 1; cap: for[all] $ <= 10%;";
const PRICES: &str = "DATA/prices.csv";

fn main() {
    let demands = Vec::from_iter((1..=50).map(|step| format!("[{}, 0.02]", 20 * step))).join(", ");
    let stock = format!(
        "[stock]\nperiods = 100\ncapacity = 10000\nprice = 10\nrevenue = 15\norder_cost = 900\nholding = 0.1\nshortage = 2\ndemand = [{demands}]"
    );
    time("pension-1000", Product::Study(Pension), || (MEMBERS, members(1000)), "[pension]\nrate = 0.04");
    time("pension-20000", Product::Study(Pension), || (MEMBERS, members(20_000)), "[pension]\nrate = 0.04");
    time("pension-200000", Product::Study(Pension), || (MEMBERS, members(200_000)), "[pension]\nrate = 0.04");
    time(
        "outlook",
        Product::Study(Outlook),
        || (PRICES, prices(20, 1260)),
        "[selections]\nA = { eta = 0.1 }\n[outlook]\nyears = 30\ninflation = 0.04",
    );
    time("cvar-20", Product::Chosen, || (PRICES, prices(20, 1260)), "[risk]\nmeasure = \"cvar\"\nlevel = 0.95");
    time(
        "cvar-25000-dates",
        Product::Chosen,
        || (PRICES, prices(20, 25_000)),
        "[risk]\nmeasure = \"cvar\"\nlevel = 0.95",
    );
    time("tree", Product::Study(Tree), || (PRICES, prices(1, 2520)), "[tree]\ncost = 0.01");
    time("tree-search", Product::Study(Tree), || (PRICES, prices(1, 2520)), "[tree]\nsearch = true\ncost = 0.01");
    time("tree-100000", Product::Study(Tree), || (EXAMPLES, examples(100_000)), "[tree]\ntest = 0\ntarget = 0.3");
    for periods in [24, 240] {
        let settings = format!("[selections]\nA = {{ eta = 0.3 }}\n[plan]\nperiods = {periods}\ndiscount = 0.98");
        time(&format!("plan-{periods}"), Product::Study(Plan), || (PRICES, prices(50, 500)), &settings);
    }
    time("stock", Product::Study(Stock), || (MODEL, String::new()), &(stock + "\ndiscount = 0.99"));
}

/// The edit adds a digit to the last of the settings.
fn time(name: &str, product: Product, file: impl Fn() -> (&'static str, String), settings: &str) {
    if std::env::args().skip(1).any(|wanted| !wanted.starts_with('-') && !name.contains(&wanted)) {
        return;
    }
    let (store, (path, text)) = (Arc::new(Memory::default()), file());
    let settings = format!("[filter]\nsamples = \"common\"\nextrap = \"year\"\n{settings}");
    [(MODEL, CAPPED), (SETTINGS, &settings), (path, &text)]
        .iter()
        .for_each(|(name, text)| store.put(name, text.as_bytes()).unwrap());
    let milliseconds = |project: &mut Project| {
        let (start, results) = (Instant::now(), project.evaluate_for(product, &|_, _| true));
        project.hand_out(product, results, Vec::new(), &|_, _| true).unwrap();
        1000.0 * start.elapsed().as_secs_f64()
    };
    let runs = [(); 3].map(|()| {
        let mut project = Project::new(store.clone());
        let first = milliseconds(&mut project);
        project.set_drafts(&[(SETTINGS.into(), format!("{settings}1"))]);
        [first, milliseconds(&mut project)]
    });
    let [first, again] = [0, 1].map(|which| {
        let mut times = runs.map(|run| run[which]);
        times.sort_by(f64::total_cmp);
        times[1]
    });
    println!("{name:18} {first:9.1} ms from its files, {again:9.1} ms after an edit");
}

fn members(count: usize) -> String {
    let mut rng = Rng::with_seed(1);
    let member = |code| {
        let (age, sex) = (rng.usize(22..90), ["male", "female"][rng.usize(..2)]);
        let ages = |rng: &mut Rng, most, range: std::ops::Range<usize>| {
            Vec::from_iter((0..rng.usize(..=most)).map(|_| rng.usize(range.clone()).to_string())).join(" ")
        };
        let (status, service, amount) =
            (if age < 65 { "active" } else { "retired" }, rng.usize(..age - 20), rng.u32(20_000..200_000));
        format!(
            "M{code},{status},{sex},{age},{service},{amount},{},{}\n",
            ages(&mut rng, 2, age - 8..age + 8),
            ages(&mut rng, 3, 0..21)
        )
    };
    String::from("name,status,sex,age,service,amount,lifelong,children\n") + &String::from_iter((0..count).map(member))
}

/// With one factor, and every day a trading day.
fn prices(assets: usize, days: usize) -> String {
    let (mut rng, mut prices) = (Rng::with_seed(1), vec![100.0; assets]);
    let mut text = String::from("Date") + &String::from_iter((0..assets).map(|asset| format!(",S{asset}X")));
    for date in chrono::NaiveDate::from_ymd_opt(1950, 1, 1).unwrap().iter_days().take(days) {
        let mut shock = || 0.025 * (rng.f64() + rng.f64() - 1.0);
        let market = shock();
        prices.iter_mut().for_each(|price| *price *= 1.0003 + market + shock());
        text += &format!("\n{date}{}", String::from_iter(prices.iter().map(|price| format!(",{price:.4}"))));
    }
    text
}

/// Two of ten attributes tell the class, with much noise.
fn examples(count: usize) -> String {
    let mut rng = Rng::with_seed(1);
    let row = |_| {
        let numbers = [(); 10].map(|()| rng.f64());
        let class = if numbers[0] + numbers[1] + 2.0 * rng.f64() > 2.0 { "yes" } else { "no" };
        format!("{}{class}\n", String::from_iter(numbers.map(|number| format!("{number:.6},"))))
    };
    (0..count).map(row).collect()
}
