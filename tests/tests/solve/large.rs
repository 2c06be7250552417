//! Systems with too many solutions for dense linear algebra, and those whose basis is never found or lifted.

use algebra::dynamic::Ideal;
use algebra::{Certainty, Error, Options};
use algebra_tests::families::system;

use crate::lines;

fn points(text: &str) -> Vec<Vec<u64>> {
    let solutions = text.parse::<Ideal>().unwrap().solutions().unwrap();
    solutions.iter().map(|solution| solution.coordinates().to_vec()).collect()
}

fn names(count: u64) -> String {
    Vec::from_iter((0..count).map(|i| format!("x{i}"))).join(",")
}

/// Each variable is `factor` times the one before, plus 0 or 1.
fn has_every_choice(count: u64, factor: u64, prime: u64) {
    let steps = (1..count).map(|i| format!(",(x{i} - {factor}*x{0})*(x{i} - {factor}*x{0} - 1)", i - 1));
    let point = |choice: u64| {
        let next = |last: &mut u64, i: u64| {
            *last = (factor * *last + (choice >> i & 1)) % prime;
            Some(*last)
        };
        Vec::from_iter((0..count).scan(0, next))
    };
    let mut expected = Vec::from_iter((0..1 << count).map(point));
    expected.sort();
    assert_eq!(points(&format!("{}\n{prime}\nx0^2 - x0{}", names(count), String::from_iter(steps))), expected);
}

#[test]
fn one_eliminant_gives_every_point_in_shape_position() {
    has_every_choice(6, 3, 32003);
    has_every_choice(9, 3, 2147483647);
}

#[test]
fn a_variable_that_does_not_separate_the_points_splits_them() {
    has_every_choice(7, 1, 32003);
    has_every_choice(10, 1, 2147483647);
}

#[test]
fn a_chain_of_cubes_agrees_with_trying_every_key() {
    const P: u64 = 10007;
    let rounds = |key: u64| {
        let next = |state: &mut u64, round: u64| {
            *state = (*state + key + round * round).pow(3) % P;
            Some(*state)
        };
        Vec::from_iter((0..8).scan(5, next).chain([key]))
    };
    let target = rounds(1234)[7];
    let chain = String::from_iter((1..8).map(|i| format!("x{i} = (x{} + x8 + {})^3, ", i - 1, i * i)));
    let mut expected = Vec::from_iter((0..P).map(rounds).filter(|point| point[7] == target));
    expected.sort();
    assert_eq!(points(&format!("{}\n{P}\nx0 = (5 + x8)^3, {chain} x7 = {target}", names(9))), expected);
}

#[test]
fn a_chain_in_two_unknowns_agrees_with_trying_every_pair() {
    const P: u64 = 1499;
    let round = |a: u64, b: u64| ((a + 2 * b + 1).pow(3) % P, (3 * a + b + 7).pow(3) % P);
    let states = |a: u64, b: u64| {
        let (c, d) = round(a, b);
        let (e, f) = round(c, d);
        let (g, h) = round(e, f);
        [a, b, c, d, e, f, g, h]
    };
    let [.., g, h] = states(100, 200);
    let equations =
        |i: u64| format!("x{1} = (x{i} + 2*x{0} + 1)^3, x{2} = (3*x{i} + x{0} + 7)^3, ", i + 1, i + 2, i + 3);
    let chain = String::from_iter([0, 2, 4].map(equations));
    let all = (0..P * P).map(|pair| states(pair / P, pair % P));
    let expected = Vec::from_iter(all.filter(|point| point[6..] == [g, h]));
    assert_eq!(points(&format!("{}\n{P}\n{chain} x6 = {g}, x6 + x7 = {g} + {h}", names(8))), expected);
}

#[test]
fn a_chain_with_infinitely_many_solutions_is_refused() {
    // The common factor x^2 + 1 has no root in this field.
    for constraints in ["(x^2 + 1)*(z - 1), (x^2 + 1)*(z*y - 2)", "(y^2 + 1)*(z - 1), (y^2 + 1)*(z*x - 2)"] {
        let ideal: Ideal = format!("z,x,y\n10007\nz = (x + y^2 + 1)^9, {constraints}").parse().unwrap();
        assert!(matches!(ideal.solutions(), Err(Error::InfinitelyMany { .. })));
    }
}

#[test]
fn solving_without_a_lifted_basis_agrees_with_the_proof() {
    let grid = "x,y,z\n0\n(x^2 - 2)*(x^3 - 5*x + 1), (y^2 - 3)*(y^3 - 7), (z^2 - x^2)*(z - y)";
    let fat = "x,y\n0\n(x^2 - 2)^3*(x - 7)^4, (y^2 - 3)^2*(y - x)^3";
    let known = [
        (system("katsura", 4, 0), 12),
        (system("cyclic", 5, 0), 10),
        (grid.parse().unwrap(), 45),
        (fat.parse().unwrap(), 9),
    ];
    for (ideal, count) in known {
        let proved = ideal.try_real_solutions(&Options::new().prove(true)).unwrap();
        assert_eq!(proved.len(), count);
        // Modulo 13 and 17, solutions meet.
        for primes in [&[2147483647][..], &[13, 17]] {
            let found = ideal.try_real_solutions(&Options::new().first_primes(primes.iter().copied())).unwrap();
            assert_eq!((lines(&found), found.certainty()), (lines(&proved), Certainty::Probable));
            // A tie needs the basis after all.
            assert!(found[0][0] == proved[0][0]);
        }
    }
}

#[test]
fn many_multiple_solutions_are_listed_once() {
    // The last variable separates the solutions of the first system, and not those of the second.
    for (curve, count) in [("(x - y^2 - y)", 3), ("(x^2 - y - 1)", 4)] {
        let solve = |a: u32, b: u32| {
            let text = format!("x,y\n0\n{curve}^{a}, ((y^2 - 2)*(y - 3)*(y^2 + 1)*(y^2 + y + 1)*(y^2 + 3))^{b}");
            lines(&text.parse::<Ideal>().unwrap().real_solutions().unwrap())
        };
        let simple = solve(1, 1);
        assert_eq!((simple.len(), solve(3, 15)), (count, simple));
    }
}

#[test]
fn an_unlucky_prime_does_not_decide_the_dimension() {
    let options = Options::new().first_primes([101]);
    let solve = |text: &str| text.parse::<Ideal>().unwrap().try_real_solutions(&options).map(|found| found.len());
    assert_eq!(solve("x,y\n0\nx + y - 1, x + 102*y - 1"), Ok(1));
    assert_eq!(solve("x,y\n0\nx + y - 1, x + 102*y - 2"), Ok(1));
    assert_eq!(solve("x,y\n0\nx + y - 1, x + y - 102"), Ok(0));
    assert!(matches!(solve("x,y\n0\nx*y - 1"), Err(Error::InfinitelyMany { .. })));
}
