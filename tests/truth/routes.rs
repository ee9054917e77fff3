//! The routes that `auto` takes depend on the input and the seed alone.

use std::ops::ControlFlow;
use std::time::Duration;

use nondeg::{Ideal, Options, Route};

use crate::threads::cyclic;

fn course(ideal: &Ideal, options: &Options) -> (Vec<Route>, u64, u64) {
    let locus = ideal.locus(options).unwrap();
    let cost = locus.statistics();
    (cost.routes.clone(), cost.work, cost.matrices)
}

/// The cone over the cyclic 7-roots, with the excess that it has at infinity.
fn cyclic_cone(characteristic: u64) -> Ideal {
    let text = cyclic(7, characteristic).to_string().replacen("x6", "x6,h", 1);
    let (equations, _constant) = text.trim_end().rsplit_once(['+', '-']).unwrap();
    Ideal::read(format!("{equations}-h^7").as_bytes()).unwrap()
}

#[test]
fn a_slow_machine_takes_the_same_routes() {
    let (ideal, options) = (cyclic_cone(65521), Options::new().seed(7).threads(1));
    let quick = course(&ideal, &options);
    let tree = quick.0.iter().find(|route| route.name == "locus/paper_tree").unwrap();
    let excess = quick.0.iter().find(|route| route.name == "locus/excess").unwrap();
    assert!(tree.taken >= 2 && tree.finished == 0 && excess.finished == 1, "{:?}", quick.0);

    let sleepy = options.clone().progress(|_| {
        std::thread::sleep(Duration::from_millis(1));
        ControlFlow::Continue(())
    });
    assert_eq!(course(&ideal, &sleepy), quick);
    assert_eq!(course(&ideal, &options.threads(3)), quick);
}
