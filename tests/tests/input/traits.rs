//! Values cross threads, and errors are standard errors. The compiler is the judge here.

use algebra::algorithm::*;
use algebra::prelude::*;
use algebra::{CancelToken, Error, Kernel, ParseError, Progress, Statistics, Trace, dynamic};

ring!(R = Q[x, y]);
ring!(Circle = Q[c, s] / (#c^2 + #s^2 - 1));

const fn shared<T: Send + Sync + 'static>() {}
const fn error<E: std::error::Error + Send + Sync + 'static>() {}

macro_rules! require {
    ($bound:ident: $($value:ty),* $(,)?) => {
        $(const _: () = $bound::<$value>();)*
    };
}

require!(error: Error, ParseError, algebra::singular::SingularError);
require!(shared: Z, Q, Fp<7>, Monomial, R, OrdPoly<Z, Lex, 2>, Unipol<Q>, Homogenised<R>, Label<'x'>);
require!(shared: Ideal<R>, GroebnerBasis<R>, CofactorBasis<R>, TruncatedBasis<R>, Trace<R>, HilbertSeries);
require!(shared: Options, CancelToken, Kernel, Progress, Statistics, Certainty);
require!(shared: Buchberger, F4, F5, DegreeByDegree, HilbertDriven, ViaHomogenisation<HilbertDriven>);
require!(shared: ComposedF4<DenseMatrix, SugarStrategy>, SparseMatrix, ModularMatrix, MacaulayRows<Q>, ModuleOrder);
require!(shared: dynamic::Ring, dynamic::Order, dynamic::Poly, dynamic::Ideal, dynamic::GroebnerBasis);
require!(shared: Circle, algebra::Gf<2, 2>, algebra::Fraction<R>);
require!(shared: algebra::Real, algebra::Solution<R, algebra::Real>, algebra::Solutions<dynamic::Poly, Q>);
require!(shared: algebra::UnivariateRepresentation);
require!(shared: algebra::Factorisation<R>, algebra::singular::Singular);
