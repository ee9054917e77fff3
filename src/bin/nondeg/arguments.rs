//! The command line. The comments on the items are the text of `--help`.

use std::path::PathBuf;
use std::time::Duration;

use clap::{Args, Parser, Subcommand, ValueEnum};
use nondeg::{Options, Order};

const EPILOGUE: &str = "\
A file has a line of variables, a line with the field (such as 0, 65521,
`0, a: a^2-5` or `0, s, t`), then polynomials between commas. The answer is a
reduced Gröbner basis in the same format:

  $ printf 'x,y,z\\n0\\nx*y, x*z\\n' | nondeg locus - --quiet
  x,y,z
  0
  z,
  y

Exit status: 0 done, 2 bad input or usage, 3 a time or memory limit,
130 interrupted, 1 anything else.";

const LIFT_EPILOGUE: &str = "\
Each prime is a job of its own, which can run on any machine:

  $ nondeg locus system.ms --prime 2147483647 --output images/2147483647.ms
  $ nondeg locus system.ms --prime 2147483629 --output images/2147483629.ms
  $ nondeg lift images/*.ms

So is each point, for a field with parameters:

  $ nondeg gb family.ms --prime 2147483647 --at 3141,5926 --output images/1.ms

Exit status: 0 done, 1 more images are needed or the answer cannot be written,
2 a bad file, 3 a time or memory limit, 130 interrupted.";

/// The nondegenerate locus of a polynomial system, saturations and Gröbner bases
#[derive(Parser)]
#[command(name = "nondeg", bin_name = "nondeg", version, after_help = EPILOGUE)]
pub struct Arguments {
    #[command(subcommand)]
    pub command: Command,
}

#[derive(Subcommand)]
pub enum Command {
    /// The components whose codimension is the number of equations
    #[command(after_help = EPILOGUE)]
    Locus {
        /// Take the components of this codimension instead
        #[arg(long, value_name = "K")]
        codimension: Option<usize>,
        #[command(flatten)]
        job: Job,
    },
    /// The components of each dimension, from the top down
    #[command(after_help = EPILOGUE)]
    Decompose(Job),
    /// The reduced Gröbner basis
    #[command(after_help = EPILOGUE)]
    Gb(Job),
    /// The saturation I : J^∞ of the file's ideal I; by default J is the ideal of all variables
    #[command(after_help = EPILOGUE)]
    Saturate {
        #[command(flatten)]
        by: Divisors,
        /// Also write the least k with I : J^k = I : J^∞ to standard error
        #[arg(long)]
        exponent: bool,
        #[command(flatten)]
        job: Job,
    },
    /// The quotient I : J of the file's ideal I
    #[command(after_help = EPILOGUE, mut_group("Divisors", |group| group.required(true)))]
    Quotient {
        #[command(flatten)]
        by: Divisors,
        #[command(flatten)]
        job: Job,
    },
    /// The answer, from its images modulo primes and at points
    #[command(after_help = LIFT_EPILOGUE)]
    Lift(Lift),
}

#[derive(Args)]
pub struct Lift {
    /// Images that --output wrote for one problem, with --prime or --at
    #[arg(required = true, value_name = "FILE")]
    pub files: Vec<PathBuf>,
    /// Write the answer to FILE, which is replaced only once the answer is whole
    #[arg(long, short, value_name = "FILE")]
    pub output: Option<PathBuf>,
    /// Show no progress and no remarks, only errors
    #[arg(long, short)]
    pub quiet: bool,
    /// Give up after this time
    #[arg(long, value_name = "SECONDS", value_parser = seconds)]
    pub timeout: Option<Duration>,
    /// Give up rather than use more working memory, such as 500M or 1.5G
    #[arg(long, value_name = "SIZE", value_parser = bytes)]
    pub max_memory: Option<usize>,
}

#[derive(Args)]
#[group(multiple = false)]
pub struct Divisors {
    /// The generators of J, between commas
    #[arg(long, value_name = "POLYNOMIALS", allow_hyphen_values = true)]
    pub by: Option<String>,
    /// A file with the generators of J, alone or as a .ms file
    #[arg(long, value_name = "FILE")]
    pub by_file: Option<PathBuf>,
}

#[derive(Args)]
pub struct Job {
    /// The system as a .ms file, or - for standard input
    pub file: PathBuf,
    /// Work in the quotient ring by these polynomials, between commas
    #[arg(long, value_name = "POLYNOMIALS", allow_hyphen_values = true)]
    pub modulo: Option<String>,
    /// How to compute; the answer is the same
    #[arg(long, value_enum, default_value_t = Method::Auto)]
    method: Method,
    /// Read the coefficients modulo P, whatever the file's characteristic; if that is 0,
    /// --output then writes an image for `nondeg lift`
    #[arg(long, value_name = "P")]
    pub prime: Option<u64>,
    /// Give the generators of the field these values modulo the prime, between commas; --output
    /// then writes an image for `nondeg lift`
    #[arg(long, value_name = "VALUES", value_delimiter = ',')]
    pub at: Option<Vec<u64>>,
    /// The monomial order: grevlex, lex, deglex, weighted:1,2,3, block:2,3 or matrix:1,1/0,-1
    #[arg(long, default_value_t)]
    pub order: Order,
    /// Make no random choice that can affect the answer; over Q, prove it
    #[arg(long)]
    deterministic: bool,
    /// Fix the random choices
    #[arg(long, value_name = "N")]
    seed: Option<u64>,
    /// The most threads to use [default: one per core]
    #[arg(long, value_name = "N")]
    threads: Option<usize>,
    /// Write the answer to FILE, which is replaced only once the answer is whole
    #[arg(long, short, value_name = "FILE")]
    pub output: Option<PathBuf>,
    /// Print the dimension and the degree in place of the basis
    #[arg(long)]
    pub summary: bool,
    /// Write what the job cost to standard error, as one JSON object
    #[arg(long)]
    pub stats: bool,
    /// Show no progress and no remarks, only errors
    #[arg(long, short)]
    pub quiet: bool,
    /// Give up after this time
    #[arg(long, value_name = "SECONDS", value_parser = seconds)]
    pub timeout: Option<Duration>,
    /// Give up rather than use more working memory, such as 500M or 1.5G
    #[arg(long, value_name = "SIZE", value_parser = bytes)]
    max_memory: Option<usize>,
}

#[derive(Clone, Copy, ValueEnum)]
enum Method {
    /// The fastest way there is
    Auto,
    /// The sGB tree; for gb, the signature algorithm
    Tree,
    /// F4 and elimination; for locus, Algorithm 1 of the paper
    Blackbox,
}

impl Job {
    /// The library's options. The timeout is not among them: it is for the whole process.
    pub fn options(&self) -> Options {
        let options = Options::new()
            .method(match self.method {
                Method::Auto => nondeg::Method::Auto,
                Method::Tree => nondeg::Method::Tree,
                Method::Blackbox => nondeg::Method::Blackbox,
            })
            .deterministic(self.deterministic)
            .threads(self.threads.unwrap_or(0))
            .max_memory(self.max_memory);
        self.seed.into_iter().fold(options, Options::seed)
    }
}

fn seconds(text: &str) -> Result<Duration, &'static str> {
    let seconds = text.parse().ok().filter(|&seconds: &f64| seconds > 0.0);
    let seconds = seconds.ok_or("expected a positive number of seconds, such as 60 or 0.5")?;
    Ok(Duration::try_from_secs_f64(seconds).unwrap_or(Duration::MAX))
}

/// A size such as `512`, `64k`, `1.5G` or `2GiB`. Units are powers of 1024.
fn bytes(text: &str) -> Result<usize, &'static str> {
    let (number, unit) = text.split_at(text.find(char::is_alphabetic).unwrap_or(text.len()));
    let unit = unit.to_ascii_lowercase();
    let power = match unit.strip_suffix('b').unwrap_or(&unit) {
        "" => Some(0),
        "k" | "ki" => Some(1),
        "m" | "mi" => Some(2),
        "g" | "gi" => Some(3),
        "t" | "ti" => Some(4),
        _ => None,
    };
    let number = number.trim().parse().ok().filter(|&number: &f64| number > 0.0);
    let size = number.zip(power).map(|(number, power)| (number * 1024_f64.powi(power)) as usize);
    size.ok_or("expected a positive size in bytes, or with K, M, G or T, such as 1.5G")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn sizes_are_read_in_powers_of_1024() {
        let sizes = [("512", 512), ("64k", 1 << 16), ("1.5G", 3 << 29), ("2 MiB", 2 << 20)];
        for (text, size) in sizes {
            assert_eq!(bytes(text), Ok(size));
        }
        for text in ["", "G", "0", "-1M", "1,5G", "3X", "1e9", "nan"] {
            assert!(bytes(text).is_err(), "{text}");
        }
    }
}
