//! Characters, text and bytes in their notations.

use super::number::{integer, typed_integer};
use super::{Notation, json_items, range_syntax::range_advice};
use crate::error::{Result, quoted};
use crate::{input::Cell, model::IntegerType};
use base64::engine::{DecodePaddingMode, Engine, GeneralPurpose, GeneralPurposeConfig};

/// The bytes of a JSON list such as `[0, 42]`.
pub fn listed_bytes<'a>(cell: Cell, buffer: &'a mut Vec<u8>) -> Result<&'a [u8]> {
    let byte_type = IntegerType::named("u8").expect("it is an integer type");
    buffer.clear();
    json_items(cell, &mut |item| {
        let byte = typed_integer(byte_type, &item.lossy(), 10)?;
        buffer.push(byte.bits() as u8);
        Ok(())
    })?;
    Ok(buffer)
}

/// Digits in pairs, as in `002a`, `00:2A`, `0x00,0x2A` and `\x00\x2a`. One that stands apart is a byte.
pub fn hex_bytes<'a>(text: &str, buffer: &'a mut Vec<u8>) -> Result<&'a [u8]> {
    let braced = text.strip_prefix(['{', '[']);
    let inner = braced.and_then(|rest| rest.strip_suffix(['}', ']']));
    let groups = inner.unwrap_or(text).split([' ', ':', '-', ',']);
    let groups = groups.flat_map(|group| group.split("\\x"));
    let groups = groups.filter(|group| !group.is_empty());
    let has_several = groups.clone().nth(1).is_some();
    buffer.clear();
    for group in groups {
        let ([b'0', b'x' | b'X', digits @ ..] | digits) = group.as_bytes();
        let is_paired = digits.len() % 2 == 0 || (has_several && digits.len() == 1);
        bail!(if !is_paired || !digits.iter().all(u8::is_ascii_hexdigit);
            "{} is not bytes in hexadecimal", quoted(text); "write two digits for each byte");
        let append =
            |byte: u8, &digit: &u8| (byte << 4) | char::from(digit).to_digit(16).unwrap_or(0) as u8;
        buffer.extend(digits.chunks(2).map(|pair| pair.iter().fold(0, append)));
    }
    Ok(buffer)
}

/// In either alphabet of RFC 4648, with or without padding.
pub fn base_64<'a>(text: &str, buffer: &'a mut Vec<u8>) -> Result<&'a [u8]> {
    const CONFIG: GeneralPurposeConfig =
        GeneralPurposeConfig::new().with_decode_padding_mode(DecodePaddingMode::Indifferent);
    static STANDARD: GeneralPurpose = GeneralPurpose::new(&base64::alphabet::STANDARD, CONFIG);
    static URL_SAFE: GeneralPurpose = GeneralPurpose::new(&base64::alphabet::URL_SAFE, CONFIG);
    buffer.clear();
    let decoded = match text.contains(['-', '_']) {
        true => URL_SAFE.decode_vec(text, buffer),
        false => STANDARD.decode_vec(text, buffer),
    };
    decoded.map_err(|cause| error!("{} is not bytes in base 64: {cause}", quoted(text)))?;
    Ok(buffer)
}

/// The text that code points such as `0041 0301` spell.
pub fn code_points<'a>(text: &str, buffer: &'a mut Vec<u8>) -> Result<&'a str> {
    buffer.clear();
    for word in text.split_whitespace() {
        let c = character(word, Notation::Hex, 16)?;
        buffer.extend(c.encode_utf8(&mut [0; 4]).as_bytes());
    }
    Ok(std::str::from_utf8(buffer).expect("only chars were pushed"))
}

/// A character itself, or its code point: after a prefix, or in `radix` if the notation is hexadecimal.
pub fn character(text: &str, notation: Notation, radix: u32) -> Result<char> {
    let code_point = |text: &str| u32::try_from(integer(text, radix).ok()?.bits()).ok();
    let refuse = |cause: &str, usual: &str| {
        let is_code = |word: &str| code_point(word).is_some();
        let is_literal = |end: &str| notation == Notation::Plain && end.chars().count() == 1;
        let is_sequence = text.contains(' ') && text.split_whitespace().all(is_code);
        let sequence = "for several code points, give the column the type hex:str or list:hex:char";
        let range =
            range_advice(text, "char", is_literal).or(range_advice(text, "hex:char", is_code));
        let help = range.as_deref().or(is_sequence.then_some(sequence));
        error!("{} is not {cause}", quoted(text); "{}", help.unwrap_or(usual))
    };
    if notation == Notation::Plain && !text.starts_with("U+") && !text.starts_with("0x") {
        let help = "give the column the type str, list:char, or hex:char if it holds code points";
        return text.parse().map_err(|_| refuse("one character", help));
    }
    let help = "a char is at most 10FFFF and no surrogate; the type hex:u32 holds those too";
    let c = code_point(text).and_then(char::from_u32);
    c.ok_or_else(|| refuse("the code point of a char", help))
}
