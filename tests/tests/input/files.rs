//! Files as editors and other programs save them.

use algebra::dynamic::Ideal;

use crate::{assert_refused, polynomials, system};

const CLEAN: &str = "x,y\n101\nx^2 + 3*y,\nx*y + 100";

#[track_caller]
fn assert_clean(file: impl AsRef<[u8]>) {
    assert_eq!(Ideal::from_bytes(file.as_ref()).map(|ideal| ideal.to_string()).as_deref(), Ok(CLEAN));
}

#[test]
fn layout_changes_nothing() {
    for file in [
        "x,y\n101\nx^2+3*y,\nx*y-1\n",
        "x,y\r\n101\r\nx^2+3*y,\r\nx*y-1\r\n\u{1a}",
        "x,y\r101\rx^2+3*y,\rx*y-1",
        "\u{feff}x,y\n101\nx^2+3*y,x*y-1",
        "\n\n x , y \n\n\t101\t\n\nx^2\n  + 3\n*y\n,\n\nx*y\n- 1\n\n",
        "x,\u{a0}y\u{a0}\n101\u{a0}\nx^2\u{a0}+\u{a0}3*y,\nx*y-1",
        "x,y,\n101,\nx^2+3*y,\nx*y-1,,\n",
        "x,y\n101\n,x^2+3*y,,\n,\nx*y-1",
        "x,\ny\n101\nx^2+3*y,\nx*y-1",
        "x y\n101\nx^2+3*y,\nx*y-1",
        "# title\n#x, y and more\nx,y # names\n#p\n101 #y\n#first\nx^2 + # square, z\n3*y, #note\n# x,\nx*y-1 ## #x",
        "x,y\n101\n#x^2 + 3 * #y, #first equation\n#x * #y - 1 # second",
        "x,y\n101\n#xylophone\nx^2 + #note\n3*y,\n#z^2 - 1,\nx*y-1 # end\u{2028}",
    ] {
        assert_clean(file);
    }
}

#[test]
fn encodings_change_nothing() {
    let text = "# Gröbner 基底 𝔽\r\nx,y\r\n101\r\nx² + 3·y,\r\nx×y − 1\r\n";
    for mark in ["", "\u{feff}"] {
        let text = format!("{mark}{text}");
        assert_clean(&text);
        assert_clean(Vec::from_iter(text.encode_utf16().flat_map(u16::to_le_bytes)));
        assert_clean(Vec::from_iter(text.encode_utf16().flat_map(u16::to_be_bytes)));
    }
    assert_clean(b"# Gr\xf6bner\x85 1\nx,y\n101\nx\xb2\xa0+ 3\xb7y,\nx\xd7y \x96 1");
    // UTF-8 and Latin-1 in one line.
    assert_clean(["x,y\n101\nx² + 3y,\nx·y − 1 # ".as_bytes(), b"caf\xe9"].concat());
}

#[test]
fn damage_is_refused_at_its_place() {
    let mut cut = Vec::from_iter("\u{feff}x\n0\nx - 12".encode_utf16().flat_map(u16::to_le_bytes));
    cut.pop();
    assert_refused(cut, (3, 6), "damaged");
    assert_refused("x\n0\nx - 1\0", (3, 6), "damaged");
    assert_refused("\u{feff}x,x\n0\nx", (1, 3), "twice");
}

#[test]
fn commas_between_digits_separate_where_programs_write_them() {
    assert_eq!(polynomials(system("x-1,2*y-3,4*z")), "x - 1, 2*y - 3, 4*z");
    assert_eq!(polynomials(system("z,\nx - 1,5*y, z")), "z, x - 1, 5*y, z");
    assert_eq!(polynomials(system("x^2,3*y-1/2,5*z,\nx-1,0,\ny")), "x^2, 3*y - 1/2, 5*z, x - 1, 0, y");
    assert_eq!(polynomials(system("x=0,2y=1,3z=x")), "x, 2*y - 1, -x + 3*z");
    assert_eq!(polynomials("x\n2\nx+1,2*x+1"), "x + 1, 1");
    assert_eq!(polynomials(system("x - 1, 5,\n0,\n7")), "x - 1, 5, 0, 7");
}

#[test]
fn a_file_may_have_no_polynomial() {
    assert_eq!(polynomials("x\n18446744073709551557 # the greatest prime\n# none"), "");
}
