//! Lines that end in LF, CRLF or CR.

/// Each line with its offset. There is an empty one inside each CRLF.
pub fn lines(bytes: &[u8]) -> impl Iterator<Item = (usize, &[u8])> {
    let offset_of = |line: &[u8]| line.as_ptr().addr() - bytes.as_ptr().addr();
    bytes
        .split(is_line_end)
        .map(move |line| (offset_of(line), line))
}

/// The number that an editor gives to the line in which `offset` lies.
pub fn line_at(bytes: &[u8], offset: usize) -> usize {
    let above = &bytes[..offset];
    let pairs = above.windows(2).filter(|pair| pair == b"\r\n").count();
    1 + above.iter().filter(|byte| is_line_end(byte)).count() - pairs
}

pub fn is_line_end(byte: &u8) -> bool {
    matches!(byte, b'\r' | b'\n')
}
