//! The ways to a basis in an order that does not compare degrees first.

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Way {
    Conversion,
    F4,
    Homogenised,
    Buchberger,
    Substitution,
}

impl Way {
    pub fn name(self) -> &'static str {
        match self {
            Way::Conversion => "grevlex, then a change of order",
            Way::F4 => "F4",
            Way::Homogenised => "F4 on the homogenised system",
            Way::Buchberger => "Buchberger",
            Way::Substitution => "substitution, then grevlex and a change of order",
        }
    }
}
