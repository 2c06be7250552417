//! What the macros say of a slip in an expression.

use proc_macro2::{Delimiter, TokenTree};
use syn::Error;

use crate::label::{Message, Name};
use crate::rust::variable_in;
use crate::tokens::{identifier, inside, is_punct, is_word, spelling, starts_with};

/// The macro does not see the ring, so the advice follows from the name's shape. The compiler quotes the declaration.
pub fn unknown_variable(name: &Name) -> Message {
    let text = &name.text;
    let stem = text.trim_end_matches(|c: char| c.is_ascii_digit());
    let (number, stem) = (&text[stem.len()..], stem.trim_end_matches('_'));
    let mut notes = vec![format!("if `{text}` is a Rust value, write it without `#`")];
    let declared = "use a variable that `ring!` declares for `{Self}`, spelt as it is there";
    let fix = if let Some(factors) = glued(text) {
        notes.push(format!("otherwise, {declared}"));
        format!("if this is a product, write `#{}`", factors.join(" * #"))
    } else {
        declared.into()
    };
    if !number.is_empty() && !stem.contains(|c: char| c.is_ascii_digit()) {
        notes.push(format!("a range that ends in `..{text}` stops before `{text}`: write `..={text}` to include it"));
        notes.push(format!("a member of a family is written `#{stem}[{number}]`"));
    } else if let Some((family, index)) = text.rsplit_once('_').filter(|parts| parts.1.len() == 1) {
        notes.push(format!("a member of a family is written `#{family}[{index}]`"));
    } else if text.chars().count() == 1 {
        notes.push(format!("a member of a family needs its index, as in `#{text}[0]`"));
    }
    Message { headline: format!("`{{Self}}` has no variable `{text}`"), fix, notes }
}

/// The short names that a name may run together, as `xy` and `x1y2` do.
fn glued(name: &str) -> Option<Vec<String>> {
    let mut factors: Vec<String> = Vec::new();
    for c in name.chars() {
        match factors.last_mut() {
            Some(last) if c.is_ascii_digit() => last.push(c),
            _ if c.is_alphabetic() => factors.push(c.into()),
            _ => return None,
        }
    }
    (2..=3).contains(&factors.len()).then_some(factors)
}

pub fn unknown_family(name: &Name, rank: usize) -> Message {
    let (text, ranges) = (&name.text, vec!["0..4"; rank].join(", "));
    Message {
        headline: name.missing_family(rank),
        fix: format!("declare it as in `Q[{text}[{ranges}]]`, or give it as many indices as it is declared with"),
        notes: vec![
            format!("a variable that is declared as `{text}0` or by `{text}0..={text}4` is written `#{text}0`"),
            format!("if `{text}` is a Rust value, write it without `#`"),
        ],
    }
}

/// Why `rest` cannot follow the operand `before`.
pub fn no_operator(before: &[TokenTree], rest: &[TokenTree]) -> Error {
    const PRODUCT: &str = "a product needs `*`: write it out, as in `2 * #x`; between two polynomials put a comma";
    let after_variable = is_punct(before.first(), '#');
    let operand = spelling(before);
    let message = match &rest[0] {
        TokenTree::Punct(punct) => match punct.as_char() {
            '#' if matches!(before, [TokenTree::Ident(_)]) => {
                format!("a product needs `*`, and a ring needs `:`: write `{operand} * #x` or `{operand}: #x`")
            }
            '#' => PRODUCT.into(),
            '=' if starts_with(rest, ['=', '>']) => {
                "a ring goes first, before a colon, as in `poly!(R: #x + 1)`".into()
            }
            '=' => "an equation cannot stand here: write the difference, `a - (b)`, or list it in `ideal!`".into(),
            ':' => "a ring goes first, before a colon, as in `poly!(R: #x + 1)`".into(),
            '<' | '>' => "a system has equations only: inequalities cannot be written".into(),
            '!' if starts_with(rest, ['!', '=']) => {
                "a system has equations only: for `f != 0`, add a variable `u` and write `#u * f = 1`".into()
            }
            '!' => "for a factorial, write `prod(i for i in 1..=n)`".into(),
            '%' => "a polynomial has no `%`: compute over `Fp<7>`, or put Rust's `%` in braces, as in `{n % 7}`".into(),
            '.' if starts_with(rest, ['.', '.']) => "a range needs a clause, as in `sum(#x[i] for i in 0..4)`".into(),
            '.' if after_variable => {
                "a `#variable` has no fields or methods: write a power as `#x^2`, and a Rust value without `#`".into()
            }
            '.' | '?' => "this Rust expression goes in braces, as in `{(a + b).pow(2)}`".into(),
            '&' => "equations are joined by commas".into(),
            ',' | ';' => "brackets hold one expression: remove this separator".into(),
            _ => "expected one of the operators `+`, `-`, `*`, `/` and `^`".into(),
        },
        TokenTree::Group(group) if group.delimiter() == Delimiter::Bracket => {
            "square brackets hold the index of a name: for a product, write `* (..)`".into()
        }
        TokenTree::Group(group) if after_variable && before.len() == 2 && variable_in(&rest[..1]).is_none() => {
            let inner = group.stream().to_string();
            format!(
                "an index goes in square brackets, and a product needs `*`: write `{operand}[{inner}]` or `{operand} * ({inner})`"
            )
        }
        word if is_word(Some(word), "for") => {
            "a `for` clause needs a sum or a product, as in `sum(#x[i] for i in 0..4)`".into()
        }
        word if is_word(Some(word), "if") => "an `if` clause follows a `for` clause; Rust's `if` goes in braces".into(),
        word if ["in", "over"].iter().any(|it| is_word(Some(word), it)) => match before {
            [TokenTree::Ident(name)] => format!("each loop has its own `for` and no comma: write `for {name} in ..`"),
            _ => "a ring goes first, before a colon, as in `poly!(R: #x + 1)`".into(),
        },
        word if is_word(Some(word), "as") => {
            "any integer type will do here, so remove the cast, or put it in braces".into()
        }
        word if is_word(Some(word), "mod") => "to compute modulo a prime, declare the ring over `Fp<7>`".into(),
        _ if is_word(before.first(), "if") || is_word(before.first(), "match") => {
            "this Rust expression goes in braces".into()
        }
        _ if is_word(before.first(), "for") => {
            "a `for` clause follows its expression, as in `#x[i] for i in 0..4`".into()
        }
        _ => PRODUCT.into(),
    };
    Error::new(rest[0].span(), message)
}

/// Why a name cannot be followed by these round brackets; none if they hold the arguments of a Rust function.
pub fn no_call(name: &TokenTree, arguments: &TokenTree) -> Option<Error> {
    let (function, inner) = (identifier(name)?.to_string(), inside(Some(arguments), Delimiter::Parenthesis)?);
    let has = |word| inner.iter().any(|token| is_word(Some(token), word));
    let is_list = inner.is_empty() || inner.iter().any(|token| is_punct(Some(token), ','));
    let message = match function.as_str() {
        "sum" | "prod" => format!("`{function}` needs a `for` clause, as in `{function}(#x[i] for i in 0..4)`"),
        _ if has("for") => "a `for` clause goes in `sum(..)` or `prod(..)`".into(),
        "sqrt" | "cbrt" => {
            "a root is not a polynomial: adjoin it with `field!(K = Q[r] / (#r^2 - 2))` and use `K::generator()`, or add a \
             variable `r` and the equation `#r^2 = 2`"
                .into()
        }
        "sin" | "cos" | "tan" => {
            format!("`{function}` is not a polynomial: use variables `c` and `s` with the equation `#c^2 + #s^2 = 1`")
        }
        "exp" | "log" | "ln" | "abs" => format!("`{function}` is not a polynomial: a Rust call goes in braces, as `{{{function}(..)}}`"),
        "pow" => "a power is written with `^`, as in `#x^2`".into(),
        _ if is_list && variable_in(&inner).is_none() => return None,
        _ if variable_in(&inner).is_some() => {
            format!("a product needs `*`: write `{function} * (..)`; to put values in a polynomial, use `subst!` or `eval!`")
        }
        _ => format!("a product needs `*`, and a call goes in braces: write `{function} * (..)` or `{{{function}(..)}}`"),
    };
    Some(Error::new(name.span(), message))
}
