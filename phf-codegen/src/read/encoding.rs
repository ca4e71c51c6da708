//! Turns a file's bytes into UTF-8 without a byte-order mark.

use super::fault::{Fault, Notes, Topic, not_utf_8};
use super::request::Request;
use encoding_rs::{Decoder, DecoderResult, Encoding, UTF_8, UTF_16BE, UTF_16LE};

const UTF_8_BOM: &[u8] = b"\xef\xbb\xbf";

/// Files that are given by mistake: how each starts, what it is, and what to do.
const NOT_TEXT: &[(&[u8], &str, &str)] = &[
    (
        b"PK\x03\x04",
        "a zip archive or a workbook",
        "export the sheet as CSV",
    ),
    (
        b"\xd0\xcf\x11\xe0",
        "an Excel workbook",
        "export the sheet as CSV",
    ),
    (
        b"\x89PMAP\r\n\x1a",
        "a table file, not a key file",
        "`perfect-map dump` prints its entries",
    ),
    (b"\x1f\x8b\x08", "compressed with gzip", "unpack it first"),
    (b"\xff\xfe\0\0", "in UTF-32", "save it as UTF-8"),
    (b"\0\0\xfe\xff", "in UTF-32", "save it as UTF-8"),
];

/// Decodes `text` in place. After a fault it holds enough to show the place.
pub(super) fn decode(
    text: &mut Vec<u8>,
    request: &Request,
    notes: &mut Notes,
) -> Result<(), Fault> {
    let encoding = detect(text, request, notes)?;
    if encoding != UTF_8 {
        let raw = std::mem::take(text);
        let mut decoder = encoding.new_decoder_without_bom_handling();
        transcode(&mut decoder, &raw, true, text).map_err(|fault| fault.at(text.len()))?;
    }
    drop_marks(text);
    check_utf_8(text, request)
}

/// Removes the byte-order marks that open decoded `text`.
pub(super) fn drop_marks(text: &mut Vec<u8>) {
    let marks = text
        .chunks(UTF_8_BOM.len())
        .take_while(|&start| start == UTF_8_BOM)
        .count();
    text.drain(..marks * UTF_8_BOM.len());
}

pub(super) fn check_utf_8(text: &[u8], request: &Request) -> Result<(), Fault> {
    match std::str::from_utf8(text) {
        Err(error) if !request.admits_bytes() => Err(not_utf_8().at(error.valid_up_to())),
        _ => Ok(()),
    }
}

/// The encoding of a file that starts with `text`.
pub(super) fn detect(
    text: &[u8],
    request: &Request,
    notes: &mut Notes,
) -> Result<&'static Encoding, Fault> {
    let mistaken = NOT_TEXT.iter().find(|(start, ..)| text.starts_with(start));
    if let (Some((_, what, fix)), None) = (mistaken, request.encoding) {
        return Err(Fault::new(format!("the file is {what}")).help(*fix));
    }
    let marked = Encoding::for_bom(text).map(|(encoding, _)| encoding);
    Ok(match request.encoding {
        // Bytes that only look like the mark of UTF-16 need a way in.
        Some(given) if given == UTF_8 && request.admits_bytes() => UTF_8,
        given => marked
            .or(given)
            .or_else(|| unmarked_utf_16(text, notes))
            .unwrap_or(UTF_8),
    })
}

/// Recognises UTF-16 by its line ends, or in a single line by its zero bytes.
fn unmarked_utf_16(text: &[u8], notes: &mut Notes) -> Option<&'static Encoding> {
    let sample = &text[..text.len().min(4096)];
    let fits = |unit: fn([u8; 2]) -> u16| {
        let units = || sample.chunks_exact(2).map(|pair| unit([pair[0], pair[1]]));
        let line_feeds = sample.iter().filter(|&&byte| byte == b'\n').count();
        let wide_line_feeds = units().filter(|&unit| unit == 0x0a).count();
        let evident = match line_feeds {
            0 => units().all(|unit| unit < 0x100),
            // Text that also reads as UTF-8 must leave no doubt.
            _ if wide_line_feeds > 0 && std::str::from_utf8(text).is_ok() => {
                wide_line_feeds == line_feeds
            }
            _ => 2 * wide_line_feeds > line_feeds,
        };
        evident && units().all(|unit| unit >= 0x09)
    };
    let encoding = match text.len() >= 4 && text.len() % 2 == 0 {
        true if fits(u16::from_le_bytes) => UTF_16LE,
        true if fits(u16::from_be_bytes) => UTF_16BE,
        _ => return None,
    };
    notes.add(Topic::Encoding, || {
        Fault::new(format!("assumed the encoding {}", encoding.name()))
            .at(0)
            .help("--encoding settles it")
    });
    Some(encoding)
}

/// Appends `raw` to `text` as UTF-8, up to the first fault. `is_last` says that the file ends there.
pub(super) fn transcode(
    decoder: &mut Decoder,
    mut raw: &[u8],
    is_last: bool,
    text: &mut Vec<u8>,
) -> Result<(), Fault> {
    let mut buffer = vec![0; 1 << 16];
    loop {
        let (result, read, written) =
            decoder.decode_to_utf8_without_replacement(raw, &mut buffer, is_last);
        text.extend_from_slice(&buffer[..written]);
        raw = &raw[read..];
        match result {
            DecoderResult::InputEmpty => return Ok(()),
            DecoderResult::OutputFull => {}
            DecoderResult::Malformed(..) => {
                let fault = Fault::new(format!("this text is not {}", decoder.encoding().name()));
                return Err(fault.help("name the file's encoding with --encoding"));
            }
        }
    }
}
