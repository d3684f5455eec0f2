//! Section drawings. The outline and every dimensioned size are to scale; what lies inside is a typical design.

mod balls;
mod rollers;
mod shapes;
mod sheet;
mod sleeve;
mod tapered;

use raceway::profile::Insides;
use raceway::{Bearing, Code, Property, key, mounting};

use crate::Context;
use crate::drawing::{Drawing, Pen};
use shapes::{Envelope, Section, Side};
pub(super) use sleeve::sleeve_drawing;

/// None for a bearing without all three boundary dimensions.
pub fn bearing_drawing(cx: &Context, bearing: &Bearing) -> Option<Drawing> {
    let size = |property: Property| property.bounds().check(bearing.get(property)?).ok();
    let (bore, outside, width) = (size(Property::Bore)?, size(Property::Outside)?, size(Property::Width)?);
    if outside <= bore {
        return None;
    }
    let taper = mounting::taper(bearing).filter(|_| bearing.variant.tapered_bore);
    let slope = match taper {
        Some(mounting::Taper::OneIn30) => 1.0 / 60.0,
        _ if bearing.variant.tapered_bore => 1.0 / 24.0,
        _ => 0.0,
    };
    let envelope = Envelope { inner: bore / 2.0, outer: outside / 2.0, width, slope };
    let mut section = Section::new(envelope);
    let symbol = width_symbol(bearing);
    section.length(Side::Above, symbol, 0.0, width);
    section.diameters.extend([(Side::Left, "d", 0.0, bore), (Side::Right, "D", width, outside)]);
    let mut plain = section.clone();
    match bearing.kind.pages().insides {
        Insides::BallInGrooves => balls::single_row(&mut section, bearing, false),
        Insides::BallAtAngle => balls::single_row(&mut section, bearing, true),
        Insides::BallsInSphere => balls::self_aligning(&mut section, bearing),
        Insides::BallBetweenWashers => balls::thrust(&mut section),
        Insides::Cylinder => rollers::cylindrical(&mut section, bearing),
        Insides::BarrelsInSphere => rollers::spherical(&mut section, bearing),
        Insides::BarrelBetweenWashers => rollers::spherical_thrust(&mut section),
        Insides::Cones => tapered::draw(&mut section, bearing),
    }
    // Sizes entered by hand may leave no room for the type's usual insides.
    if !section.is_possible() {
        plain.rings.push((Pen::HATCHED, shapes::rectangle((0.0, envelope.inner), (width, envelope.outer))));
        section = plain;
    }
    section.taper = taper.map(Code::code);
    Some(sheet::draw(cx, &section, key!("catalog.section_caption")))
}

fn width_symbol(bearing: &Bearing) -> &'static str {
    if bearing.kind.has_cone_and_cup() {
        "T"
    } else if bearing.kind.is_thrust() {
        "H"
    } else if bearing.variant.extended_inner_ring {
        "C"
    } else {
        "B"
    }
}
