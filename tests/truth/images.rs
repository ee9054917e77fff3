//! Image files and `nondeg lift`.

use std::fs;
use std::process::{Command, Output};

use dashu_int::UBig;
use rand::{Rng, SeedableRng, rngs::SmallRng};
use sha2::{Digest, Sha256};
use tempfile::TempDir;

use crate::rationals::{largest_primes, unlucky_systems};

const SYSTEM: &str = "x,y\n0\n7*x^2-123456789012*y, 1000003*y^2-1/3\n";
const BASIS: &str = "x,y\n0\ny^2-1/3000009,\nx^2-123456789012/7*y\n";

struct Folder(TempDir);

impl Folder {
    fn with(system: &str) -> Self {
        let folder = Self(tempfile::tempdir().unwrap());
        folder.write("system.ms", system);
        folder
    }

    fn write(&self, file: &str, text: impl AsRef<[u8]>) {
        fs::write(self.0.path().join(file), text).unwrap();
    }

    fn read(&self, file: &str) -> String {
        fs::read_to_string(self.0.path().join(file)).unwrap()
    }

    fn run(&self, arguments: &str) -> Output {
        let mut command = Command::new(env!("CARGO_BIN_EXE_nondeg"));
        command.current_dir(&self.0).args(arguments.split_whitespace()).output().unwrap()
    }

    /// Standard output and standard error.
    #[track_caller]
    fn succeed(&self, arguments: &str) -> [String; 2] {
        let Output { status, stdout, stderr } = self.run(arguments);
        let streams = [stdout, stderr].map(|bytes| String::from_utf8(bytes).unwrap());
        assert!(status.success(), "{arguments}: {}", streams[1]);
        streams
    }

    #[track_caller]
    fn fail(&self, arguments: &str, status: i32, words: &[&str]) {
        let output = self.run(arguments);
        let message = String::from_utf8_lossy(&output.stderr);
        assert_eq!(output.status.code(), Some(status), "{arguments}: {message}");
        assert!(output.stdout.is_empty());
        assert!(
            words.iter().all(|word| message.contains(word)),
            "{message:?} lacks one of {words:?}"
        );
    }

    /// Writes the images `0.ms`, `1.ms` and so on.
    fn images(&self, job: &str, count: usize) {
        for (index, prime) in largest_primes().take(count).enumerate() {
            self.succeed(&format!("{job} system.ms --prime {prime} --output {index}.ms"));
        }
    }

    /// Alters an image and mends its checksum.
    fn forge(&self, file: &str, from: &str, to: &str) {
        let text = self.read(file);
        let sealed = text.splitn(3, '\n').last().unwrap();
        assert!(sealed.contains(from));
        let sealed = sealed.replace(from, to);
        self.write(
            file,
            format!("# nondeg image 1\n# sha256: {:x}\n{sealed}", Sha256::digest(&sealed)),
        );
    }
}

fn lift(count: usize) -> String {
    (0..count).fold("lift".into(), |command, index| format!("{command} {index}.ms"))
}

#[test]
fn the_images_of_every_job_lift_to_its_answer() {
    let folder = Folder::with("x,y,z\n0\n(x-2/3*y)*(5*x*z-77), (x-2/3*y)^2*(y^2-1001*z+x)\n");
    folder.write("by", "3*x-2*y");
    let jobs = [
        "gb",
        "locus --order lex",
        "saturate --by x-2/3*y --order weighted:1,2,3",
        "quotient --by-file by --order block:1,2",
        "saturate --by 0",
    ];
    for job in jobs {
        folder.images(job, 8);
        assert_eq!(folder.succeed(&lift(8))[0], folder.succeed(&format!("{job} system.ms"))[0]);
    }
    folder.write("system.ms", "x\n0\n0\n");
    folder.images("gb", 2);
    folder.succeed("lift 0.ms 1.ms --output answer.ms");
    assert_eq!(folder.read("answer.ms"), "x\n0\n0\n");
}

#[test]
fn an_image_is_an_input_file_and_needs_a_rational_source() {
    let folder = Folder::with(SYSTEM);
    folder.images("gb", 1);
    let [plain, _] = folder.succeed("gb system.ms --prime 2147483647");
    assert!(plain.starts_with("x,y\n") && folder.read("0.ms").ends_with(&plain));
    assert_eq!(folder.succeed("gb 0.ms")[0], plain);
    folder.succeed("gb 0.ms --prime 101 --output modular.ms");
    folder.fail("lift modular.ms", 2, &["modular.ms", "no image"]);
}

#[test]
fn images_of_format_1_stay_readable() {
    let folder = Folder::with(SYSTEM);
    folder.images("gb", 5);
    folder.write("0.ms", include_str!("format-1.ms"));
    assert_eq!(folder.succeed(&lift(5))[0], BASIS);
}

#[test]
fn too_few_images_ask_for_more_even_if_they_agree() {
    let n: UBig = largest_primes().take(4).map(UBig::from).product();
    for ((equations, _), unlucky) in unlucky_systems(&n).into_iter().zip([true, false, true]) {
        let folder = Folder::with(&format!("x1,x2\n0\n{equations}"));
        folder.images("locus", 14);
        for count in 1..=5 {
            folder.fail(&lift(count), 1, &["more primes are needed"]);
        }
        let [truth, _] = folder.succeed("locus system.ms");
        for output in (6..14).map(|count| folder.run(&lift(count))) {
            assert!(output.status.code() == Some(1) || output.stdout == truth.as_bytes());
        }
        let [answer, remarks] = folder.succeed(&lift(14));
        assert_eq!(answer, truth);
        assert_eq!(remarks.contains("3.ms: dropped"), unlucky, "{remarks}");
    }
}

#[test]
fn a_zero_denominator_is_refused() {
    let folder = Folder::with(SYSTEM);
    folder.fail("gb system.ms --prime 3 --output 3.ms", 2, &["system.ms", "denominator"]);
    assert!(!folder.0.path().join("3.ms").exists());
    folder.images("gb", 2);
    folder.forge("1.ms", "y^2", "1/0*y^2");
    folder.fail(&lift(2), 2, &["1.ms", "denominator"]);
}

#[test]
fn a_foreign_image_is_refused() {
    let folder = Folder::with(SYSTEM);
    folder.images("saturate --by x", 1);
    folder.write("variables.ms", SYSTEM.replace('y', "z"));
    folder.write("other.ms", SYSTEM.replace("7*", "8*"));
    let foreigners = [
        ("saturate --by x variables.ms", "another ring, with other variables"),
        ("saturate --by x system.ms --order lex", "another ring, with another order"),
        ("quotient --by x system.ms", "another job"),
        ("saturate --by x other.ms", "another system"),
        ("saturate --by y system.ms", "another system"),
    ];
    for (job, cause) in foreigners {
        folder.succeed(&format!("{job} --prime 65521 --output foreign.ms"));
        folder.fail("lift 0.ms foreign.ms", 2, &["foreign.ms: ", "0.ms", cause]);
    }
}

#[test]
fn the_same_prime_twice_is_refused() {
    let folder = Folder::with(SYSTEM);
    folder.images("gb", 2);
    folder.write("copy.ms", folder.read("0.ms"));
    folder.fail("lift 0.ms 1.ms copy.ms", 2, &["copy.ms: ", "0.ms", "2147483647 is given twice"]);
}

#[test]
fn an_image_that_is_cut_off_or_altered_anywhere_is_refused() {
    let folder = Folder::with(SYSTEM);
    folder.images("gb", 6);
    let whole = folder.read("2.ms").into_bytes();
    for place in 0..whole.len() {
        let mut altered = whole.clone();
        altered[place] ^= 1;
        let cause = if place < "# nondeg image 1\n".len() { "image" } else { "cut off or altered" };
        for damaged in [&whole[..place], &altered] {
            folder.write("2.ms", damaged);
            folder.fail(&lift(6), 2, &["2.ms: ", cause]);
        }
    }
}

#[test]
fn a_wrong_image_with_a_sound_checksum_is_dropped() {
    for (from, to) in [("y^2+", "y^2+1+"), ("y^2+", "y^2+5*x+"), ("y^2+", "y^3+")] {
        let folder = Folder::with(SYSTEM);
        folder.images("gb", 8);
        folder.forge("0.ms", from, to);
        let [answer, remarks] = folder.succeed(&lift(8));
        assert_eq!(answer, BASIS);
        assert!(
            remarks.starts_with("0.ms: dropped") && remarks.contains("from 7 primes"),
            "{remarks}"
        );
    }
}

#[test]
fn images_at_long_primes_lift() {
    let folder = Folder::with(SYSTEM);
    for (index, prime) in [(1_u64 << 63) - 25, 65521, (1 << 62) - 57].iter().enumerate() {
        folder.succeed(&format!("gb system.ms --prime {prime} --output {index}.ms"));
    }
    assert_eq!(folder.succeed(&lift(3))[0], BASIS);
}

/// The coefficients of its answer have denominators that divide one another.
const FAMILY: &str = "(s*x - t*y + 3)*x, (x + s*t*y - 5)*x, x^2*y*z - (s + 7)*x*z^2";

#[test]
fn images_at_points_lift() {
    let rng = &mut SmallRng::seed_from_u64(1);
    for (field, primes) in [(0, Vec::from_iter(largest_primes().take(3))), (65521, vec![65521])] {
        let (folder, job) = (
            Folder::with(&format!("x,y,z\n{field}, s, t\n{FAMILY}")),
            "saturate system.ms --by x*z",
        );
        let (points, count) = (64, 64 * primes.len());
        for index in 0..count {
            let (prime, [s, t]) =
                (primes[index / points], [(); 2].map(|()| rng.random_range(1..60_000)));
            // At s = -7 a term that leads is gone.
            let s = if index == 5 { prime - 7 } else { s };
            folder.succeed(&format!("{job} --prime {prime} --at {s},{t} --output {index}.ms"));
        }
        assert!(folder.read("0.ms").starts_with("# nondeg image 2\n"));
        let [answer, remarks] = folder.succeed(&lift(count));
        assert_eq!(answer, folder.succeed(job)[0]);
        assert!(remarks.contains("unlucky points dropped: 1"), "{remarks}");
        for count in [1, 4, 12] {
            folder.fail(&lift(count), 1, &["more points or primes are needed"]);
        }
        folder.fail(&format!("{} 3.ms", lift(4)), 2, &["point", "twice"]);
    }
}

#[test]
fn points_on_a_curve_are_refused() {
    let folder = Folder::with("x\n65521, s, t\nx - s^2 + t");
    for s in 0..20 {
        folder.succeed(&format!("gb system.ms --at {s},{} --output {s}.ms", s * s));
    }
    folder.fail(&lift(20), 2, &["equation of low degree"]);
}

#[test]
fn whole_images_with_generators_lift() {
    // -1 is no square modulo these.
    let primes = Vec::from_iter(largest_primes().filter(|prime| prime % 4 == 3).take(4));
    for (field, system) in [("0, s, t", FAMILY), ("0, s: s^2 + 1", "(7*s + 1)*x - y, 3*y^2 - s*z")]
    {
        let folder = Folder::with(&format!("x,y,z\n{field}\n{system}"));
        for (index, prime) in primes.iter().enumerate() {
            folder.succeed(&format!("gb system.ms --prime {prime} --output {index}.ms"));
        }
        assert_eq!(folder.succeed(&lift(4))[0], folder.succeed("gb system.ms")[0]);
    }
}

#[test]
fn images_at_the_roots_of_a_minimal_polynomial_lift() {
    let folder = Folder::with("x,y\n0, a: a^2 + 1\n(7*a + 1)*x - y, 3*y^2 - a");
    let is_prime = |n: u64| (2..=n.isqrt()).all(|divisor| !n.is_multiple_of(divisor));
    let roots = (100_000..).filter(|root| is_prime(root * root + 1)).take(3);
    let points =
        roots.flat_map(|root| [root, root * root + 1 - root].map(|it| (root * root + 1, it)));
    for (index, (prime, root)) in points.enumerate() {
        folder.succeed(&format!("gb system.ms --prime {prime} --at {root} --output {index}.ms"));
    }
    assert_eq!(folder.succeed(&lift(6))[0], folder.succeed("gb system.ms")[0]);
    folder.fail(&lift(5), 1, &["more points or primes are needed"]);
    folder.fail("gb system.ms --prime 13 --at 2", 2, &["--at", "roots of a^2+1 modulo 13: [5, 8]"]);
    folder.fail("gb system.ms --prime 13 --at 5,8", 2, &["one value for each of a"]);
    folder.fail("gb system.ms --at 2", 2, &["needs --prime"]);
    folder.write("system.ms", "x\n7, t\nx - 1/(t - 2)");
    assert_eq!(folder.succeed("gb system.ms --at 3")[0], "x\n7\nx+6\n");
    folder.fail("gb system.ms --at 2", 2, &["denominator of term 2 of polynomial 1"]);
}
