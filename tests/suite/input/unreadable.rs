//! Bytes that are not text are refused, by their line if a row is at fault.

use crate::common::{SAMPLE_1, refusal, utf16};

#[test]
fn binary_data_and_other_encodings_are_not_text() {
    let marked = utf16(SAMPLE_1, u16::to_le_bytes);
    let utf32 = format!("\u{FEFF}{SAMPLE_1}")
        .chars()
        .flat_map(|c| (c as u32).to_le_bytes())
        .collect::<Vec<u8>>();
    for input in [
        &b"\x89PNG\r\n\x1A\n\0\0\0\rIHDR"[..],
        b"\"1\",\"2\",\"3\"\nCopy\n1\xA00\xA00\n",
        b"\xC0\xC1\xF5",
        b"\xF5\x01\n1 0 0\n",
        b"2 1 0\n1\xA02\xA05\n",
        &marked[2..],
        &marked[..marked.len() - 1],
        &utf32,
    ] {
        assert!(refusal(input).contains("not readable text"), "{input:?}");
    }
}

#[test]
fn row_that_is_not_text_is_named() {
    for (input, line) in [
        (&b"3 3 10\n1 2 20\n2 3 30\n1 3\xA045\n"[..], 4),
        (b"3 3 10\n1\x81\x402 20\n2 3 30\n1 3 45\n", 2),
        (b"3 3 10\n1 2 20\n2 3 3\xFF0\n1 3 45\n", 3),
        (b"caf\xE9\r\n\r\n3 3 10\r1 2 20\xA0\r2 3 30\xA0\r", 4),
        (b"Copy\n\x93\xFC\x97\xCD 1 0 0\n", 2),
    ] {
        let opening = format!("line {line}: the input is not readable text; ");
        assert!(refusal(input).starts_with(&opening), "{input:?}");
    }
}

#[test]
fn nul_or_broken_utf16_is_a_fault_of_the_whole_file() {
    for input in [&b"1 0 0\n\0"[..], b"\xFF\xFE\x00\xD8"] {
        assert!(refusal(input).starts_with("the input is not readable text; "));
    }
}

/// Were the first row skipped, the second would pass for a whole game.
#[test]
fn first_row_in_a_legacy_encoding_is_not_taken_for_a_title() {
    for row in [
        &b"\x82\x51 1 0"[..],
        b"\xA3\xB2 1 0",
        b"\x81\x402 1 0",
        b"\xA02 1 0",
        b"+\x82\x51 1 0",
        b"\x81\x7B2 1 0",
        b"\xA1\xDC\xA3\xB2 1 0",
    ] {
        assert!(refusal([row, b"\n1 0 0\n"].concat()).contains("not readable text"));
    }
}
