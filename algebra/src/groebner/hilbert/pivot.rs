//! The Hilbert numerator of a monomial ideal, by N(I) = N(I + p) + t^deg(p) N(I : p) for a pivot p.

use super::Numerator;
use crate::control::error::Result;
use crate::control::{Progress, Run};
use crate::multivariate::monomial::Monomial;
use crate::multivariate::monomial::exponents::{divides, support_mask};

/// The short series that F4 asks for between matrices say nothing.
const STEPS_PER_REPORT: usize = 1024;

/// Counting the bytes of the stacks costs as much as many steps.
const STEPS_PER_COUNT: usize = 32;

/// What a step spends on each of its generators.
const GENERATOR_COST: u64 = 100;

#[derive(Clone)]
struct Generator {
    monomial: Monomial,
    mask: u64,
}

impl Generator {
    fn new(monomial: Monomial) -> Self {
        Self { mask: support_mask(&monomial.0), monomial }
    }

    fn divides(&self, other: &Self) -> bool {
        self.mask & !other.mask == 0 && divides(&self.monomial.0, &other.monomial.0)
    }

    fn variables(&self) -> impl Iterator<Item = usize> {
        self.monomial.0.iter().enumerate().filter(|(_, exponent)| **exponent > 0).map(|(variable, _)| variable)
    }
}

/// The recursion runs on a stack of its own, since its depth grows with the input.
enum Task {
    /// Pushes the numerator of these minimal generators, none of which is 1.
    Evaluate(Vec<Generator>),
    /// Replaces N(I + p) and N(I : p) by N(I), for a pivot of this degree.
    Join(u64),
    /// Replaces the top two numerators by their product.
    Multiply,
}

/// N(t), where N(t) / (1 - t)^arity is the series of the ring modulo these monomials. They need not be minimal.
pub fn numerator<'a>(arity: usize, generators: impl IntoIterator<Item = &'a [u32]>, run: &Run) -> Result<Numerator> {
    let generators = minimal(generators.into_iter().map(|own| Generator::new(Monomial::new(own))).collect(), run)?;
    if generators.first().is_some_and(|least| least.mask == 0) {
        return Ok(Numerator::default());
    }
    let mut tasks = vec![Task::Evaluate(generators)];
    let mut values: Vec<Numerator> = Vec::new();
    let pop = |values: &mut Vec<Numerator>| values.pop().expect("each task follows those that push its operands");
    let mut steps = 0;
    while let Some(task) = tasks.pop() {
        steps += 1;
        if steps % STEPS_PER_REPORT == 0 {
            run.report(Progress::Series { steps });
        }
        if steps % STEPS_PER_COUNT == 1 {
            run.check_room(|| stack_bytes(arity, &tasks, &values))?;
        }
        let poll = |product: &Numerator| run.check().and_then(|()| run.check_room(|| product.bytes()));
        run.check()?;
        let value = match task {
            Task::Join(degree) => {
                let colon = pop(&mut values);
                pop(&mut values).add_multiple(&1.into(), degree, &colon)
            }
            Task::Multiply => pop(&mut values).mul(&pop(&mut values), poll)?,
            Task::Evaluate(generators) => {
                run.spend(GENERATOR_COST * generators.len() as u64)?;
                let mut product = Numerator::one();
                for component in components(arity, generators) {
                    poll(&product)?;
                    match component.as_slice() {
                        [only] => product = product.times_binomial(only.monomial.degree()),
                        _ => split(arity, component, &mut tasks, run)?,
                    }
                }
                product
            }
        };
        values.push(value);
    }
    Ok(pop(&mut values))
}

fn stack_bytes(arity: usize, tasks: &[Task], values: &[Numerator]) -> usize {
    let waiting: usize = tasks.iter().map(|task| if let Task::Evaluate(own) = task { own.len() } else { 0 }).sum();
    waiting * (size_of::<Generator>() + size_of::<u32>() * arity) + values.iter().map(Numerator::bytes).sum::<usize>()
}

/// The minimal generators, by increasing degree.
fn minimal(mut generators: Vec<Generator>, run: &Run) -> Result<Vec<Generator>> {
    generators.sort_by_cached_key(|generator| generator.monomial.degree());
    let mut kept: Vec<Generator> = Vec::with_capacity(generators.len());
    for (count, generator) in generators.into_iter().enumerate() {
        if count % 64 == 63 {
            run.check()?;
        }
        if !kept.iter().any(|divisor| divisor.divides(&generator)) {
            kept.push(generator);
        }
    }
    Ok(kept)
}

/// Groups that share no variable, whose numerators therefore multiply.
fn components(arity: usize, generators: Vec<Generator>) -> impl Iterator<Item = Vec<Generator>> {
    fn root(parents: &mut [usize], mut variable: usize) -> usize {
        while parents[variable] != variable {
            parents[variable] = parents[parents[variable]];
            variable = parents[variable];
        }
        variable
    }
    let mut parents: Vec<usize> = (0..arity).collect();
    let mut link = |a: usize, b: usize| {
        let (a, b) = (root(&mut parents, a), root(&mut parents, b));
        parents[b] = a;
        a
    };
    let members: Vec<usize> = generators.iter().filter_map(|own| own.variables().reduce(&mut link)).collect();
    let mut groups = vec![Vec::new(); arity];
    for (generator, member) in generators.into_iter().zip(members) {
        groups[root(&mut parents, member)].push(generator);
    }
    groups.into_iter().filter(|group| !group.is_empty())
}

/// A most frequent variable and its median exponent, for a connected ideal. That power is not in the ideal.
fn pivot(arity: usize, generators: &[Generator]) -> (usize, u32) {
    let mut counts = vec![0usize; arity];
    generators.iter().flat_map(Generator::variables).for_each(|variable| counts[variable] += 1);
    let most = counts.iter().max();
    let frequent: Vec<usize> = (0..arity).filter(|&variable| Some(&counts[variable]) == most).collect();
    // The middle one cuts a chain of variables in half.
    let variable = frequent[frequent.len() / 2];
    let mut exponents: Vec<u32> = generators.iter().map(|own| own.monomial.0[variable]).filter(|&e| e > 0).collect();
    // There are at least two, and a pure power would be the greatest alone, so the lower median is below it.
    let middle = (exponents.len() - 1) / 2;
    (variable, *exponents.select_nth_unstable(middle).1)
}

/// Schedules the tasks that multiply the top numerator by that of a connected ideal.
fn split(arity: usize, generators: Vec<Generator>, tasks: &mut Vec<Task>, run: &Run) -> Result<()> {
    let (variable, power) = pivot(arity, &generators);
    let mut sum: Vec<_> = generators.iter().filter(|own| own.monomial.0[variable] < power).cloned().collect();
    sum.push(Generator::new((0..arity).map(|other| if other == variable { power } else { 0 }).collect()));

    // Only a generator that loses the variable can come to divide another, and only one that then lacks it too.
    let (mut untouched, mut freed, mut lowered) = (Vec::new(), Vec::new(), Vec::new());
    for mut generator in generators {
        let exponent = generator.monomial.0[variable];
        generator.monomial.0[variable] = exponent.saturating_sub(power);
        match exponent {
            0 => untouched.push(generator),
            _ if exponent <= power => freed.push(Generator::new(generator.monomial)),
            _ => lowered.push(generator),
        }
    }
    let mut colon = minimal(freed, run)?;
    for divisors in colon.chunks(64) {
        run.check()?;
        untouched.retain(|generator| !divisors.iter().any(|divisor| divisor.divides(generator)));
    }
    colon.extend(untouched.into_iter().chain(lowered));
    tasks.extend([Task::Multiply, Task::Join(power.into()), Task::Evaluate(colon), Task::Evaluate(sum)]);
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::arithmetic::number::Z;

    fn of(arity: usize, generators: &[Vec<u32>]) -> Numerator {
        numerator(arity, generators.iter().map(Vec::as_slice), &Run::unlimited()).unwrap()
    }

    #[test]
    fn coefficients_count_the_monomials_outside_the_ideal() {
        let digits = |code: u64, base: u64| (0..4).map(|place| (code / base.pow(place) % base) as u32).collect();
        for seed in 0..200u64 {
            let random = |index: u64| (seed * 16 + index + 1).pow(2).wrapping_mul(0x9e37_79b9_7f4a_7c15) >> 40;
            let generators: Vec<Vec<u32>> = (0..seed % 12).map(|index| digits(random(index), 2 + seed % 3)).collect();
            let mut counts = [0; 33];
            for monomial in (0..9u64.pow(4)).map(|code| -> Vec<u32> { digits(code, 9) }) {
                let is_outside = !generators.iter().any(|generator| divides(generator, &monomial));
                counts[monomial.iter().sum::<u32>() as usize] += u32::from(is_outside);
            }
            let found = of(4, &generators);
            (0..9)
                .for_each(|d| assert_eq!(found.series_coefficient(4, d), counts[d as usize].into(), "{generators:?}"));
        }
    }

    #[test]
    fn a_long_chain_and_a_long_staircase_are_quick() {
        let edges: Vec<Vec<u32>> =
            (0..71).map(|i| (0..72).map(|v| u32::from(v == i || v == i + 1)).collect()).collect();
        assert_eq!(of(72, &edges).series_coefficient(72, 2), Z::from(72 * 73 / 2 - 71));
        let stairs: Vec<Vec<u32>> = (0..=5000).map(|i| vec![i, 5000 - i]).collect();
        assert_eq!(of(2, &stairs).terms(), [(0, 1.into()), (5000, (-5001).into()), (5001, 5000.into())]);
    }
}
