//! Sorts the rows of an echelon form into blocks that share a support.

use std::iter::zip;

/// How many coefficients a block may store for each that is not zero, in eighths. A block's rows are hashed once and
/// eliminated together, but its padding brings columns that nothing needs: at 12 their number doubles.
const PADDING_EIGHTHS: usize = 9;

/// A shorter row is hashed faster than its group is looked up.
const SHORTEST_SHARED: usize = 8;

/// Rows that share a support.
pub struct Block {
    /// The free columns of the support, increasing.
    pub columns: Vec<u32>,
    pub rows: usize,
    non_zeros: usize,
    stored: usize,
}

/// Where a new row goes: its tail is the first `len` columns of a block.
#[derive(Clone, Copy)]
pub struct Placement {
    pub lead: u32,
    pub block: usize,
    pub len: usize,
}

impl Block {
    /// Groups rows, given by increasing lead with the increasing columns of their tails, out of `free` columns.
    ///
    /// Within a block, a row with a greater lead is never shorter.
    pub fn partition(rows: &mut dyn Iterator<Item = (u32, Vec<u32>)>, free: usize) -> (Vec<Block>, Vec<Placement>) {
        let mut blocks: Vec<Block> = Vec::new();
        // The last block to take each column: the likely homes of a row that has it.
        let mut owners = Vec::new();
        let mut homes = Vec::new();
        for (lead, columns) in rows {
            if columns.len() < SHORTEST_SHARED {
                homes.push((lead, blocks.len(), columns.last().copied()));
                blocks.push(Block::alone(columns));
                continue;
            }
            owners.resize(free, u32::MAX);
            let mut candidates: Vec<u32> =
                columns.iter().step_by(columns.len() / 6 + 1).map(|&c| owners[c as usize]).collect();
            candidates.sort_unstable();
            candidates.dedup();
            let fits = candidates
                .into_iter()
                .filter_map(|place| Some((blocks.get(place as usize)?.growth(&columns)?, place as usize)));
            let place = match fits.min() {
                Some((growth, place)) => {
                    blocks[place].absorb(&columns, growth);
                    place
                }
                None => {
                    blocks.push(Block::alone(columns.clone()));
                    blocks.len() - 1
                }
            };
            columns.iter().for_each(|&column| owners[column as usize] = place as u32);
            homes.push((lead, place, blocks[place].columns.last().copied()));
        }
        let placements = homes.into_iter().map(|(lead, block, last)| Placement {
            lead,
            block,
            len: blocks[block].columns.partition_point(|&column| Some(column) <= last),
        });
        let placements = placements.collect();
        (blocks, placements)
    }

    fn alone(columns: Vec<u32>) -> Self {
        Self { rows: 1, non_zeros: columns.len(), stored: columns.len(), columns }
    }

    /// A bound on how many more coefficients the block would store with this row, if that is few enough.
    fn growth(&self, columns: &[u32]) -> Option<usize> {
        if 8 * self.columns.len() > 2 * PADDING_EIGHTHS * columns.len() {
            return None;
        }
        let within = columns.partition_point(|column| Some(column) <= self.columns.last());
        let (between, beyond) = (within - common(&self.columns, &columns[..within]), columns.len() - within);
        let growth = between * self.rows + self.columns.len() + between + beyond;
        (8 * (self.stored + growth) <= PADDING_EIGHTHS * (self.non_zeros + columns.len())).then_some(growth)
    }

    fn absorb(&mut self, columns: &[u32], growth: usize) {
        if growth > self.columns.len() {
            let same = shared_prefix(&self.columns, columns);
            let mut rest = self.columns.split_off(same);
            rest.extend_from_slice(&columns[same..]);
            // A stable sort merges the two runs in one pass.
            rest.sort();
            rest.dedup();
            self.columns.append(&mut rest);
        }
        self.rows += 1;
        self.non_zeros += columns.len();
        self.stored += growth;
    }
}

/// How far two lists agree. The rows of a dense echelon form differ only near their ends.
fn shared_prefix(a: &[u32], b: &[u32]) -> usize {
    let same = 16 * zip(a.as_chunks::<16>().0, b.as_chunks::<16>().0).take_while(|(a, b)| a == b).count();
    same + zip(&a[same..], &b[same..]).take_while(|(a, b)| a == b).count()
}

/// How many members two increasing lists share.
fn common(a: &[u32], b: &[u32]) -> usize {
    let same = shared_prefix(a, b);
    let (mut i, mut j, mut count) = (same, same, same);
    while let (Some(a), Some(b)) = (a.get(i), b.get(j)) {
        count += usize::from(a == b);
        (i, j) = (i + usize::from(a <= b), j + usize::from(b <= a));
    }
    count
}
