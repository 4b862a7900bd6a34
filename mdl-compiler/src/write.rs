//! Values as MDL text.

use crate::write_name;
use cp_core::{Value, text::push_exact};

/// Appends `target = value;` and a line end. A vector of zeros and ones is written as a set.
pub(crate) fn push_assignment(text: &mut String, target: &str, value: &Value, assets: &[String]) {
    const WIDTH: usize = 100;
    let mut line_start = text.len();
    text.push_str(target);
    text.push_str(" = ");
    match value {
        Value::Scalar(number) => push_exact(text, *number),
        Value::Vector(numbers) => {
            // `er` and `std` name every asset, as a list that does not is warned about.
            let is_set = !target.ends_with("[all]") && numbers.iter().all(|number| *number == 0.0 || *number == 1.0);
            text.push('{');
            for (count, (asset, number)) in
                assets.iter().zip(numbers).filter(|item| !is_set || *item.1 != 0.0).enumerate()
            {
                if text.len() - line_start > WIDTH && count > 0 {
                    line_start = text.len();
                    text.push_str(",\n    ");
                } else if count > 0 {
                    text.push_str(", ");
                }
                if !is_set {
                    push_exact(text, *number);
                    text.push('@');
                }
                text.push_str(&write_name(asset));
            }
            text.push('}');
        }
    }
    text.push_str(";\n");
}
