//! Where, when and with what a run is made.

use std::process::Command;
use std::{fs, thread};

use crate::contestants::Contestant;
use crate::fields::NEW_SINGULAR;
use crate::process::{on_path, output};

pub fn description() -> String {
    let processor = setting("/proc/cpuinfo", "model name", ':').unwrap_or("a processor".into());
    let cores = thread::available_parallelism().map_or(1, usize::from);
    let system = setting("/etc/os-release", "PRETTY_NAME", '=');
    let system = system.unwrap_or(std::env::consts::OS.into());
    format!("{processor} ({cores} cores, {}) under {system}", vector_instructions())
}

pub fn date() -> String {
    output(Command::new("date").args(["-u", "+%F"])).unwrap_or("an unknown day".into())
}

pub fn versions() -> String {
    let programs = [
        ("nondeg", Contestant::Auto, "--version"),
        ("msolve", Contestant::Msolve, "--version"),
        ("Singular", Contestant::Singular, "--dump-versiontuple"),
        ("Macaulay2", Contestant::Macaulay2, "--version"),
    ];
    let versions = programs.map(|(name, contestant, flag)| match contestant.program() {
        Some(program) => format!("{name} {}", version(Command::new(program).arg(flag))),
        None => format!("no {name}"),
    });
    let newer = on_path(NEW_SINGULAR).map(|program| {
        format!("Singular {}", version(Command::new(program).arg("--dump-versiontuple")))
    });
    let versions = Vec::from_iter(versions.into_iter().chain(newer));
    format!("{}, rustc {}", versions.join(", "), version(Command::new("rustc").arg("--version")))
}

pub fn version(command: &mut Command) -> String {
    let text = output(command).unwrap_or_default();
    let number = text.split_whitespace().find(|word| word.starts_with(char::is_numeric));
    number.unwrap_or("of unknown version").into()
}

fn setting(file: &str, key: &str, separator: char) -> Option<String> {
    let text = fs::read_to_string(file).ok()?;
    let (_, value) = text.lines().find(|line| line.starts_with(key))?.split_once(separator)?;
    Some(value.trim().trim_matches('"').into())
}

fn vector_instructions() -> &'static str {
    #[cfg(target_arch = "x86_64")]
    if is_x86_feature_detected!("avx512f") {
        return "AVX-512";
    } else if is_x86_feature_detected!("avx2") {
        return "AVX2";
    }
    std::env::consts::ARCH
}
