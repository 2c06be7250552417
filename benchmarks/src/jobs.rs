//! Systems from applications, as system files. The numbers in them are random, and the same on every run.

use algebra::prelude::*;

/// Cubing permutes this field.
const P: u64 = 1_073_741_843;

/// The file of a job; none for an unknown name.
pub fn system_text(name: &str) -> Option<String> {
    let random = &mut Random(1);
    Some(match name {
        "mimc" => file(mimc(random), P),
        "anemoi" => file(anemoi(random), P),
        "nearest-point" => file(nearest_point(random), 0),
        "patch" => file(patch(random), 0),
        "curve" => file(curve(random), 0),
        "markov" => file(markov(), P),
        _ => return None,
    })
}

/// Not every peer reads spaces, or names with brackets.
fn file<R: Polynomial>(system: Ideal<R>, characteristic: u64) -> String {
    let plain = |text: &str| text.replace(',', "_").replace([' ', '[', ']'], "");
    let names = Vec::from_iter((0..R::ARITY).map(|position| plain(&R::variable_name(position))));
    let polynomials = Vec::from_iter(system.generators().iter().map(|f| plain(&f.to_string())));
    format!("{}\n{characteristic}\n{}", names.join(","), polynomials.join(",\n"))
}

/// A linear congruential generator.
struct Random(u64);

impl Random {
    /// Integers below a bound in size.
    fn integers<const N: usize>(&mut self, bound: i64) -> [i64; N] {
        std::array::from_fn(|_| {
            self.0 = self.0.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
            (self.0 >> 8) as i64 % (2 * bound) - bound
        })
    }
}

ring!(Cipher = Fp<P>[x[0..=8], k]);

/// The key of eight rounds of MiMC, from one plaintext and its ciphertext. The degree is 6,561.
fn mimc(random: &mut Random) -> Ideal<Cipher> {
    let (c, [plain, secret]) = (random.integers::<8>(1 << 30), random.integers(1 << 30));
    ideal!(#x[0] = plain, #x[i + 1] = (#x[i] + #k + c[i])^3 for i in 0..8, #x[8] + #k = secret)
}

ring!(Hash = Fp<P>[u[0..5], v[0..5], w]);

/// An input of five rounds of Anemoi whose first word is zero, before and after. The degree is 3,125.
fn anemoi(random: &mut Random) -> Ideal<Hash> {
    let (mut state, mut system): ([Hash; 2], _) = ([poly!(0), poly!(#w)], Vec::new());
    for r in 0..5 {
        let ([a, b], [c, d]) = (state, random.integers(1 << 30));
        let (x, y): (Hash, Hash) = (poly!(2 * a + b + c), poly!(a + b + d));
        system.extend([poly!((y - #v[r])^3 + 7 * y^2 - x), poly!((y - #v[r])^3 + 7 * #v[r]^2 + 11 - #u[r])]);
        state = [poly!(#u[r]), poly!(#v[r])];
    }
    system.into_iter().chain([poly!(#u[4])]).collect()
}

ring!(Lagrange = Q[m, x, y, z]);

/// The critical points of the distance from a point to a quartic surface, whose coefficients have 16 digits.
fn nearest_point(random: &mut Random) -> Ideal<Lagrange> {
    let (c, p) = (random.integers::<125>(10i64.pow(16)), random.integers::<3>(100));
    let f: Lagrange =
        poly!(sum(c[25 * i + 5 * j + k] * #x^i * #y^j * #z^k for i in 0..5 for j in 0..5 - i for k in 0..5 - i - j));
    let slope = [f.diff(label!(x)), f.diff(label!(y)), f.diff(label!(z))];
    ideal!(f, #x - p[0] = #m * slope[0], #y - p[1] = #m * slope[1], #z - p[2] = #m * slope[2])
}

ring!(Surface = Q[s, t, x[0..3]]);

/// A patch of degrees 2 and 3. Eliminating `s` and `t` leaves a surface of degree 12.
fn patch(random: &mut Random) -> Ideal<Surface> {
    let c = random.integers::<36>(100);
    ideal!(#x[k] = sum(c[12 * k + 4 * i + j] * #s^i * #t^j for i in 0..3 for j in 0..4) for k in 0..3)
}

ring!(Plane = Q[t, x, y]);

/// A rational curve of degree 20. Eliminating `t` leaves its equation.
fn curve(random: &mut Random) -> Ideal<Plane> {
    let [f, g, h]: [Plane; 3] =
        [(); 3].map(|()| random.integers::<21>(100)).map(|c| poly!(sum(c[i] * #t^i for i in 0..21)));
    ideal!(#x * h = f, #y * h = g)
}

ring!(Tables = Fp<P>[u[0..6], v[0..6], w[0..9], x[0..18]]);

/// Tables of 2 x 3 x 3 counts with fixed margins. Eliminating the 21 margins leaves their Markov moves.
fn markov() -> Ideal<Tables> {
    ideal!(#x[9 * i + 3 * j + k] = #u[3 * i + j] * #v[3 * i + k] * #w[3 * j + k] for i in 0..2 for j in 0..3 for k in 0..3)
}
