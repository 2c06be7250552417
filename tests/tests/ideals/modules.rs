//! Submodules, syzygies and resolutions.

use algebra::singular::Call;
use algebra::{Error, Matrix, Resolution, Submodule, dynamic, matrix};
use algebra_tests::property::{for_all, singular};

use super::*;

type R = Space<Q>;

#[test]
fn a_basis_pairs_only_leads_of_one_row_and_spares_no_coprime_ones() {
    // The leads x and y are coprime, and their pair leaves (0, y - x).
    let module = matrix![R: #x, #y; 1, 1].image();
    let basis = module.try_groebner_basis(&Options::new().prove(true)).unwrap();
    assert_eq!(basis[..], [[poly!(#y), poly!(1)], [poly!(0), poly!(#x - #y)], [poly!(#x), poly!(1)]]);
    assert_eq!(basis.certainty(), Certainty::Proved);
    assert_eq!(basis.reduce(&[poly!(#x * #y + #z), poly!(0)]), Ok(vec![poly!(#z), poly!(-#y)]));
    assert!(matches!(module.contains(&[poly!(1)]), Err(Error::InvalidInput(_))));
    assert!(module.syzygies().generators().is_empty());
}

#[test]
fn empty_shapes_are_ordinary() {
    assert_eq!(Matrix::<R>::zero(0, 2).syzygies().column_count(), 2);
    assert_eq!(Matrix::<R>::zero(2, 0).image().free_resolution().unwrap().betti().totals(), [2]);
    assert_eq!(ideal!(R: 0).free_resolution().unwrap().betti().totals(), [1]);
    let nothing = ideal!(R: #x, 2).free_resolution().unwrap();
    assert_eq!((nothing.length(), nothing.betti().regularity(), nothing.map(1).column_count()), (0, None, 0));
    assert!(Submodule::<R>::new(2, [vec![poly!(1)]]).is_err());
}

#[test]
fn degrees_are_inferred_or_given() {
    let module = matrix![R: #x^2, #y^3; #z, #x * #y].image();
    assert_eq!(module.free_resolution().unwrap().degrees(1), [2, 3]);
    let shifted = module.clone().with_degrees([-2, -1]).unwrap().free_resolution().unwrap();
    assert_eq!(shifted.betti().to_string(), "       0 1\ntotal: 2 2\n   -2: 1 .\n   -1: 1 1\n    0: . 1");
    assert!(matches!(module.with_degrees([0, 0]).unwrap().free_resolution(), Err(Error::InvalidInput(_))));
    assert!(matches!(ideal!(R: #x^2 - #y).minimal_generators(), Err(Error::InvalidInput(_))));
    let redundant = ideal!(R: #x^3 + #y^3, #x * #y, 0, #x^2 - #y^2, #x^2 + #x * #y - #y^2);
    assert_eq!(redundant.minimal_generators().unwrap().to_string(), "(x*y, x^2 - y^2)");
}

#[test]
fn the_projective_plane_has_betti_numbers_that_depend_on_the_field() {
    let faces = "a*b*c, a*b*f, a*c*e, a*d*e, a*d*f, b*c*d, b*d*e, b*e*f, c*d*f, c*e*f";
    for (field, totals) in [("0", &[1, 10, 15, 6][..]), ("2", &[1, 10, 15, 7, 1]), ("Fp<2>(t)", &[1, 10, 15, 7, 1])] {
        let ideal: dynamic::Ideal<dynamic::Any> = format!("a, b, c, d, e, f\n{field}\n{faces}").parse().unwrap();
        let resolution = ideal.free_resolution().unwrap();
        assert_eq!(resolution.betti().totals(), totals);
        assert_eq!(resolution.map(2).syzygies().column_count(), totals[3]);
        let late = Options::new().deadline(std::time::Instant::now());
        assert_eq!(ideal.try_free_resolution(&late).err(), Some(Error::TimedOut));
    }
}

/// Exactness is checked by bases, which share no code with Schreyer's method.
fn expect_minimal_and_exact<P: Polynomial<Coeff: Field>>(resolution: &Resolution<P>) {
    for i in 1..=resolution.length() {
        assert!((resolution.map(i) * resolution.map(i + 1)).is_zero());
        assert_eq!(
            resolution.map(i).syzygies().image().groebner_basis(),
            resolution.map(i + 1).image().groebner_basis()
        );
        for (row, column, entry) in resolution.entries(i) {
            let degree = resolution.degrees(i)[column] - resolution.degrees(i - 1)[row];
            assert!(degree > 0 && entry.is_homogeneous() && entry.total_degree() == Some(degree as u64));
        }
    }
}

fn agrees_with_singular<P: Polynomial<Coeff: Field + Sample>>() {
    let singular = singular();
    let shape = Shape::new().degree(3).terms(3).generators(5);
    for_all(15, shape.homogeneous().ideals::<P>(small(3)), |ideal| {
        let resolution = ideal.free_resolution().unwrap();
        expect_minimal_and_exact(&resolution);
        if resolution.length() == 0 {
            return assert!(ideal.contains(&P::one()) || ideal.generators().iter().all(P::is_zero));
        }
        assert_eq!(ideal.minimal_generators().unwrap().generators().len(), resolution.degrees(1).len());
        assert!(Ideal::new(resolution.map(1).row(0).to_vec()).equals(&ideal));
        let Some(singular) = &singular else { return };
        let table: Vec<Vec<i64>> =
            singular.eval(&Call::new("betti").arg(&Call::new("mres").arg(&ideal).arg(&0))).unwrap();
        let ours = |row: i64| {
            Vec::from_iter((0..=resolution.length()).map(|i| resolution.betti().get(i, row + i as i64) as i64))
        };
        assert_eq!(table, Vec::from_iter((0..=resolution.betti().regularity().unwrap()).map(ours)));
    });
    let entries = proptest::collection::vec(shape.degree(2).terms(2).polynomials::<P>(small(3)), 8);
    for_all(10, entries, |entries| {
        let matrix = Matrix::from_fn(2, 4, |i, j| entries[4 * i + j].clone());
        let (kernel, module) = (matrix.syzygies(), matrix.image());
        assert!(kernel.column_count() >= 2 && (&matrix * &kernel).is_zero());
        assert!(module.generators().iter().all(|vector| module.contains(vector).unwrap()));
        let linear = matrix
            .map(|f| P::from_terms(f.terms().filter(|own| own.0.degree() == 1).map(|own| (own.0, own.1.clone()))));
        expect_minimal_and_exact(&linear.image().free_resolution().unwrap());
        if let Some(singular) = &singular {
            let theirs: Vec<Vec<P>> = singular.eval(&Call::new("syz").arg(module.generators())).unwrap();
            assert_eq!(Submodule::new(4, theirs).unwrap().groebner_basis(), kernel.image().groebner_basis());
        }
    });
}

#[test]
fn random_modules_agree_with_singular() {
    agrees_with_singular::<Space<Q>>();
    agrees_with_singular::<LexSpace<Large>>();
}
