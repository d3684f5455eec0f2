//! The insides of ball bearings.

use std::f64::consts::{PI, TAU};

use raceway::{Bearing, Property};

use super::shapes::{Envelope, Outline, Section, Side, mirrored, placed, rectangle, sample, sphere, to_faces};
use crate::drawing::{Pen, Point};

/// A ball with its cage, which is tilted by `angle`.
fn add_ball(section: &mut Section, centre: Point, radius: f64, angle: f64) {
    let cage = rectangle((-1.16 * radius, -0.24 * radius), (1.16 * radius, 0.24 * radius));
    section.details.push((Pen::SOLID, placed(&cage, centre, angle)));
    section
        .details
        .push((Pen::METAL, placed(&sample(48, 0.0, TAU, &|at| (radius * at.cos(), radius * at.sin())), centre, 0.0)));
    for arm in [angle, angle + PI / 2.0] {
        section.details.push((Pen::THIN, placed(&[(-0.35 * radius, 0.0), (0.35 * radius, 0.0)], centre, arm)));
    }
}

/// The groove above a ball, or below it for a negative radius. Each shoulder stands off the centre by a share of the radius.
fn groove(centre: Point, radius: f64, left: f64, right: f64) -> Outline {
    sample(16, left.asin(), PI - right.asin(), &|at| (centre.0 - radius.abs() * at.cos(), centre.1 + radius * at.sin()))
}

pub fn single_row(section: &mut Section, bearing: &Bearing, is_angular: bool) {
    let (envelope, sealing) = (section.envelope, bearing.variant.sealing);
    let (centre, width) = (envelope.centre(), envelope.width);
    let radius = (0.3 * envelope.height()).min(if sealing.is_some() { 0.32 } else { 0.38 } * width);
    let (high, low) = if is_angular { (0.42, 0.93) } else { (0.6, 0.6) };
    section.add_rings(
        to_faces(&groove(centre, radius, high, low), 0.0, width),
        to_faces(&groove(centre, -radius, low, high), 0.0, width),
    );
    add_ball(section, centre, radius, if is_angular { 0.3 } else { 0.0 });
    section.add_sealing(sealing, centre.1 - low * radius, centre.1 + low * radius);
    if let Some(angle) = bearing.get(Property::ContactAngle).filter(|angle| is_angular && angle.is_finite()) {
        let reach = 0.7 * envelope.height();
        section.details.push((Pen::CENTRE_LINE, placed(&[(0.0, reach), (0.0, -reach)], centre, angle.to_radians())));
    }
}

pub fn self_aligning(section: &mut Section, bearing: &Bearing) {
    let (envelope, sealing) = (section.envelope, bearing.variant.sealing);
    let (height, width) = (envelope.height(), envelope.width);
    let radius = (0.25 * height).min(if sealing.is_some() { 0.165 } else { 0.205 } * width);
    let raceway = envelope.centre().1 + radius + 0.04 * height;
    let tilt = (1.17 * radius / (raceway - radius)).asin();
    let centre = (width / 2.0 - 1.17 * radius, (raceway - radius) * tilt.cos());
    let mut overhang = 0.0;
    if let Some(extended) = bearing.get(Property::InnerWidth).filter(|&inner| inner > width) {
        overhang = (extended - width) / 2.0;
        section.length(Side::InBore, "B", -overhang, width + overhang);
        section.diameters[0].2 = -overhang;
    }
    let left = groove(centre, -radius, 0.72, 0.62);
    let outer = sphere(raceway, width);
    let shoulders = (left[0].1, outer[0].1);
    let right = mirrored(&left, width);
    section.add_rings(outer, to_faces(&[left, right].concat(), -overhang, width + overhang));
    add_ball(section, centre, radius, tilt);
    add_ball(section, (width - centre.0, centre.1), radius, -tilt);
    section.add_sealing(sealing, shoulders.0, shoulders.1);
    if bearing.get(Property::LubricationGroove).is_some() {
        section.add_groove(raceway);
    }
}

/// The washers are the rings of a radial bearing with the two directions exchanged.
pub fn thrust(section: &mut Section) {
    let Envelope { inner, outer, width, .. } = section.envelope;
    let height = outer - inner;
    let across = Envelope { inner: 0.0, outer: width, width: height, slope: 0.0 };
    let (centre, radius) = (across.centre(), (0.28 * width).min(0.34 * height));
    let washers = [
        (Pen::HATCHED, across.outer_ring(to_faces(&groove(centre, radius, 0.72, 0.72), 0.05 * height, height))),
        (Pen::HATCHED_BACK, across.inner_ring(to_faces(&groove(centre, -radius, 0.72, 0.72), 0.0, 0.98 * height))),
    ];
    for (pen, outline) in washers {
        section.rings.push((pen, outline.into_iter().map(|(along, x)| (x, inner + along)).collect()));
    }
    add_ball(section, section.envelope.centre(), radius, PI / 2.0);
}
