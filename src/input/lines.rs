//! Lines that end in LF, CRLF or CR.

/// There is an empty one inside each CRLF.
pub fn lines(bytes: &[u8]) -> impl Iterator<Item = &[u8]> {
    bytes.split(|byte| matches!(byte, b'\r' | b'\n'))
}

/// All of `whole` that comes before `part`, which must be a slice of it.
pub fn before<'a>(whole: &'a [u8], part: &[u8]) -> &'a [u8] {
    &whole[..part.as_ptr().addr() - whole.as_ptr().addr()]
}

/// The number that an editor gives to the line of `whole` in which its slice `part` starts.
pub fn line_of<T: AsRef<[u8]> + ?Sized>(whole: &T, part: &T) -> usize {
    let above = before(whole.as_ref(), part.as_ref());
    lines(above).count() - above.windows(2).filter(|pair| pair == b"\r\n").count()
}
