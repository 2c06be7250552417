//! Messages that are put together at compile time, where there is no `format!`.

pub struct Objection {
    bytes: [u8; 400],
    length: usize,
}

impl Objection {
    pub const EMPTY: Self = Self { bytes: [0; 400], length: 0 };

    /// Appends a text, unless it is too long for the room that is left.
    pub const fn text(mut self, text: &str) -> Self {
        if let Some((room, _)) = self.bytes.split_at_mut(self.length).1.split_at_mut_checked(text.len()) {
            room.copy_from_slice(text.as_bytes());
            self.length += text.len();
        }
        self
    }

    pub const fn number(mut self, number: u64) -> Self {
        if number >= 10 {
            self = self.number(number / 10);
        }
        self.text("0123456789".split_at((number % 10) as usize).1.split_at(1).0)
    }

    pub const fn count(self, count: usize, noun: &str) -> Self {
        self.number(count as u64).text(" ").text(noun).text(if count == 1 { "" } else { "s" })
    }

    #[track_caller]
    pub const fn raise(&self) -> ! {
        if let Ok(text) = str::from_utf8(self.bytes.split_at(self.length).0) {
            panic!("{}", text);
        }
        unreachable!();
    }
}
