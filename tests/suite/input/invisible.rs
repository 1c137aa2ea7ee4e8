//! A file with the invisible characters in `MARKS` fares as its twin without them, unless one stands
//! between two digits. No others are dropped. Numbers are read as stored, however a screen orders them.

use crate::common::{SAMPLE_1, assert_sample_1, full_width, refusal, run, seeded};
use proptest::prelude::*;
use proptest::sample::{Index, select};

const MARKS: [char; 15] = [
    '\u{200B}', '\u{200C}', '\u{200D}', '\u{200E}', '\u{200F}', '\u{202A}', '\u{202B}', '\u{202C}',
    '\u{202D}', '\u{2060}', '\u{2066}', '\u{2067}', '\u{2068}', '\u{2069}', '\u{FEFF}',
];

#[test]
fn copied_number_is_read() {
    assert_sample_1(SAMPLE_1.replace("45", "\u{202D}45\u{202C}"));
}

#[test]
fn every_mark_is_dropped_at_either_end_of_a_number_or_cell() {
    let marked = "~3~ ~~3 10~\n~\n~1~,~2~, ~20\n~\"~2~\"~;\"3\";~\"30\";~\n1 ~ 3 ~+４５~\n";
    for mark in MARKS {
        let input = marked.replace('~', &mark.to_string());
        assert_eq!(run(&[], input).quiet_output(), "35\n", "{mark:?}");
    }
}

#[test]
fn invisible_characters_do_not_make_the_first_row_a_title() {
    assert_sample_1(format!("\u{FEFF}\u{FEFF}{SAMPLE_1}"));
    assert_sample_1(format!("\u{200B}{SAMPLE_1}\u{200B}"));
}

#[test]
fn mark_does_not_make_a_further_row_text() {
    let twin = refusal(format!("{SAMPLE_1}1 3 99\n"));
    assert_eq!(refusal(format!("{SAMPLE_1}\u{202A}1 3 99\n")), twin);

    let below_text = refusal(format!("{SAMPLE_1}Output\n1 \u{2066}3\u{2069} 99\n"));
    assert!(below_text.starts_with("line 6: the row "));

    let with_stray_byte = [SAMPLE_1.as_bytes(), "\u{202A}1 3".as_bytes(), b"\xA099\n"];
    assert!(refusal(with_stray_byte.concat()).starts_with("line 5: the input is not readable"));
}

#[test]
fn mark_between_two_digits_is_refused() {
    let single = MARKS.map(|mark| format!("4{mark}5"));
    let others = ["4\u{202C}\u{202D}5".into(), full_width("4\u{202C}5")];
    for word in single.iter().chain(&others) {
        let message = refusal(SAMPLE_1.replace("45", word));
        assert!(
            message.starts_with(r#"line 4: C of edge 3 is "4\u{"#),
            "{message}"
        );
    }
}

#[test]
fn mark_that_reverses_digits_is_refused() {
    for (input, line) in [
        (SAMPLE_1.replace("45", "\u{202E}45\u{202C}"), 4),
        (format!("\u{202E}{SAMPLE_1}"), 1),
        (format!("{SAMPLE_1}\u{202E}1 3 99\n"), 5),
    ] {
        let message = refusal(input);
        assert!(message.starts_with(&format!("line {line}: ")), "{message}");
        assert!(message.contains(r"\u{202e}"), "{message}");
    }
}

#[test]
fn unlisted_invisible_character_is_refused_in_a_row() {
    for mark in ['\u{61C}', '\u{2063}'] {
        let message = refusal(SAMPLE_1.replace("45", &format!("{mark}45")));
        assert!(message.starts_with("line 4: C of edge 3 is "), "{message}");
    }
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn marked_file_fares_as_its_twin(
        above in select(&["", "Sample 1\n", "x13 4 9\n", "On 3-4-19\n", "\"1\",\"2\",\"3\"\n"][..]),
        gap in select(&[" ", ",", "; "][..]),
        below in select(&["", "-1\n", "1 3 99\n", "Output\n35\n", "---\n1,3,99\n"][..]),
        marks in prop::collection::vec((any::<Index>(), select(&MARKS[..])), 1..20),
    ) {
        let twin = [above, &SAMPLE_1.replace(' ', gap), below].concat();
        let is_digit = |place: usize| twin.as_bytes().get(place).is_some_and(u8::is_ascii_digit);
        let mut pieces: Vec<String> = twin.chars().map(String::from).collect();
        for (place, mark) in marks {
            let place = place.index(pieces.len());
            if !(is_digit(place) && is_digit(place + 1)) {
                pieces[place].push(mark);
            }
        }
        let (marked, plain) = (run(&[], pieces.concat()), run(&[], &twin));
        prop_assert_eq!((marked.status, marked.stdout), (plain.status, plain.stdout));
    }
}
