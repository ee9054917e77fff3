//! The programs that Singular and Macaulay2 run. Each writes its microseconds to the file `time`.

use crate::contestants::Job;
use crate::systems::{System, list};

const MACAULAY2_LOCUS: &str = "
locus = equations -> (
    result := ideal 0_R; cleaners := {};
    for f in equations do (
        regular := saturate(result, f);
        if regular != result then cleaners = append(cleaners, saturate(result, regular));
        result = regular + ideal f;
        for cleaner in cleaners do result = saturate(result, cleaner));
    result);
";

pub fn singular(job: Job, system: &System) -> String {
    let answer = match job {
        Job::Basis => "F".into(),
        Job::Locus => "locus(F)".into(),
        Job::Saturate => format!("saturation(F, ideal({}))", list(&system.by)),
    };
    format!(
        r#"{}
        ring r = {}, ({}), dp; ideal F = {};
        system("--ticks-per-sec", 1000000); int started = rtimer;
        ideal answer = {answer}; option(redSB); answer = std(answer);
        if (defined(answer)) {{ write(":w time", rtimer - started); }}
        quit;"#,
        include_str!("../../tests/truth/reference.sing"),
        system.characteristic,
        system.variable_list(),
        list(&system.equations),
    )
}

pub fn macaulay2(job: Job, system: &System) -> String {
    let answer = match job {
        Job::Basis => "ideal F".into(),
        Job::Locus => "locus F".into(),
        Job::Saturate => format!("saturate(ideal F, ideal({}))", list(&system.by)),
    };
    let field = match system.characteristic {
        0 => "QQ".into(),
        prime => format!("ZZ/{prime}"),
    };
    format!(
        r#"R = {field}[{}]; F = {{{}}}; {MACAULAY2_LOCUS}
        seconds = first elapsedTiming gens gb({answer});
        "time" << round(1000000 * seconds) << close;
        "#,
        system.variable_list(),
        list(&system.equations),
    )
}
