//! A sort that can be stopped.

use std::cmp::Ordering;

use super::Run;
use crate::control::error::Result;

/// So many items sort in some milliseconds.
const AT_ONCE: usize = 1 << 15;

/// Sorts unstably, with a look at the limits after each linear pass.
pub fn sort_within<T>(items: &mut [T], compare: &impl Fn(&T, &T) -> Ordering, run: &Run) -> Result<()> {
    if items.len() <= AT_ONCE {
        items.sort_unstable_by(compare);
        return Ok(());
    }
    run.check()?;
    let (lesser, _, greater) = items.select_nth_unstable_by(items.len() / 2, compare);
    sort_within(lesser, compare, run)?;
    sort_within(greater, compare, run)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::control::error::Error;
    use crate::control::{CancelToken, Options};

    #[test]
    fn a_long_list_is_sorted_unless_the_sort_is_cancelled() {
        let mut items: Vec<u64> = (0..100_003).map(|item| item * 7919 % 100_003).collect();
        let token = CancelToken::new();
        let options = Options::new().cancel_token(&token);
        let run = Run::new(&options);
        sort_within(&mut items, &u64::cmp, &run).unwrap();
        assert!(items.iter().copied().eq(0..100_003));
        let cancelling = |a: &u64, b: &u64| {
            token.cancel();
            b.cmp(a)
        };
        assert_eq!(sort_within(&mut items, &cancelling, &run), Err(Error::Cancelled));
    }
}
