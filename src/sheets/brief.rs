//! A bearing's results in brief: for the summary and the label in words, for sessions and hosts as values.

use raceway::lubrication::Method;
use raceway::{Bearing, InputError, Key, Unit, Value, key};

use crate::{Context, Digest, Tab, fits, life, lubrication};

/// Each subject in brief, with the tab that has the whole of it.
pub fn digests(cx: &Context, bearing: &Bearing) -> [(Tab, Result<Digest, InputError>); 3] {
    [
        (Tab::Fits, fits::digest(cx, bearing)),
        (Tab::Life, life::digest(cx, bearing)),
        (Tab::Lubrication, lubrication::digest(cx, bearing)),
    ]
}

/// A few unrounded results, by the key of their label. A session stores them, so the keys never change.
pub fn headlines(cx: &Context, bearing: &Bearing) -> Vec<(Key<'static>, Value)> {
    let mut headlines = Vec::new();
    let mut add = |key, value: Option<Value>| headlines.extend(value.map(|value| (key, value)));
    let hours = |hours| Unit::Hour.of(hours);
    if let Ok(answer) = cx.fit(bearing) {
        let fit = &answer.result;
        add(key!("fits.shaft_size"), fit.shaft.as_ref().map(|seat| Unit::ExactMillimetre.range(seat.size_mm)));
        add(key!("fits.housing_size"), fit.housing.as_ref().map(|seat| Unit::ExactMillimetre.range(seat.size_mm)));
        add(key!("fits.mounted_clearance"), fit.mounted_clearance_um.map(|range| Unit::Micrometre.range(range)));
    }
    if let Ok(answer) = cx.life(bearing) {
        let life = &answer.result.life;
        add(key!("life.l10"), life.l10_h.map(hours));
        add(key!("life.lnm"), life.lnm_h.map(hours));
        add(key!("life.s0"), life.s0.map(Value::from));
    }
    if let Ok(answer) = cx.lubrication(bearing) {
        let lubrication = &answer.result;
        let dose_g = lubrication.quantities.dose_g.filter(|_| lubrication.method == Method::Grease);
        add(key!("lubrication.kappa"), lubrication.film.kappa.map(Value::from));
        add(key!("lubrication.dose"), dose_g.map(|dose| Unit::Gram.of(dose)));
        add(key!("lubrication.interval"), lubrication.intervals.interval_h.map(hours));
    }
    headlines
}
