//! What the parts of a designation mean.

mod makers;
mod meaning;
mod number;
mod suffix;
pub(crate) mod text;

use std::ops::Range;

pub use makers::MakersName;
pub use meaning::Meaning;
pub(crate) use number::{BasicNumber, coded_bore_mm};

use crate::bearing::{ClearanceClass, Pairing, Precision, Ribs, Sealing, Stabilisation, Variant};
use crate::{Bearing, BearingType, Code, Property, Unit, Value};
use text::Cleaned;

/// A name with the K of a tapered bore where Timken puts it, straight after the number: 22328KEJ.
pub fn with_taper(name: &str) -> String {
    let number = BasicNumber::of(name);
    let bore = number.size().1;
    let slash = usize::from(!bore.is_empty());
    let (number, suffixes) = name.split_at(name.len() - number.rest.len() + slash + bore.len());
    [number, "K", suffixes].concat()
}

/// A designation, taken apart. Any text can be read; what is not understood becomes a part that says so.
///
/// ```
/// use raceway::designation::Designation;
/// assert_eq!(Designation::read("skf 6205-2rs1 c3").bore_mm(), Some(25.0));
/// ```
#[derive(Clone, Debug)]
pub struct Designation {
    pub(crate) text: String,
    /// The basic number in one spelling, which all bearings of that number share: `61805`, `LM67048/LM67010`.
    pub(crate) stem: String,
    pub(crate) pieces: Vec<Piece>,
    /// Whether a seal code follows the number without a gap, so that it can be read in two ways.
    pub(crate) has_fused_seal: bool,
    pub(crate) maker: Option<crate::Maker>,
    kind: Option<BearingType>,
    bore_mm: Option<f64>,
}

/// One meaning of a stretch of a designation's text. A code that stands for several has a piece for each.
#[derive(Clone, Debug)]
pub(crate) struct Piece {
    pub at: Range<usize>,
    pub meaning: Meaning,
    pub value: &'static str,
    /// The code as its table spells it; for a foreign one, Timken's.
    pub code: &'static str,
    pub foreign: bool,
}

impl Piece {
    fn new(at: Range<usize>, meaning: Meaning) -> Self {
        Self { at, meaning, value: "", code: "", foreign: false }
    }
}

/// One part of a designation and what it says.
#[derive(Clone, Debug, PartialEq, serde::Serialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema), schemars(rename = "DesignationPart"))]
#[non_exhaustive]
pub struct Part {
    pub text: String,
    /// Such as `series`, `bore_code`, `taper` or `unknown`.
    #[cfg_attr(feature = "schema", schemars(with = "String"))]
    pub meaning: Meaning,
    /// What the meaning's text mentions: a bore, a class, a temperature.
    pub value: Option<Value>,
    /// Timken's code, where this one is another maker's and is explained by it.
    pub timken: Option<&'static str>,
}

impl Designation {
    /// Reads a designation as typed: in any case, with or without spaces and its maker's name.
    pub fn read(typed: &str) -> Self {
        Self::of(Cleaned::new(typed), None)
    }

    /// Reads a bearing's own designation, with the suffixes of its type.
    pub fn of_bearing(bearing: &Bearing) -> Self {
        Self::of(Cleaned::new(&bearing.designation), Some(bearing.kind))
    }

    pub(crate) fn of(cleaned: Cleaned, kind: Option<BearingType>) -> Self {
        let whole = Self::parse(cleaned, kind, false);
        // Sealed bearings are small, so 6082RS is 608 and 63012RS is 6301, but 6202RS is 6202.
        let is_unlikely = whole.bore_mm.is_none_or(|bore| bore > 150.0)
            || whole.kind.is_some_and(|kind| kind.naming().is_often_large)
            || (whole.stem.len() == 5 && whole.stem.starts_with("630"));
        if whole.has_fused_seal && is_unlikely {
            return Self::parse(Cleaned { text: whole.text, maker: whole.maker }, kind, true);
        }
        whole
    }

    fn parse(Cleaned { text, maker }: Cleaned, kind: Option<BearingType>, split_seal: bool) -> Self {
        let (stem, pieces) = (String::with_capacity(24), Vec::with_capacity(8));
        let mut read =
            Self { text: String::new(), stem, pieces, has_fused_seal: false, maker, kind: None, bore_mm: None };
        let end = number::Reader { text: &text, read: &mut read }.number(split_seal);
        suffix::read(&text, end..text.len(), kind.or(read.kind), &mut read.pieces);
        for piece in &mut read.pieces {
            if read.bore_mm.is_some()
                && piece.meaning == Meaning::Unknown
                && suffix::states_a_size(text.as_bytes(), piece.at.clone())
            {
                piece.meaning = Meaning::OtherSize;
            }
        }
        read.text = text;
        read
    }

    /// The maker whose name came with the designation.
    pub fn maker(&self) -> Option<&'static str> {
        self.maker.map(Code::code)
    }

    /// The type that the number stands for, if it follows a known system.
    pub fn kind(&self) -> Option<BearingType> {
        self.kind.and_then(BearingType::pair).filter(|_| self.variant().pairing.is_some()).or(self.kind)
    }

    /// The bore that the number stands for. Inch designations do not tell it.
    pub fn bore_mm(&self) -> Option<f64> {
        self.bore_mm
    }

    /// Whether the cone and the cup have the prefix J, which gives an ABMA ring metric sizes and tolerances.
    /// A cup that is cut short or left out has its cone's prefix.
    pub fn metric_rings(&self) -> [bool; 2] {
        let cup = self.stem.split_once('/').map_or(self.stem.as_str(), |rings| rings.1);
        [self.stem.starts_with('J'), cup.starts_with('J')]
    }

    /// Whether a bearing of this name is a tapered one with an inch ring: it has no bore code, and a diameter is not whole.
    pub fn is_inch(&self, bearing: &Bearing) -> bool {
        let is_broken = |size| bearing.get(size).is_some_and(|mm| mm.fract() != 0.0);
        bearing.kind.has_cone_and_cup()
            && self.bore_mm.is_none()
            && self.metric_rings() != [true; 2]
            && (is_broken(Property::Bore) || is_broken(Property::Outside))
    }

    /// The parts in the order in which they stand.
    pub fn parts(&self) -> Vec<Part> {
        let part = |piece: &Piece| Part {
            text: self.text_of(piece).to_owned(),
            meaning: piece.meaning,
            value: self.value_of(piece),
            timken: piece.foreign.then_some(piece.code),
        };
        self.pieces.iter().map(part).collect()
    }

    pub(crate) fn text_of(&self, piece: &Piece) -> &str {
        &self.text[piece.at.clone()]
    }

    /// One piece for each code that is not part of the basic number.
    pub(crate) fn suffixes(&self) -> impl Iterator<Item = &Piece> {
        let codes = self.pieces.chunk_by(|a, b| a.at.start == b.at.start).map(|pieces| &pieces[0]);
        codes.filter(|piece| !piece.meaning.is_basic())
    }

    /// Whether the number runs on into an O or an I, and so is probably longer: 2222OEM is not a 2222.
    pub(crate) fn is_cut_short(&self) -> bool {
        self.suffixes().next().is_some_and(|first| {
            let (before, suffix) = self.text.split_at(first.at.start);
            before.ends_with(|last: char| last.is_ascii_digit()) && suffix.starts_with(['O', 'I'])
        })
    }

    pub(crate) fn has(&self, meaning: Meaning) -> bool {
        self.pieces.iter().any(|piece| piece.meaning == meaning)
    }

    /// The number that follows the letter of `T72` or `C220`.
    fn number_in(&self, piece: &Piece) -> Option<f64> {
        self.text_of(piece).get(1..)?.parse().ok()
    }

    fn value_of(&self, piece: &Piece) -> Option<Value> {
        let tabled = |unit: Unit| piece.value.parse().ok().map(|number| unit.of(number));
        match piece.meaning {
            Meaning::Series => self.kind.map(Value::from),
            Meaning::BoreCode | Meaning::BoreInMillimetres => self.bore_mm.map(|bore| Unit::Millimetre.of(bore)),
            Meaning::Iso355Series => Some(self.text_of(piece)[1..].into()),
            Meaning::Cup => self.stem.split_once('/').map(|rings| rings.1.into()),
            Meaning::PairWidth => self.number_in(piece).map(|width| Unit::Millimetre.of(width)),
            Meaning::AxialClearance => self.number_in(piece).map(|clearance| Unit::Micrometre.of(clearance)),
            Meaning::Stabilised => tabled(Unit::Celsius),
            Meaning::InnerChamfer | Meaning::OuterChamfer => tabled(Unit::Millimetre),
            Meaning::ContactAngle => tabled(Unit::Degree),
            Meaning::WidthTolerance => {
                let (upper, lower) = piece.value.split_once('/')?;
                Some(Unit::DeviationMicrometre.range(crate::Range::new(lower.parse().ok()?, upper.parse().ok()?)))
            }
            _ => (!piece.value.is_empty()).then(|| piece.value.into()),
        }
    }

    /// What the designation alone says of the design.
    pub fn variant(&self) -> Variant {
        self.over(Variant::default())
    }

    /// A design, changed by what this designation says.
    pub(crate) fn over(&self, mut variant: Variant) -> Variant {
        // Timken's W800 has the groove and C4. It comes first, so that whatever else is stated wins.
        if self.has(Meaning::Vibrating) {
            variant.lubrication_groove = true;
            variant.clearance_class.get_or_insert(ClearanceClass::C4);
        }
        for piece in &self.pieces {
            self.apply_piece(piece, &mut variant);
        }
        if variant.pairing.is_none() {
            variant.axial_clearance_um = None;
        }
        variant
    }

    fn apply_piece(&self, piece: &Piece, variant: &mut Variant) {
        use Meaning as M;
        match piece.meaning {
            M::Ribs => variant.ribs = Ribs::from_code(self.text_of(piece)),
            M::Taper => variant.tapered_bore = true,
            M::Taper30 => (variant.tapered_bore, variant.taper_30) = (true, true),
            M::ClearanceSmaller | M::ClearanceNormal | M::ClearanceGreater => {
                variant.clearance_class = ClearanceClass::from_code(piece.value);
            }
            M::AxialClearance => variant.axial_clearance_um = self.number_in(piece),
            M::Stabilised => variant.stabilisation = Stabilisation::from_code(piece.code),
            M::PrecisionNormal => variant.precision = Some(Precision::Normal),
            // The finer classes lie within the limits of P5, the finest that is tabled.
            M::Precision => variant.precision = Precision::from_code(piece.value).or(Some(Precision::P5)),
            M::OneShield => variant.sealing = Some(Sealing::OneShield),
            M::TwoShields => variant.sealing = Some(Sealing::Shielded),
            M::OneSeal => variant.sealing = Some(Sealing::OneSeal),
            M::TwoSeals | M::TwoLightSeals => variant.sealing = Some(Sealing::Sealed),
            M::Groove => variant.lubrication_groove = true,
            M::PluggedHoles | M::NoHoles => variant.lubrication_groove = false,
            M::Flange => variant.flanged = true,
            M::FaceToFace => variant.pairing = Some(Pairing::FaceToFace),
            M::BackToBack => variant.pairing = Some(Pairing::BackToBack),
            M::Tandem => variant.pairing = Some(Pairing::Tandem),
            other => variant.cage = other.cage().or(variant.cage),
        }
    }

    /// The contact angle that a suffix of an angular contact bearing states.
    pub(crate) fn contact_angle_deg(&self) -> Option<f64> {
        self.pieces.iter().find(|piece| piece.meaning == Meaning::ContactAngle)?.value.parse().ok()
    }

    /// Gives a bearing the design that this designation states.
    pub fn apply(&self, bearing: &mut Bearing) {
        bearing.variant = self.over(bearing.variant);
        if let Some(angle) = self.contact_angle_deg() {
            bearing.set(Property::ContactAngle, angle);
        }
    }
}
