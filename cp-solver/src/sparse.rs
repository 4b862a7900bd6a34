//! Weights in a binary format, which carries them between a browser's threads, leave out their zeros.

use serde::de::Error;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

pub(crate) fn serialize<S: Serializer>(weights: &[f64], serializer: S) -> Result<S::Ok, S::Error> {
    if serializer.is_human_readable() {
        return weights.serialize(serializer);
    }
    let mut held = Vec::new();
    cp_linalg::for_each_where([weights], |[weight]| weight != 0.0, |asset| held.push((asset, weights[asset])));
    (weights.len(), held).serialize(serializer)
}

pub(crate) fn deserialize<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Vec<f64>, D::Error> {
    if deserializer.is_human_readable() {
        return Vec::deserialize(deserializer);
    }
    let (assets, held): (usize, Vec<(usize, f64)>) = Deserialize::deserialize(deserializer)?;
    let mut weights = vec![0.0; assets];
    for (asset, weight) in held {
        *weights.get_mut(asset).ok_or_else(|| D::Error::custom("a weight has no asset"))? = weight;
    }
    Ok(weights)
}
