//! Casts, and the rules that make the idle ones free.

use std::marker::PhantomData;

use algebra::prelude::*;
use algebra::testing::enumerate;

type F = Fp<5>;
ring!(R = F[x, y]);
ring!(Twin = F[x, y]);
ring!(S = F[y, t, x], Lex);
ring!(Line = Unipol<F> as [t]);

#[test]
fn each_cast_is_the_substitution_that_it_stands_for() {
    let [a, b, c] = S::vars();
    for f in enumerate::<R>(5) {
        let image = |x: &S, y: &S| f.lift_map([x.clone(), y.clone()]);
        assert_eq!(f.clone().canonical_map::<S>(), image(&c, &a));
        assert_eq!(f.clone().inj_vars::<S>(), image(&a, &b));
        assert_eq!(f.clone().inj_vars_offset::<1, S>(), image(&b, &c));
        assert_eq!(f.clone().inj_vars_at_end::<S>(), image(&b, &c));
        assert_eq!(f.clone().conv_poly::<OrdPoly<F, Lex, 2>>(), f.lift_map(OrdPoly::vars()));
        assert_eq!(f.clone().with_order::<Lex>().to_string().parse::<R>().unwrap(), f);
    }
}

#[test]
fn a_permutation_of_the_same_names_moves_the_variables() {
    ring!(Swapped = F[y, x]);
    assert_eq!(poly!(R: #x^2 * #y + #x * #y^2 + #x).canonical_map::<Swapped>().to_string(), "y^2*x + y*x^2 + x");
}

#[test]
fn ideals_are_cast_generator_by_generator() {
    let ideal = || ideal!(R: #y^2 + #x, 2 * #y);
    assert_eq!(ideal().canonical_map::<S>().to_string(), "(y^2 + x, 2*y)");
    assert_eq!(ideal().inj_vars::<S>().to_string(), "(y + t^2, 2*t)");
    assert_eq!(ideal().inj_vars_offset::<1, OrdPoly<F, Lex, 4>>().to_string(), "(X1 + X2^2, 2*X2)");
    assert_eq!(ideal().inj_vars_at_end::<S>().to_string(), "(t + x^2, 2*x)");
    assert_eq!(ideal().conv_poly::<OrdPoly<F, Lex, 2>>().to_string(), "(X0 + X1^2, 2*X1)");
    assert_eq!(ideal().with_order::<Lex>().to_string(), "(x + y^2, 2*y)");
    let modulo_two = ideal().map_coefficients::<OrdPoly<Fp<2>, Lex, 2>>(|c| c.residue().into());
    assert_eq!(modulo_two.to_string(), "(X0 + X1^2, 0)");
}

#[test]
fn generic_code_states_each_cast_as_a_bound() {
    fn all<P, T, U>(f: P) -> [T; 3]
    where
        P: SubringOf<T> + FitsIn<T, 1> + SameArity<U>,
        T: Polynomial<Coeff = P::Coeff>,
        U: FitsIn<T, Coeff = P::Coeff>,
    {
        [f.clone().canonical_map(), f.clone().inj_vars_offset::<1, T>(), f.conv_poly::<U>().inj_vars()]
    }
    fn reordered<P: Reorder>(f: P) -> P::With<Lex> {
        f.with_order()
    }
    fn widened<C: Field, const N: usize>(f: Unipol<C>) -> OrdPoly<C, Lex, N>
    where
        Unipol<C>: FitsIn<OrdPoly<C, Lex, N>, Coeff = C>,
    {
        f.inj_vars_at_end()
    }
    assert_eq!(all::<R, S, Twin>(poly!(#x)), [poly!(#x), poly!(#t), poly!(#y)]);
    assert_eq!(reordered(poly!(R: #y^2 + #x)).to_string(), "x + y^2");
    assert_eq!(widened::<F, 1024>(poly!(#x)).to_string(), "X1023");
}

fn allocations<P, T>(source: P, cast: impl FnOnce(P) -> T) -> u64 {
    allocation_counter::measure(|| drop(std::hint::black_box(cast(source)))).count_total
}

#[test]
fn a_cast_that_changes_nothing_allocates_nothing() {
    let f = || poly!(R: (#x + #y^2 + 1)^4);
    assert_eq!(allocations(f(), R::canonical_map::<R>), 0);
    assert_eq!(allocations(f(), R::canonical_map::<Twin>), 0);
    assert_eq!(allocations(f(), R::conv_poly::<OrdPoly<F, Grevlex, 2>>), 0);
    assert_eq!(allocations(f(), R::inj_vars::<R>), 0);
    assert_eq!(allocations(f(), R::inj_vars_offset::<0, Twin>), 0);
    assert_eq!(allocations(f(), R::inj_vars_at_end::<R>), 0);
    assert_eq!(allocations(f(), R::with_order::<Graded<Grevlex>>), 0);
    assert_eq!(allocations(poly!(Line: #t^9 + 1), Line::conv_poly::<Unipol<F>>), 0);
    assert_eq!(allocations(poly!(Unipol<F>: #x^9 + 1), Unipol::inj_vars::<Line>), 0);
    assert_eq!(allocations(Ideal::new([f(), f()]), Ideal::canonical_map::<Twin>), 0);
    // The counter does count.
    assert!(allocations(f(), R::canonical_map::<S>) > 0);
    assert!(allocations(f(), R::with_order::<Lex>) > 0);
}

#[test]
fn a_cast_that_changes_nothing_keeps_its_storage() {
    fn address(f: &impl Polynomial<Coeff = F>) -> *const F {
        f.leading_coefficient().unwrap()
    }
    let (sparse, dense) = (poly!(R: #x + 1), poly!(Line: #t + 1));
    let before = (address(&sparse), address(&dense));
    assert_eq!((address(&sparse.canonical_map::<Twin>()), address(&dense.conv_poly::<Unipol<F>>())), before);
}

/// The compiler checks this one.
#[test]
fn grading_a_graded_order_gives_the_same_type() {
    fn regraded<O: Order>(order: PhantomData<Graded<O>>) -> PhantomData<Graded<Graded<O>>> {
        order
    }
    let _: PhantomData<Grlex> = regraded::<Lex>(PhantomData);
    let _: PhantomData<Grevlex> = regraded::<Grevlex>(PhantomData);
    let _: PhantomData<Graded<Elim<1>>> = regraded::<Elim<1>>(PhantomData);
}
