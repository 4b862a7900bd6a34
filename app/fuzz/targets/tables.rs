#![no_main]
libfuzzer_sys::fuzz_target!(init: cp_fuzz::allow_caught_panics(), |input: &[u8]| cp_fuzz::tables(input));
