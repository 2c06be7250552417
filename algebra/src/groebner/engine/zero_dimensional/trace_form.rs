//! The trace of multiplication, which sees each solution and no nilpotent.

use super::multiplication::Multiplication;
use super::operator::Operator;
use crate::arithmetic::kernel::Arithmetic;
use crate::control::error::Result;
use crate::linear::Dependencies;
use crate::linear::wiedemann::Dual;

/// The trace as a linear form; and the number of distinct solutions, which is the rank of (a, b) -> trace(a * b).
/// That rank is the dearer part, and is not sought if it is known.
pub fn trace_and_count<A: Arithmetic>(
    multiplication: &mut Multiplication<'_, A>,
    known: Option<usize>,
) -> Result<(Vec<A::Scalar>, usize)> {
    let (arithmetic, quotient, run) = (multiplication.arithmetic, multiplication.quotient, multiplication.run);
    let mut operators: Vec<Option<Dual<'_, A>>> = quotient.products.iter().map(|_| None).collect();
    let mut bytes = 0;
    for &(variable, _) in quotient.origins.iter().filter(|origin| origin.1 == 0) {
        let operator = Operator::of_variable(variable, multiplication)?;
        bytes += operator.bytes();
        run.check_room(|| multiplication.bytes() + bytes)?;
        operators[variable] = Some(Dual::new(arithmetic, &operator.rows));
    }
    bytes += multiplication.bytes();
    // The form after multiplication by a variable, while this many vectors are held.
    let before = |variable: usize, form: &[A::Scalar], held: usize| -> Result<_> {
        run.check()?;
        run.check_room(|| bytes + held * size_of_val(form))?;
        let mut form = form.to_vec();
        operators[variable].as_ref().expect("a variable of a standard monomial is standard").step(&mut form);
        Ok(form)
    };

    // The trace of a is the sum over standard monomials m of the coefficient of m in m * a. Horner's rule gathers it.
    // A monomial has a sum only from its first multiple's turn to its own, so few are held at once.
    let unit = |place: usize| {
        let mut unit = vec![arithmetic.zero(); quotient.dimension];
        unit[place] = arithmetic.one();
        unit
    };
    let (mut sums, mut held): (Vec<Option<Vec<A::Scalar>>>, _) = (vec![None; quotient.dimension], 0);
    for &(variable, divisor) in quotient.origins.iter().rev() {
        let own = sums.pop().flatten().inspect(|_| held -= 1).unwrap_or_else(|| unit(sums.len()));
        let sum = sums[divisor].take().inspect(|_| held -= 1).unwrap_or_else(|| unit(divisor));
        held += 1;
        let share = before(variable, &own, held)?;
        sums[divisor] = Some(arithmetic.combination(&[(arithmetic.one(), &sum), (arithmetic.one(), &share)]));
    }
    let trace = sums.pop().flatten().unwrap_or_else(|| unit(0));
    if let Some(count) = known {
        return Ok((trace, count));
    }

    // The trace after each standard monomial. A multiple of a dependent one depends on lesser ones too.
    let mut span = Dependencies::new(arithmetic, quotient.dimension);
    let mut forms = vec![span.relation_or_insert(&trace).is_none().then(|| trace.clone())];
    for &(variable, divisor) in &quotient.origins {
        // Each form is held once as it is, and at up to twice its length in the echelon form.
        let form = forms[divisor].as_ref().map(|form| before(variable, form, 3 * span.rank())).transpose()?;
        forms.push(form.filter(|form| span.relation_or_insert(form).is_none()));
    }
    Ok((trace, span.rank()))
}
