//! `bindgen MODULE FOLDER`: what `wasm-bindgen --target web` does, without the time that its test runner takes to build.

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let [module, folder] = [1, 2].map(|place| std::env::args_os().nth(place).unwrap_or_default());
    let mut bindgen = wasm_bindgen_cli_support::Bindgen::new();
    bindgen.input_path(module).web(true)?.typescript(true).remove_name_section(true).remove_producers_section(true);
    Ok(bindgen.generate(folder)?)
}
