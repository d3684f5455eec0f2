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
