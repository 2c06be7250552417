//! LaTeX, from the printer's text. Coefficients that are polynomials or fractions so come out right too.

use super::lexer::{Lexer, Token};
use super::names::unsubscripted;

/// Each command, and after it its letter.
const GREEK: &str = "alpha α beta β gamma γ delta δ epsilon ϵ varepsilon ε zeta ζ eta η theta θ vartheta ϑ iota ι \
    kappa κ lambda λ mu μ nu ν xi ξ pi π rho ρ sigma σ varsigma ς tau τ upsilon υ phi ϕ varphi φ chi χ psi ψ omega ω \
    Gamma Γ Delta Δ Theta Θ Lambda Λ Xi Ξ Pi Π Sigma Σ Upsilon Υ Phi Φ Psi Ψ Omega Ω";

/// A printed expression in LaTeX.
pub fn latex(text: &str) -> String {
    sum(&mut Lexer::new(text, 0))
}

/// Every product is printed with its `*`, so whatever could be one name is one.
fn next<'a>(lexer: &mut Lexer<'a>) -> Token<'a> {
    lexer.next_among(|_| true).0
}

/// Converts up to a closing bracket or the end. It recurses only as deep as rings are nested.
fn sum(lexer: &mut Lexer<'_>) -> String {
    let mut out = String::new();
    let mut factors: Vec<Factor> = Vec::new();
    loop {
        match next(lexer) {
            Token::Times => {}
            Token::Caret => {
                let base = factors.pop().unwrap_or(Factor::Plain(String::new()));
                factors.push(raised(base, lexer));
            }
            Token::Slash => {
                let (top, mut bottom) = (product(&mut factors, true), factor(next(lexer), lexer));
                if lexer.clone().next().0 == Token::Caret {
                    lexer.next();
                    bottom = raised(bottom, lexer);
                }
                factors.push(Factor::Plain(format!("\\frac{{{top}}}{{{}}}", bottom.bare())));
            }
            sign @ (Token::Plus | Token::Minus) => {
                out += &product(&mut factors, false);
                let sign = if sign == Token::Plus { "+" } else { "-" };
                out += &if out.is_empty() { sign.to_owned() } else { format!(" {sign} ") };
            }
            Token::Close(_) | Token::End => return out + &product(&mut factors, false),
            token => factors.push(factor(token, lexer)),
        }
    }
}

enum Factor {
    Plain(String),
    /// What stood in brackets, without them.
    Group(String),
}

impl Factor {
    fn bare(self) -> String {
        let (Factor::Plain(text) | Factor::Group(text)) = self;
        text
    }

    fn bracketed(self) -> String {
        if let Factor::Group(text) = self { format!("\\left({text}\\right)") } else { self.bare() }
    }
}

/// Takes the factors. In a numerator, one that stands alone needs no brackets.
fn product(factors: &mut Vec<Factor>, is_numerator: bool) -> String {
    let write = if is_numerator && factors.len() == 1 { Factor::bare } else { Factor::bracketed };
    factors.drain(..).map(write).collect::<Vec<_>>().join(" ")
}

fn raised(base: Factor, lexer: &mut Lexer<'_>) -> Factor {
    Factor::Plain(format!("{}^{{{}}}", base.bracketed(), factor(next(lexer), lexer).bare()))
}

fn factor(token: Token<'_>, lexer: &mut Lexer<'_>) -> Factor {
    match token {
        Token::Open(_) => Factor::Group(sum(lexer)),
        Token::Braced(inner) => Factor::Group(latex(inner)),
        Token::Name(text) => Factor::Plain(name(text)),
        Token::Number(text) | Token::Superscript(text) => Factor::Plain(text.into()),
        // The rest occur only in a notation of the user's.
        Token::Comma => Factor::Plain(",".into()),
        Token::Equals => Factor::Plain("=".into()),
        Token::Minus => Factor::Plain(format!("-{}", factor(next(lexer), lexer).bracketed())),
        Token::Hash => Factor::Plain(escaped('#')),
        Token::Stray(c) => Factor::Plain(escaped(c)),
        _ => Factor::Plain(String::new()),
    }
}

/// A stem, then all the indices as one subscript, then the primes.
fn name(text: &str) -> String {
    let text: String = text.chars().map(unsubscripted).collect();
    let underscores = text.len() - text.trim_start_matches('_').len();
    let mut parts: Vec<&str> = text[underscores..].split(|c| "_[](){}.,'′".contains(c)).collect();
    let first = parts[0].trim_end_matches(|c: char| c.is_ascii_digit());
    let stem = word(&text[..underscores + first.len()]);
    parts[0] = &parts[0][first.len()..];
    let indices: Vec<String> = parts.into_iter().filter(|part| !part.is_empty()).map(word).collect();
    let primes = "'".repeat(text.matches(['\'', '′']).count());
    if indices.is_empty() { stem + &primes } else { format!("{stem}_{{{}}}{primes}", indices.join(",")) }
}

fn word(text: &str) -> String {
    let (names, letters) = (GREEK.split(' ').step_by(2), GREEK.split(' ').skip(1).step_by(2));
    if text.len() > 1
        && let Some((name, _)) =
            names.zip(letters).find(|&(name, letter)| text.strip_prefix('\\').unwrap_or(text) == name || text == letter)
    {
        return format!("\\{name}");
    }
    let is_plain = text.chars().count() == 1 && text != "_" || text.bytes().all(|byte| byte.is_ascii_digit());
    let text: String = text.chars().map(escaped).collect();
    if is_plain { text } else { format!("\\mathit{{{text}}}") }
}

fn escaped(c: char) -> String {
    match c {
        '\\' => "\\backslash{}".into(),
        '~' => "{\\sim}".into(),
        '#' | '$' | '%' | '&' | '_' | '{' | '}' => format!("\\{c}"),
        _ => c.into(),
    }
}
