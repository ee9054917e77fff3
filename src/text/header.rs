//! The variables and the field at the top of a file.

use foldhash::HashSet;

use super::limits;
use super::list::read_list;
use super::names;
use super::scanner::{Scanner, Token, ends_line, value_of};
use crate::algebra::{Extension, MAX_VARIABLES, Ring};
use crate::run::{Context, Error, ErrorKind, Result};

/// Reads the header. `prime` takes the place of its characteristic.
pub(super) fn read_ring(
    scanner: &mut Scanner,
    prime: Option<u64>,
    context: &mut Context,
) -> Result<Ring> {
    if scanner.peek() == Token::End {
        let message = "the input is empty; it needs a line of variables, a line with the \
                       characteristic, and then the polynomials";
        return Err(Error::new(ErrorKind::Syntax, message));
    }
    // msolve prints a basis as a list in brackets, with the ring in the comments above it.
    if scanner.peek() == Token::Other('[')
        && let Some(mut variables) = after_label(scanner, "#variable order:")
        && let Some(mut characteristic) = after_label(scanner, "#field characteristic:")
    {
        let variables = read_variables(&mut variables)?;
        let ring = ring_of(scanner, variables, read_characteristic(&mut characteristic)?, prime)?;
        return match characteristic.peek() {
            Token::End => Ok(ring),
            _ => read_generators(&mut characteristic, &ring, context),
        };
    }
    let variables = read_variables(scanner)?;
    let characteristic = read_characteristic(scanner)?;
    let ring = ring_of(scanner, variables, characteristic, prime)?;
    if ends_header_line(scanner) { Ok(ring) } else { read_generators(scanner, &ring, context) }
}

/// The rest of the field's line: `a: a^2 - 5`, or `s, t`. Gives `ring` over that field.
fn read_generators(scanner: &mut Scanner, ring: &Ring, context: &mut Context) -> Result<Ring> {
    let (start, length) = (scanner.position(), scanner.rest().find(ends_line));
    let length = length.unwrap_or(scanner.rest().len());
    let (mut line, mut names) = (scanner.within(start..start + length), Vec::new());
    scanner.advance(length);
    while line.peek() == Token::Name && names.len() <= MAX_VARIABLES {
        names.push(names::scan(&mut line)?.into_owned());
        if !line.eat(Token::Comma) {
            break;
        }
    }
    let at_start = |error| scanner.locate(start, error);
    let generators = Ring::new(names, ring.characteristic()).map_err(at_start)?;
    let field = if line.eat(Token::Other(':')) {
        let [minimal] = &read_list(line, &generators, context)?[..] else {
            return Err(scanner.error(start, "expected one minimal polynomial after the colon"));
        };
        Extension::algebraic(minimal, context)
    } else if line.peek() == Token::End {
        Extension::of_parameters(&generators)
    } else {
        return Err(line.unexpected(
            "a field is written as in `0, a: a^2 - 5` or `0, s, t`, on a line of its own",
        ));
    };
    field.and_then(|field| ring.over_extension(field)).map_err(at_start)
}

/// A scanner just after `label` in the comments that `scanner` has skipped.
fn after_label<'a>(scanner: &Scanner<'a>, label: &str) -> Option<Scanner<'a>> {
    let comments = scanner.gap();
    let start = comments.rfind(label)? + label.len();
    let length = comments[start..].find(ends_line)?;
    Some(scanner.within(start..start + length))
}

/// Something read, and its position.
type Placed<T> = (T, usize);

fn read_variables(scanner: &mut Scanner) -> Result<Vec<Placed<String>>> {
    let mut variables = Vec::new();
    loop {
        let token = scanner.peek();
        let (position, may_end) =
            (scanner.position(), scanner.starts_line() || token == Token::End);
        if token != Token::Name {
            if may_end && !variables.is_empty() {
                return Ok(variables);
            }
            return Err(scanner.unexpected(
                "expected the name of a variable; the first line lists them, as in x,y,z",
            ));
        }
        if variables.len() == MAX_VARIABLES {
            let message = format!("the variables pass the limit of {MAX_VARIABLES}");
            return Err(scanner.locate(position, limits::passed(message)));
        }
        variables.push((names::scan(scanner)?.into_owned(), position));
        if !scanner.eat(Token::Comma) && !scanner.eat(Token::Semicolon) {
            if ends_header_line(scanner) {
                return Ok(variables);
            }
            return Err(scanner.unexpected(
                "expected a comma; a file starts with its variables, as in x,y,z, then has the \
                 characteristic on a line of its own, and a title needs a # before it",
            ));
        }
    }
}

fn read_characteristic(scanner: &mut Scanner) -> Result<Placed<u64>> {
    scanner.peek();
    let mut ahead = scanner.clone();
    let digits = ahead.digits();
    let has_comma = ahead.eat(Token::Comma);
    let _trailing_separator = has_comma || ahead.eat(Token::Semicolon);
    let has_generators = has_comma && ahead.peek() == Token::Name;
    if digits.is_empty() || !(has_generators || ends_header_line(&mut ahead)) {
        return Err(scanner.unexpected(
            "expected the characteristic; after the variables comes a line with 0 or a prime",
        ));
    }
    Ok((value_of(digits), std::mem::replace(scanner, ahead).position()))
}

fn ends_header_line(scanner: &mut Scanner) -> bool {
    scanner.peek() == Token::End || scanner.starts_line()
}

fn ring_of(
    scanner: &Scanner,
    variables: Vec<Placed<String>>,
    (characteristic, position): Placed<u64>,
    prime: Option<u64>,
) -> Result<Ring> {
    let mut seen = HashSet::default();
    if let Some((name, position)) = variables.iter().find(|(name, _)| !seen.insert(name)) {
        let message = format!("the variable {} is declared twice", names::spell(name));
        return Err(scanner.error(*position, message));
    }
    let ring = Ring::new(variables.iter().map(|(name, _)| name), 0)?;
    match (prime, characteristic) {
        (Some(0), _) => Err(Error::invalid("the modulus 0 is not a prime")),
        (Some(prime), _) => ring.with_characteristic(prime),
        (None, u64::MAX) => {
            let message = "the characteristic is too large: it must be 0 or a prime below 2^63";
            Err(scanner.locate(position, Error::new(ErrorKind::Unsupported, message)))
        }
        _ => ring.with_characteristic(characteristic).map_err(|e| scanner.locate(position, e)),
    }
}
