//! One row of a list: a bearing, and what its seller says of it.

use raceway::designation::Designation;
use raceway::lookup::Finder;
use raceway::{Bearing, Working, catalog};
use serde::Serialize;

/// What the seller says of a bearing.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
pub struct Offer {
    pub part_number: Option<String>,
    /// How many there are, where the list gives a number.
    pub stock: Option<f64>,
    pub in_stock: Option<bool>,
    pub price: Option<f64>,
    pub currency: Option<String>,
    /// Always http or https.
    pub link: Option<String>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Article {
    pub bearing: Bearing,
    pub offer: Option<Box<Offer>>,
    /// The row only names a bundled bearing, whose data it takes. This is the name under which Raceway finds that.
    pub bundled_as: Option<String>,
}

impl Article {
    /// A bearing with the list's own data. Its designation states its design, and missing ratings are estimated.
    pub fn own(mut bearing: Bearing) -> Self {
        let design = Designation::of_bearing(&bearing);
        let stated_angle = bearing.get(raceway::Property::ContactAngle);
        design.apply(&mut bearing);
        if let Some(angle) = stated_angle {
            bearing.set(raceway::Property::ContactAngle, angle);
        }
        catalog::estimate_ratings(&mut bearing, &mut Working::without_steps());
        Self { bearing, offer: None, bundled_as: None }
    }

    /// The bundled bearing of a name, under the list's own spelling.
    pub(crate) fn attached(designation: &str, bundled_as: &str, catalog: &'static Finder) -> Option<Self> {
        let mut bearing = catalog.find(bundled_as).ok()?;
        designation.clone_into(&mut bearing.designation);
        Some(Self { bearing, offer: None, bundled_as: Some(bundled_as.to_owned()) })
    }

    pub(crate) fn offered(self, offer: Offer) -> Self {
        Self { offer: (offer != Offer::default()).then(|| Box::new(offer)), ..self }
    }
}

/// Whether a text is an absolute http or https address.
pub(crate) fn is_web_link(text: &str) -> bool {
    text.split_once("://").is_some_and(|(scheme, rest)| {
        (scheme.eq_ignore_ascii_case("http") || scheme.eq_ignore_ascii_case("https"))
            && rest.starts_with(|first: char| first != '/' && first != ' ')
    })
}
