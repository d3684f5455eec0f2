//! The link to a calculation, and that link as a QR code.

use raceway::key;
use raceway_store::sessions::work;

use std::fmt::Write;

use qrcodegen::{QrCode, QrCodeEcc, QrSegment, Version};

use crate::address::LONGEST_LINK;
use crate::drawing::{Drawing, Pen};
use crate::{Address, Block, Context, Tab, Tone};

/// A label gets dirty, so a short link has more error correction. Version 25 has 117 squares a side, about the most
/// that can be read from 40 mm of office print.
const SIZES: [(QrCodeEcc, u8); 2] = [(QrCodeEcc::Medium, 12), (QrCodeEcc::Low, 25)];
/// The blank squares that a reader needs around a code.
const MARGIN: i32 = 4;

fn link(cx: &Context, designation: &str, is_wanted: fn(&str) -> bool) -> String {
    let inputs = work(&cx.inputs_with_row(designation)).filter(|(key, _)| is_wanted(key)).collect();
    cx.library.site.clone() + &Address::bearing(designation, Tab::Summary, inputs).link()
}

/// With all inputs and measurements, but not the session's name or notes. None if it is too long to be opened.
pub(super) fn share_link(cx: &Context, designation: &str) -> Option<String> {
    Some(link(cx, designation, |_| true)).filter(|link| link.len() <= LONGEST_LINK)
}

pub(super) fn qr_code(cx: &Context, designation: &str) -> Block {
    // Mounting records pile up over the years, and no calculation needs them or the fitter's name.
    let link = link(cx, designation, |key| !key.starts_with("record.") && !matches!(key, "fitter" | "mounted_on"));
    let segments = [QrSegment::make_bytes(link.as_bytes())];
    let encode = |&(correction, largest)| {
        QrCode::encode_segments_advanced(&segments, correction, Version::MIN, Version::new(largest), None, true).ok()
    };
    let Some(code) = SIZES.iter().find_map(encode) else {
        return Block::notice(Tone::Note, cx.text(key!("report.too_long_for_code")));
    };
    let mut squares = String::new();
    for (x, y) in (0..code.size()).flat_map(|y| (0..code.size()).map(move |x| (x, y))) {
        if code.get_module(x, y) {
            let _ = write!(squares, "M{} {}h1v1h-1z", x + MARGIN, y + MARGIN);
        }
    }
    let side = f64::from(code.size() + 2 * MARGIN);
    let mut drawing = Drawing::new(cx.text(key!("report.scan")), side, side);
    drawing.rectangle(Pen("code-paper"), (0.0, 0.0), (side, side));
    drawing.path(Pen("code-ink"), &squares);
    Block::Drawing(drawing)
}
