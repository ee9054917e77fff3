//! Compiles the C half of the `c_api` target.

fn main() {
    println!("cargo::rerun-if-changed=../tests/c");
    println!("cargo::rerun-if-changed=../include");
    cc::Build::new().file("../tests/c/play.c").include("../include").compile("play");
}
