//! Probabilities of standard normal variables.

pub(crate) fn upper_tail(threshold: f64) -> f64 {
    0.5 * libm::erfc(threshold / std::f64::consts::SQRT_2)
}

/// `P(U > h, V > k)` for standard normals.
pub(crate) fn joint_upper_tail(h: f64, k: f64, correlation: f64) -> f64 {
    /// Beyond this many standard deviations, a tail is 0 or 1 to a double.
    const CERTAIN: f64 = 38.0;
    if h.abs().max(k.abs()) > CERTAIN || correlation == 1.0 {
        return upper_tail(h.max(k));
    }
    mv_norm::tvpack::bvnd(h, k, correlation).clamp(0.0, upper_tail(h.max(k)))
}
