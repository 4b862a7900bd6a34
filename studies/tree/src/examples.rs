//! What a tree learns from.

pub(crate) struct Examples {
    pub attributes: Vec<String>,
    /// In order.
    pub classes: Vec<String>,
    /// By attribute, then by example.
    pub values: Vec<Vec<f64>>,
    /// Each example's place among the classes.
    pub truths: Vec<usize>,
}

impl Examples {
    /// How many of these examples each class has.
    pub(crate) fn counts(&self, members: &[usize]) -> Vec<usize> {
        let mut counts = vec![0; self.classes.len()];
        members.iter().for_each(|member| counts[self.truths[*member]] += 1);
        counts
    }
}
