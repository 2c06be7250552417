//! Complete lists of monomials, and of sets of things that have depths.

use crate::multivariate::monomial::Monomial;

/// Every monomial of one degree in `arity` variables, in decreasing lexicographic order.
pub fn monomials_of_degree(arity: usize, degree: u32) -> impl Iterator<Item = Monomial> {
    let greatest = (arity > 0 || degree == 0).then(|| (0..arity).map(|v| if v == 0 { degree } else { 0 }).collect());
    std::iter::successors(greatest, |monomial: &Monomial| {
        let mut next = monomial.clone();
        let last = std::mem::take(next.0.last_mut()?);
        let donor = next.0.iter().rposition(|&exponent| exponent > 0)?;
        next.0[donor] -= 1;
        next.0[donor + 1] = last + 1;
        Some(next)
    })
}

/// Alternatives, each with a positive depth, of which a selection holds at most one.
pub(super) type Slot<T> = Vec<(u32, T)>;

/// Every selection from the slots whose depths add up to `depth`.
pub(super) fn selections<T: Clone>(slots: &[Slot<T>], depth: u32) -> Vec<Vec<T>> {
    if depth == 0 {
        return vec![Vec::new()];
    }
    let mut all = Vec::new();
    for (place, slot) in slots.iter().enumerate() {
        for (own, item) in slot.iter().filter(|(own, _)| *own <= depth) {
            for mut selection in selections(&slots[place + 1..], depth - own) {
                selection.insert(0, item.clone());
                all.push(selection);
            }
        }
    }
    all
}
