//! The words of headers and of types, in English, German and Polish, as [`folded`] spells them.
//!
//! In a list of patterns, `a+b` needs both parts somewhere in the text, and `=a` is the whole text.

use raceway::BearingType::{self, *};
use raceway::Code;
use raceway::Property::{self, *};

use crate::Info::{self, *};
use crate::{FileUnit, Role};

const fn number(property: Property) -> Role {
    Role::Number(property)
}

const fn info(info: Info) -> Role {
    Role::Info(info)
}

/// The first that matches holds.
pub const HEADINGS: &[(Role, &str)] = &[
    (
        Role::IGNORED,
        "toleran abweich gruppe group grupa pack opakow rabat discount image bild zdjec shoulder abutment schulter \
         safety sicherheit equivalent aquivalent bore+type bore+code bohrung+art bohrung+kennz mindest minimum \
         preiseinheit einkauf purchase zakup",
    ),
    (number(FatigueLimit), "fatigue ermud ermued zmecz"),
    (number(ContactAngle), "contactangle druckwinkel beruhrungswinkel katdzialania"),
    (Role::IGNORED, "factor faktor wspolczynnik"),
    (number(StaticRating), "static statisch statyczn spoczynk tragzahlstat stattragzahl nosnoscstat =cstat =c0stat"),
    (number(DynamicRating), "dynami tragzahldyn dyntragzahl nosnoscdyn nosnoscruchowa =cdyn"),
    (number(GreaseReferenceSpeed), "reference+grease referenz+fett bezugs+fett"),
    (
        number(ReferenceSpeed),
        "reference+speed referenzdreh bezugsdreh predkosc+nominaln predkosc+odniesienia predkosc+referenc",
    ),
    (
        number(LimitingSpeed),
        "limit+speed max+speed grenzdreh drehzahlgrenze max+drehzahl predkosc+graniczn obrot+graniczn predkosc+maks",
    ),
    (number(Mass), "=mass =masa =masse weight gewicht waga ciezar masalozyska bearingmass"),
    (number(InnerWidth), "width+inner width+cone breite+innen szerokosc+wewn"),
    (number(OuterWidth), "width+outer width+cup breite+aussen szerokosc+zewn"),
    (number(Width), "width breite szerokosc =height =hohe =hoehe =wysokosc =thickness"),
    (number(Bore), "bore bohrung inner+dia inside+dia innendurchm =innen =inner =inside sr+wewn otwor"),
    (number(Outside), "outer+dia outside+dia aussendurchm =aussen =outer =outside sr+zewn"),
    (info(Series), "=series =reihe =seria =baureihe massreihe iso355 dimensionseries seriawymiar"),
    (info(Currency), "currency wahrung waehrung waluta"),
    (info(Price), "price preis =cena cenanetto cenabrutto cenajedn cenaza =vk"),
    (info(Link), "=link =url =www =web produ+link produ+url shoplink shopurl =adreswww =website =webseite"),
    (
        info(Stock),
        "stock bestand =qty quantity =menge availab verfugbar verfuegbar lieferbar auflager =stan stanmag ilosc \
         dostepn =onhand nastanie",
    ),
    (
        info(PartNumber),
        "partn =part =sku artikeln artnr =artikel teilen bestelln sachn materialn itemn itemcode =item articlen \
         =article ordern productcode =indeks =kod kodtowaru kodproduktu nrkat numerkat nrart numerart nrczesci \
         numerczesci",
    ),
    (info(Maker), "=maker =make manufacturer brand hersteller =marke fabrikat producent =marka"),
    (
        info(Designation),
        "designation bezeichnung kurzzeichen oznaczenie =symbol symbollozyska =bearing bearingn =lager lagern \
         =lozysko numerlozyska nrlozyska =model",
    ),
    (info(Type), "=type =typ bearingtype bauart lagerart lagertyp bauform rodzaj typlozyska =category =kind"),
];

/// Headers under which a designation stands in lists that have no better one.
pub const NAMES: &str =
    "=name =nazwa nazwatowaru =number =nummer =numer =no =nr =code =product =produkt =description =opis";

/// Symbols whose case tells the inner ring from the outer one.
pub const RING_SYMBOLS: &[(&str, Property)] = &[
    ("d", Bore),
    ("D", Outside),
    ("d1", InnerShoulder),
    ("D1", OuterShoulder),
    ("damin", ShaftShoulderMin),
    ("dbmin", ShaftShoulderMin),
    ("damax", ShaftShoulderMax),
    ("Damin", HousingShoulderMin),
    ("Damax", HousingShoulderMax),
    ("Dbmin", HousingReliefMin),
];

/// Symbols in any case.
pub const SYMBOLS: &[(Property, &str)] = &[
    (Bore, "id di"),
    (Outside, "od"),
    (Width, "b t h w bt"),
    (DynamicRating, "c cr ca c1"),
    (Rating90, "c90"),
    (StaticRating, "c0 co c0r cor c0a coa"),
    (FatigueLimit, "pu cu cur"),
    (E, "e"),
    (Y, "y"),
    (Y1, "y1"),
    (Y2, "y2"),
    (Y0, "y0 yo"),
    (F0, "f0 fo"),
    (LimitingSpeed, "ng nmax nlim"),
    (ReferenceSpeed, "nb nref"),
    (Mass, "m"),
    (InnerChamfer, "r rmin rs rsmin r12 r12min"),
    (OuterChamfer, "r34 r34min"),
    (LoadCentre, "a"),
    (CageGapA, "camin"),
    (CageGapB, "cbmin"),
    (ShaftFilletMax, "ramax"),
    (HousingFilletMax, "rbmax"),
];

pub const UNITS: &[(FileUnit, &str)] = &[
    (FileUnit::Millimetre, "mm"),
    (FileUnit::Centimetre, "cm"),
    (FileUnit::Inch, "in inch inches zoll cal cale"),
    (FileUnit::Kilonewton, "kn"),
    (FileUnit::Newton, "n newton"),
    (FileUnit::Decanewton, "dan"),
    (FileUnit::KilogramForce, "kgf kp"),
    (FileUnit::PoundForce, "lbf"),
    (FileUnit::Kilogram, "kg"),
    (FileUnit::Gram, "g"),
    (FileUnit::Pound, "lb lbs"),
    (FileUnit::Rpm, "rpm rmin umin obrmin 1min min1"),
];

/// `None` is a type that Raceway cannot calculate. Russian names are known too.
pub const TYPES: &[(Option<BearingType>, &str)] = &[
    (None, "needle nadel igiel игольч toroid plain gleit slizg"),
    (Some(SphericalThrust), "spherical+thrust axial+pendelrollen barylk+wzdluz упорн+сферич"),
    (None, "thrust+roller thrust+angular axial+rollen axial+schrag wzdluz+walc wzdluz+stozk wzdluz+skosn"),
    (Some(AngularContactBall), "angular schragkugel schraegkugel skosn радиальноупорн+шарик"),
    (Some(TaperedPair), "taper+pair taper+matched kegel+paar stozk+para stozk+sparow"),
    (Some(TaperedRoller), "taper+roller =tapered =taper kegelrollen stozk коническ =trb"),
    (Some(ThrustBall), "thrust+ball axial+kugel kulk+wzdluz kulk+oporow упорн+шарик"),
    (Some(SelfAligningBall), "selfalign+ball =selfaligning pendelkugel kulk+wahliw сферич+шарик"),
    (Some(SphericalRoller), "spherical+roller =spherical pendelrollen barylk сферич+ролик =srb"),
    (Some(CylindricalRoller), "cylindrical zylinderrollen walcow цилиндр =crb"),
    (Some(DeepGrooveBall), "deepgroove rillenkugel kulk+zwykl радиальн+шарик =dgbb"),
];

const _: () = {
    let (mut named, mut index) = (0u64, 0);
    while index < TYPES.len() {
        if let Some(kind) = TYPES[index].0 {
            named |= 1 << kind as u32;
        }
        index += 1;
    }
    assert!(named.count_ones() as usize == BearingType::ALL.len(), "TYPES needs the words of every type");
};

pub const IN_STOCK: &str = "=yes =y =true =x =ja =tak =instock =available =auflager =lagernd =lieferbar =verfugbar =dostepn \
    =dostepny =dostepne =nastanie";
pub const OUT_OF_STOCK: &str = "=no =n =false =nein =nie =brak outofstock notinstock unavailable notavailable soldout \
    nicht ausverkauft niedostepn";

pub const CURRENCIES: &[(&str, &str)] = &[
    ("EUR", "eur € euro"),
    ("PLN", "pln zł zl"),
    ("GBP", "gbp £"),
    ("USD", "usd"),
    ("CHF", "chf"),
    ("CZK", "czk kč"),
    ("$", "$"),
];

/// Without accents, in its own case.
pub fn unaccented(text: &str) -> String {
    const ACCENTED: &str = "äöüąćęłńóśźżÄÖÜĄĆĘŁŃÓŚŹŻ₀₁₂¹";
    const PLAIN: &[u8] = b"aouacelnoszzAOUACELNOSZZ0121";
    let plain = |letter: char| match letter {
        _ if letter.is_ascii() => Some(letter),
        '\u{300}'..='\u{36f}' | 'Ø' | 'ø' => None,
        _ => Some(ACCENTED.chars().position(|other| other == letter).map_or(letter, |at| PLAIN[at].into())),
    };
    text.replace(['ß', 'ẞ'], "ss").chars().filter_map(plain).collect()
}

/// Its letters and digits alone, in lower case and without accents.
pub fn folded(text: &str) -> String {
    unaccented(text).chars().filter(|letter| letter.is_alphanumeric()).flat_map(char::to_lowercase).collect()
}

pub fn matches(patterns: &str, folded: &str) -> bool {
    patterns.split(' ').any(|pattern| match pattern.strip_prefix('=') {
        Some(whole) => whole == folded,
        None => pattern.split('+').all(|part| folded.contains(part)),
    })
}

/// The entry that lists this word.
pub fn listed<T: Copy>(table: &[(T, &str)], word: &str) -> Option<T> {
    table.iter().find(|entry| entry.1.split(' ').any(|other| other == word)).map(|entry| entry.0)
}
