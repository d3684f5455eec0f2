//! Where a row comes from.

use crate::codes;

codes! {
    /// A maker that Raceway knows by name. The code is the name as the maker writes it.
    pub enum Maker {
        Skf = "SKF",
        Timken = "Timken",
        Fag = "FAG",
        Nsk = "NSK",
        Ntn = "NTN",
        Ina = "INA",
        Schaeffler = "Schaeffler",
        Koyo = "Koyo",
        Jtekt = "JTEKT",
        Nachi = "Nachi",
        Snr = "SNR",
        Nke = "NKE",
        Zkl = "ZKL",
        Flt = "FLT",
        Rhp = "RHP",
        Zvl = "ZVL",
        Urb = "URB",
        Ezo = "EZO",
        Nmb = "NMB",
    }
}

codes! {
    /// What a row's `source` names before its colon. The code begins with the publisher.
    pub enum Publication {
        TimkenPolish = "timken-pl",
        TimkenGerman = "timken-de",
        SkfTapered = "skf-tapered",
        SkfSelfAligning = "skf-self-aligning",
        Iso15 = "iso-15",
        Iso104 = "iso-104",
    }
}

/// Whether a source is that of a maker's row of the first release. The names that opened such a row always will.
pub fn is_of_first_release(source: &str) -> bool {
    ["timken-pl: ", "skf-tapered: ", "skf-self-aligning: "].iter().any(|start| source.starts_with(start))
}

codes! {
    pub enum CorrectionReason in "correction" {
        Misprint = "misprint",
        OtherEdition = "other_edition",
        ScanFault = "scan_fault",
        SiblingRow = "sibling_row",
        Impossible = "impossible",
        Unit = "unit",
        Rebuilt = "rebuilt",
    }
}
