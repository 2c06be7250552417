//! Any bytes give a system that prints and reads back, or a refusal of one short line.

#![no_main]

use algebra::dynamic::Ideal;

fn check(bytes: &[u8]) {
    match Ideal::from_bytes(bytes) {
        Ok(ideal) => {
            // Printing what a few bytes may expand to would take the whole run.
            if ideal.generators().iter().flat_map(|f| f.terms()).map(|t| 64 + t.1.numerator().bits()).sum::<u64>()
                > 20_000
            {
                return;
            }
            let printed = ideal.to_string();
            assert_eq!(printed.parse::<Ideal>().expect("a printed system reads back").to_string(), printed);
            for latex in ideal.generators().iter().map(|f| f.to_latex()) {
                assert_eq!(latex.matches('{').count(), latex.matches('}').count(), "{latex}");
            }
        }
        Err(error) => {
            let message = error.to_string();
            assert!(message.chars().count() < 500 && !message.contains(char::is_control), "{message}");
            assert!(error.line() + error.column() <= bytes.len() + 2, "{message}");
        }
    }
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    // Few random inputs would get past the header, so the first byte may choose one.
    let headers: [&[u8]; 4] = [b"", b"x,y,z[1]\n0\n", b"x,y,e\n7\n", b"x,y,y$,@x,x(y),e1(x)\n0\n"];
    if let [choice, rest @ ..] = bytes {
        check(&[headers[usize::from(*choice) % headers.len()], rest].concat());
    }
});
