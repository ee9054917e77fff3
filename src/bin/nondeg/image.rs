//! Image files: an answer modulo a prime as a .ms file, under comment lines that say what it is
//! an image of. docs/rationals.md describes the format.

use nondeg::{Basis, Ideal, Order, Polynomial};
use sha2::{Digest, Sha256};

use crate::failure::{Failure, Result, Status};
use crate::input::Problem;

const SIGNATURE: &str = "# nondeg image ";
/// The second has a field with generators, and perhaps a point.
const VERSIONS: [&str; 2] = ["1", "2"];

pub struct Header {
    pub job: String,
    pub order: Order,
    /// The fingerprint of the problem as stated.
    pub problem: String,
    /// The bytes of the longest coefficient of the problem as stated.
    pub height: usize,
    /// The line that states the problem's field, if that has generators, and their values.
    pub field: Option<String>,
    pub point: Option<Vec<u64>>,
}

impl Header {
    pub fn new(
        job: &str,
        Problem { ideal, by }: &Problem,
        point: Option<Vec<u64>>,
    ) -> Result<Self> {
        let inputs = [ideal.generators(), by.generators(), ideal.relations()];
        let heights =
            inputs.into_iter().flatten().chain(ideal.ring().minimal_polynomial()).map(height);
        let relations =
            String::from_iter(ideal.relations().iter().map(|q| format!("modulo {q}\n")));
        let header = Ideal::new(ideal.ring(), [])?.to_string();
        let field = header.lines().nth(1).filter(|_| ideal.ring().coefficient_ring().is_some());
        Ok(Self {
            job: job.into(),
            order: ideal.ring().order().clone(),
            problem: checksum(format!("{ideal}{by}{relations}").as_bytes()),
            height: heights.max().unwrap_or(0),
            field: field.map(String::from),
            point,
        })
    }

    /// The text of the image file.
    pub fn seal(&self, basis: &Basis) -> String {
        let Self { job, order, problem, height, field, point } = self;
        let version = VERSIONS[usize::from(field.is_some())];
        let values = |point: &Vec<u64>| Vec::from_iter(point.iter().map(u64::to_string)).join(",");
        let field = String::from_iter(field.iter().map(|it| format!("# field: {it}\n")));
        let point = String::from_iter(point.iter().map(|it| format!("# point: {}\n", values(it))));
        let mut text = format!(
            "# job: {job}\n# order: {order}\n# problem: {problem}\n# height: {height}\n{field}{point}{basis}"
        );
        let seal = format!("{SIGNATURE}{version}\n# sha256: {}\n", checksum(text.as_bytes()));
        text.insert_str(0, &seal);
        text
    }

    /// The header of a file that is whole and unaltered.
    pub fn read(file: &[u8]) -> Result<Self> {
        let refusal = |message: &str| Failure::new(Status::BadInput, message);
        let damaged = || refusal("the image is cut off or altered; delete it or compute it again");
        let mut parts = file.splitn(3, |&byte| byte == b'\n');
        let Some(version) = parts.next().and_then(|line| line.strip_prefix(SIGNATURE.as_bytes()))
        else {
            return Err(refusal(
                "this is no image, or its start is lost; --prime P --output FILE writes one from a \
                 file of characteristic 0",
            ));
        };
        let is_known = VERSIONS.map(str::as_bytes).contains(&version);
        let (seal, sealed) = parts.next().zip(parts.next()).ok_or_else(damaged)?;
        if !is_known && version.iter().all(u8::is_ascii_digit) {
            return Err(refusal(
                "the image has a format that this version of nondeg does not know",
            ));
        }
        if !is_known || seal != format!("# sha256: {}", checksum(sealed)).as_bytes() {
            return Err(damaged());
        }
        let lines =
            || sealed.split(|&byte| byte == b'\n').map_while(|line| line.strip_prefix(b"# "));
        let field = |key: &str| {
            lines()
                .find_map(|line| str::from_utf8(line).ok()?.strip_prefix(key)?.strip_prefix(": "))
        };
        let header = || {
            Some(Self {
                job: field("job")?.into(),
                order: field("order")?.parse().ok()?,
                problem: field("problem")?.into(),
                height: field("height")?.parse().ok()?,
                field: field("field").map(String::from),
                point: field("point")
                    .map(|it| it.split(',').map(str::parse).collect())
                    .transpose()
                    .ok()?,
            })
        };
        header().ok_or_else(damaged)
    }
}

/// The bytes of the longest number in a polynomial.
fn height(polynomial: &Polynomial) -> usize {
    let heights = match polynomial.ratios() {
        Ok(ratios) => Vec::from_iter(ratios.iter().map(|it| height(&it.0).max(height(&it.1)))),
        Err(_) => Vec::from_iter(
            polynomial
                .terms()
                .map(|(it, _)| it.numerator_le_bytes().len() + it.denominator_le_bytes().len()),
        ),
    };
    heights.into_iter().max().unwrap_or(0)
}

fn checksum(bytes: &[u8]) -> String {
    format!("{:x}", Sha256::digest(bytes))
}
