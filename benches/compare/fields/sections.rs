//! The problems and the columns for each kind of field.

use super::rivals::Rival::{self, Macaulay2, NewSingular, Singular, Slimgb};
use super::table::Column::{self, Agreement, Degree, Over, Seconds};
use super::table::Who::{FastestRival, Host, Modular, Ours, OursAtSmallerPrime};
use crate::contestants::Contestant;

pub struct Section {
    pub name: &'static str,
    /// Each with the rival that is likely to be fastest, or with none if no host is to run.
    pub problems: &'static [(&'static str, Option<Rival>)],
    pub columns: &'static [Columns],
    /// We solve each problem modulo this prime too.
    pub smaller_prime: Option<u64>,
}

type Columns = &'static [(&'static str, Column)];

const HOSTS: Columns = &[
    ("degree", Degree),
    ("Singular, s", Seconds(Host(Contestant::Singular))),
    ("Macaulay2, s", Seconds(Host(Contestant::Macaulay2))),
];
const OURS: Columns = &[
    ("nondeg, s", Seconds(Ours)),
    ("over the fastest", Over(FastestRival)),
    ("same answer", Agreement),
];

pub const SECTIONS: &[Section] = &[
    Section {
        name: "number-fields",
        problems: &[
            ("icosahedron-4 over Q(sqrt5)", Some(NewSingular)),
            ("klein-on-cube-2 over Q(zeta7)", Some(NewSingular)),
            ("fermat-5-6 over Q(zeta5)", Some(NewSingular)),
            ("distance-3-3 over Q(zeta5)", Some(Singular)),
            ("quadrics-5 over Q(cbrt2)", Some(Slimgb)),
        ],
        columns: &[HOSTS, &[("`nfmodStd`, s", Seconds(Modular))], OURS],
        smaller_prime: None,
    },
    Section {
        name: "finite-fields",
        problems: &[
            ("fermat-8-8 over GF(29^2)", Some(Macaulay2)),
            ("tensor-2x3x3 over GF(29^2)", Some(Macaulay2)),
            ("distance-4-5 over GF(2^8)", Some(Singular)),
            ("likelihood-6 over GF(3^7)", Some(Singular)),
        ],
        columns: &[HOSTS, OURS],
        smaller_prime: None,
    },
    Section {
        name: "parameters",
        problems: &[
            ("distance-6-2 over Q(a)", Some(NewSingular)),
            ("distance-5-2 over Q(a,b)", Some(NewSingular)),
            ("distance-4-2 over Q(a,b,c)", Some(NewSingular)),
            ("distance-3-3 over GF(32003)(a)", Some(NewSingular)),
            ("log-likelihood-3-2 over GF(32003)(a,b,c)", Some(NewSingular)),
            ("nearest-3-5 over Q(a,b)", Some(Slimgb)),
        ],
        columns: &[HOSTS, &[("`ffmodStd`, s", Seconds(Modular))], OURS],
        smaller_prime: None,
    },
    Section {
        name: "large-primes",
        problems: &[
            ("squares-5-3 over GF(2^62-57)", Some(Macaulay2)),
            ("distance-4-5 over GF(2^62-57)", Some(Macaulay2)),
            ("klein-7 over GF(2^62-57)", Some(Macaulay2)),
            ("tensor-2x3x3 over GF(2^62-57)", Some(Macaulay2)),
            ("katsura-11 over GF(2^62-57)", None),
            ("cyclic-8 over GF(2^62-57)", None),
        ],
        columns: &[
            HOSTS,
            OURS,
            &[
                ("31 bits, s", Seconds(OursAtSmallerPrime)),
                ("over 31 bits", Over(OursAtSmallerPrime)),
            ],
        ],
        smaller_prime: Some((1 << 31) - 1),
    },
];
