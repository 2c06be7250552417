//! What a text may cost. Each allowance grows with the text, so that a short text cannot ask for much.

use super::Fault;

/// The word operations that any text may spend, and how many more each of its bytes earns.
const BASE_WORK: u64 = 500_000_000;
const WORK_PER_BYTE: u64 = 2_000;

/// The bytes that the terms of any text may fill, and how many more each of its bytes earns.
const BASE_ROOM: u64 = 512 << 20;
const ROOM_PER_BYTE: u64 = 128;

pub struct Budget {
    /// The word operations that are left.
    work: u64,
    /// The most that one product of sums may take. The rest of a long text does not pay for one explosion in it.
    expansion: u64,
    /// The bytes that are left.
    room: u64,
}

impl Budget {
    pub const UNLIMITED: Self = Self { work: u64::MAX, expansion: u64::MAX, room: u64::MAX };

    pub fn for_text(bytes: usize) -> Self {
        let bytes = bytes as u64;
        Self { work: BASE_WORK + WORK_PER_BYTE * bytes, expansion: BASE_WORK, room: BASE_ROOM + ROOM_PER_BYTE * bytes }
    }

    pub fn spend(&mut self, work: u64) -> Result<(), Fault> {
        self.work = self.work.checked_sub(work).ok_or(Fault::TooLarge)?;
        Ok(())
    }

    /// Refuses arithmetic on coefficients whose exponents might pass their limit, where it would panic. The test is
    /// coarse, so the macros, which may panic, are spared it.
    pub fn check_share(&self, share: u64) -> Result<(), Fault> {
        if share >> 32 > 0 && self.expansion < u64::MAX { Err(Fault::CoefficientExponent) } else { Ok(()) }
    }

    pub fn allows_expansion(&self, work: u64) -> bool {
        work <= self.work.min(self.expansion)
    }

    pub fn occupy(&mut self, bytes: u64) -> Result<(), Fault> {
        self.room = self.room.checked_sub(bytes).ok_or(Fault::TooManyTerms)?;
        Ok(())
    }

    pub fn release(&mut self, bytes: u64) {
        self.room = self.room.saturating_add(bytes);
    }
}
