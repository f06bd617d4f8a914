//! `include_dir` does not notice a new exercise file by itself.

fn main() {
    println!("cargo::rerun-if-changed=exercises");
}
