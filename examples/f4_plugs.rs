//! F4 with a matrix and a selection strategy that are written outside the library.
//!
//! Run it with `cargo run --example f4_plugs`.

use std::collections::BTreeMap;

use algebra::algorithm::{CriticalPair, MacaulayRows, Matrix, Row, SelectionStrategy};
use algebra::prelude::*;
use algebra::{Error, Run};

/// Keeps a row as a tree from columns to values, and reduces the shortest rows first.
struct TreeMatrix;

impl Matrix for TreeMatrix {
    fn echelon<F: Field>(&self, mut rows: MacaulayRows<F>, run: &mut Run<'_>) -> Result<Vec<Row<F>>, Error> {
        let mut pivots: BTreeMap<usize, Row<F>> = rows.reducers.into_iter().map(|row| (row[0].0, row)).collect();
        rows.pending.sort_by_key(Vec::len);
        for row in rows.pending {
            let mut rest = BTreeMap::from_iter(row);
            let mut reduced = Row::new();
            while let Some((column, value)) = rest.pop_first() {
                run.check()?;
                match pivots.get(&column) {
                    _ if value.is_zero() => {}
                    None => reduced.push((column, value)),
                    Some(pivot) => {
                        let factor = value / &pivot[0].1;
                        for (other, entry) in &pivot[1..] {
                            *rest.entry(*other).or_insert_with(F::zero) -= &factor.mul_ref(entry);
                        }
                    }
                }
            }
            if let Some(&(column, _)) = reduced.first() {
                pivots.insert(column, reduced);
            }
        }
        Ok(pivots.into_values().collect())
    }
}

/// Takes the pairs of several degrees in each round, for fewer and larger matrices.
struct Bands {
    width: u64,
}

impl SelectionStrategy for Bands {
    type Weight = u64;

    fn weight(&self, pair: &CriticalPair<'_>) -> u64 {
        pair.lcm().degree() / self.width
    }
}

ring!(R = Q[w, x, y, z]);

fn main() {
    let cyclic: Ideal<R> = ideal!(
        #w + #x + #y + #z,
        #w * #x + #x * #y + #y * #z + #z * #w,
        #w * #x * #y + #x * #y * #z + #y * #z * #w + #z * #w * #x,
        #w * #x * #y * #z - 1
    );
    let expected = cyclic.groebner_basis();
    println!("{expected}");
    for width in [1, 2, 4] {
        let basis = cyclic.groebner_basis_with(F4::default().matrix(TreeMatrix).strategy(Bands { width }));
        assert_eq!(basis, expected);
        let counts = basis.statistics();
        let (rows, columns) = counts.largest_matrix;
        println!("bands of {width}: {} pairs in {} matrices, up to {rows} x {columns}", counts.pairs, counts.matrices);
    }
}
