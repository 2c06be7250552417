//! Questions for Singular, as trees of calls on typed values.

use super::error::{Result, SingularError};
use super::ring::{self, commas};
use crate::typed::ideal::{GroebnerBasis, Ideal};
use crate::typed::polynomial::Polynomial;

/// A call of a Singular function in the ring `P`, for [`Singular::eval`](super::Singular::eval). Calls nest.
///
/// A fault in a name or an argument is reported when the call is evaluated.
#[derive(Clone, Debug)]
#[must_use]
pub struct Call<P> {
    function: String,
    libraries: Vec<String>,
    arguments: Vec<Node<P>>,
    items: Vec<u32>,
}

#[derive(Clone, Debug)]
pub enum Node<P> {
    Integer(i32),
    Polynomial(P),
    Vector(Vec<P>),
    Call(Call<P>),
}

/// What an expression needs to have been set up before it.
#[derive(Default)]
pub(super) struct Needs<'a> {
    pub libraries: Vec<&'a str>,
    pub greatest_exponent: u32,
    /// Whether it calls a function that may work in a ring of its own.
    may_change_ring: bool,
}

/// The functions that are known to work in the declared ring, whose bound on exponents is wide.
const KEEP_THE_RING: [&str; 23] = [
    "deg",
    "diff",
    "dim",
    "gcd",
    "hilb",
    "ideal",
    "intvec",
    "lead",
    "leadcoef",
    "leadexp",
    "leadmonom",
    "list",
    "matrix",
    "module",
    "mult",
    "ord",
    "poly",
    "reduce",
    "resultant",
    "size",
    "std",
    "vdim",
    "vector",
];

impl Needs<'_> {
    /// Functions such as `syz`, `quotient` and `eliminate` copy their input to a ring with Singular's default bound on
    /// exponents, whatever was declared, and cut off what does not fit.
    pub fn check_exponents(&self, arity: usize) -> Result<()> {
        let default_bits = match arity {
            ..=2 => 31,
            3 => 19,
            _ => 15,
        };
        if self.may_change_ring && self.greatest_exponent >> default_bits > 0 {
            return Err(SingularError::Unsupported("an exponent this large in a function that may wrap it"));
        }
        Ok(())
    }
}

impl<P: Polynomial> Call<P> {
    /// A call of this function, with no arguments yet.
    pub fn new(function: &str) -> Self {
        Self::of(function, [])
    }

    /// Loads a library first, such as `"primdec"` for `primdec.lib`.
    pub fn library(mut self, library: &str) -> Self {
        self.libraries.push(library.into());
        self
    }

    /// Adds an argument.
    pub fn arg(mut self, argument: &(impl Argument<P> + ?Sized)) -> Self {
        self.arguments.push(argument.node());
        self
    }

    /// Keeps one item of the result. Singular counts from 1.
    pub fn item(mut self, index: u32) -> Self {
        self.items.push(index);
        self
    }

    fn of(function: &str, arguments: impl IntoIterator<Item = Node<P>>) -> Self {
        let arguments = arguments.into_iter().collect();
        Self { function: function.into(), libraries: Vec::new(), arguments, items: Vec::new() }
    }

    /// The call in Singular's language.
    pub(super) fn write<'a>(&'a self, needs: &mut Needs<'a>) -> Result<String> {
        for library in &self.libraries {
            needs.libraries.push(identifier(library)?);
        }
        let arguments = self.arguments.iter().map(|argument| argument.write(needs)).collect::<Result<Vec<_>>>()?;
        let (function, count, arguments) = (identifier(&self.function)?, arguments.len(), commas(arguments));
        needs.may_change_ring |= !KEEP_THE_RING.contains(&function);
        // `procedures.sing` stands in where Singular would wrap an integer or drop the zeros that end a vector.
        let whole = match (function, count) {
            ("deg", 1 | 2) | ("hilb", 2 | 3) | ("leadexp" | "mult" | "vdim", 1) => {
                format!("exact_{function}({arguments})")
            }
            ("module", _) if let Some(rank) = self.arguments.iter().filter_map(Node::vector_length).max() => {
                format!("with_rank(module({arguments}),{rank})")
            }
            _ if let Some(length) = self.vector_length() => format!("with_length({function}({arguments}),{length})"),
            _ => format!("{function}({arguments})"),
        };
        Ok(self.items.iter().fold(whole, |whole, index| format!("item_of({whole},{index})")))
    }

    /// The length of the result, if that is a vector: as in `reduce` and `lead`, the length of the first argument.
    fn vector_length(&self) -> Option<usize> {
        let builds_another_type = matches!(self.function.as_str(), "list" | "module" | "matrix" | "ideal");
        self.arguments.first().filter(|_| !builds_another_type && self.items.is_empty())?.vector_length()
    }
}

impl<P: Polynomial> Node<P> {
    fn vector_length(&self) -> Option<usize> {
        match self {
            Node::Vector(entries) => Some(entries.len()),
            Node::Call(call) => call.vector_length(),
            Node::Integer(_) | Node::Polynomial(_) => None,
        }
    }

    fn write<'a>(&'a self, needs: &mut Needs<'a>) -> Result<String> {
        let mut polynomial = |f: &P| {
            let exponents = f.terms().filter_map(|(monomial, _)| monomial.exponents().iter().copied().max());
            needs.greatest_exponent = exponents.fold(needs.greatest_exponent, u32::max);
            ring::write(f)
        };
        match self {
            // Singular reads the digits of the least `int` as a `bigint`.
            Node::Integer(i32::MIN) => Ok(format!("({}-1)", i32::MIN + 1)),
            Node::Integer(integer) => Ok(integer.to_string()),
            Node::Polynomial(f) => polynomial(f),
            Node::Vector(entries) if entries.is_empty() => Ok("[0]".into()),
            Node::Vector(entries) => {
                let written = entries.iter().map(polynomial).collect::<Result<Vec<_>>>()?;
                Ok(format!("with_length([{}],{})", commas(written), entries.len()))
            }
            Node::Call(call) => call.write(needs),
        }
    }
}

fn identifier(name: &str) -> Result<&str> {
    let is_valid = name.starts_with(|c: char| c.is_ascii_alphabetic())
        && name.chars().all(|c| c.is_ascii_alphanumeric() || c == '_');
    if is_valid { Ok(name) } else { Err(SingularError::InvalidName(name.into())) }
}

/// What a [`Call`] in the ring `P` can take.
///
/// | Rust | Singular |
/// |---|---|
/// | `P` | `poly` |
/// | `Ideal<P>`, `GroebnerBasis<P>` | `ideal` |
/// | `[P]` | `vector` |
/// | `[Vec<P>]` | `module`, by its generators |
/// | `i32` | `int` |
/// | `Call<P>` | its result; `Call::new("intvec")`, `"list"` and the like build other types |
pub trait Argument<P>: sealed::ToNode<P> {}

impl<P, T: sealed::ToNode<P> + ?Sized> Argument<P> for T {}

mod sealed {
    pub trait ToNode<P> {
        fn node(&self) -> super::Node<P>;
    }
}
use sealed::ToNode;

impl<P: Polynomial> ToNode<P> for P {
    fn node(&self) -> Node<P> {
        Node::Polynomial(self.clone())
    }
}

impl<P: Polynomial> ToNode<P> for i32 {
    fn node(&self) -> Node<P> {
        Node::Integer(*self)
    }
}

impl<P: Polynomial> ToNode<P> for Call<P> {
    fn node(&self) -> Node<P> {
        Node::Call(self.clone())
    }
}

impl<P: Polynomial> ToNode<P> for Ideal<P> {
    fn node(&self) -> Node<P> {
        generated("ideal", self.generators(), P::node, Node::Integer(0))
    }
}

impl<P: Polynomial> ToNode<P> for GroebnerBasis<P> {
    fn node(&self) -> Node<P> {
        generated("ideal", self, P::node, Node::Integer(0))
    }
}

impl<P: Polynomial> ToNode<P> for [P] {
    fn node(&self) -> Node<P> {
        Node::Vector(self.to_vec())
    }
}

impl<P: Polynomial> ToNode<P> for [Vec<P>] {
    fn node(&self) -> Node<P> {
        generated("module", self, |vector| Node::Vector(vector.clone()), Node::Vector(Vec::new()))
    }
}

/// Singular has no empty ideal or module: zero generates them.
fn generated<P: Polynomial, T>(kind: &str, generators: &[T], node: impl Fn(&T) -> Node<P>, zero: Node<P>) -> Node<P> {
    let zero = generators.is_empty().then_some(zero);
    Node::Call(Call::of(kind, generators.iter().map(node).chain(zero)))
}
