//! Newton's equations for all the steps. Only neighbours are tied, so the work grows in step with their number.

use crate::task::{Task, Vector};
use nalgebra::DMatrix;

pub(crate) struct Chain<'a> {
    task: &'a Task,
    /// For each step, the inverse root of its curvature, once the later steps follow it as best they can.
    roots: Vec<DMatrix<f64>>,
}

impl<'a> Chain<'a> {
    /// `stiffness` has, for each step and each row, the curvature that the row adds along itself.
    pub(crate) fn new(task: &'a Task, stiffness: &[Vector]) -> Option<Self> {
        // A little damping lets riskless moves be factorised, and the next iteration takes its error out.
        [1e-9, 1e-7, 1e-5, 1e-3].into_iter().find_map(|damping| Self::damped(task, stiffness, damping))
    }

    fn damped(task: &'a Task, stiffness: &[Vector], damping: f64) -> Option<Self> {
        let (friction, mut roots) = (&task.friction, Vec::new());
        for stiffness in stiffness.iter().rev() {
            let mut curvature = task.covariance.clone();
            if let Some(later) = roots.last() {
                let inverse = cp_linalg::gram(later, task.discount);
                for j in 0..friction.len() {
                    (0..friction.len()).for_each(|i| curvature[(i, j)] -= friction[i] * inverse[(i, j)] * friction[j]);
                    curvature[(j, j)] += task.discount * friction[j];
                }
            }
            (0..friction.len()).for_each(|j| curvature[(j, j)] += friction[j] + damping);
            for (row, own) in task.rows.iter().zip(stiffness).filter(|(_, own)| **own != 0.0) {
                row.terms
                    .iter()
                    .for_each(|(j, a)| row.terms.iter().for_each(|(i, b)| curvature[(*i, *j)] += own * a * b));
            }
            roots.push(cp_linalg::inverse_root(curvature)?);
        }
        roots.reverse();
        Some(Self { task, roots })
    }

    /// The change of each step that these forces on them bring about.
    pub(crate) fn solve(&self, mut forces: Vec<Vector>) -> Vec<Vector> {
        let response = |step: usize, force: &Vector| self.roots[step].tr_mul(&(&self.roots[step] * force));
        for step in (1..forces.len()).rev() {
            let passed_back = self.task.friction.component_mul(&response(step, &forces[step])) * self.task.discount;
            forces[step - 1] += passed_back;
        }
        let mut changes: Vec<Vector> = Vec::new();
        for (step, mut force) in forces.into_iter().enumerate() {
            if let Some(last) = changes.last() {
                force += self.task.friction.component_mul(last);
            }
            changes.push(response(step, &force));
        }
        changes
    }
}
