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

/// Takes off the top part until nothing is left. Points and complete intersections are unmixed.
const SINGULAR_PARTS: &str = r#"
LIB "primdec.lib";
proc parts(ideal equations) {
    list found; ideal top; ideal rest = std(equations);
    int complete = dim(rest) + size(equations) == nvars(basering);
    while (dim(rest) > 0 && !complete) {
        top = equidimMax(rest);
        found = found + list(reduced(top));
        rest = saturation(rest, top);
    }
    return(found + list(reduced(rest)));
}
"#;

pub fn singular(job: Job, system: &System) -> String {
    let (definitions, answer) = match job {
        Job::Basis => ("", "reduced(F)".into()),
        Job::Locus => ("", "reduced(locus(F))".into()),
        Job::Saturate => ("", format!("reduced(saturation(F, ideal({})))", list(&system.by))),
        Job::Decompose => (SINGULAR_PARTS, "parts(F)".into()),
    };
    format!(
        r#"{}{definitions}
        proc reduced(ideal a) {{
            intvec before = option(get); option(redSB); a = std(a); option(set, before);
            return(a);
        }}
        ring r = {}, ({}), dp; ideal F = {};
        system("--ticks-per-sec", 1000000); int started = rtimer;
        def answer = {answer};
        if (typeof(answer) == "ideal" || typeof(answer) == "list") {{ write(":w time", rtimer - started); }}
        quit;"#,
        include_str!("../../tests/truth/reference.sing"),
        system.field.characteristic,
        system.variable_list(),
        list(&system.equations),
    )
}

pub fn macaulay2(job: Job, system: &System) -> Option<String> {
    let answer = match job {
        Job::Basis => "ideal F".into(),
        Job::Locus => "locus F".into(),
        Job::Saturate => format!("saturate(ideal F, ideal({}))", list(&system.by)),
        Job::Decompose => return None,
    };
    let field = match system.field.characteristic {
        0 => "QQ".into(),
        prime => format!("ZZ/{prime}"),
    };
    Some(format!(
        r#"R = {field}[{}]; F = {{{}}}; {MACAULAY2_LOCUS}
        seconds = first elapsedTiming gens gb({answer});
        "time" << round(1000000 * seconds) << close;
        "#,
        system.variable_list(),
        list(&system.equations),
    ))
}
