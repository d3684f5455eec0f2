//! Drawings, as SVG.

use leptos::prelude::*;
use raceway_sheets::drawing::{Drawing, Geometry, Shape};

use super::text::each;

#[component]
pub fn Picture(drawing: Drawing) -> AnyView {
    let Drawing { caption, size: (width, height), shapes } = drawing;
    let (view_box, label) = (format!("0 0 {width:.0} {height:.0}"), caption.clone());
    view! {
        <figure class="drawing">
            <svg viewBox=view_box role="img" aria-label=label><Shapes shapes=&shapes /></svg>
            <figcaption aria-hidden="true">{caption}</figcaption>
        </figure>
    }
    .into_any()
}

#[component]
fn Shapes<'a>(shapes: &'a [Shape]) -> AnyView {
    each(shapes, |Shape { pen, geometry }| match geometry {
        Geometry::Polyline(points) => view! { <polyline class=pen.0 points=points.as_str() /> }.into_any(),
        Geometry::Polygon(points) => view! { <polygon class=pen.0 points=points.as_str() /> }.into_any(),
        Geometry::Path(commands) => view! { <path class=pen.0 d=commands.as_str() /> }.into_any(),
        Geometry::Circle([x, y, radius]) => {
            view! { <circle class=pen.0 cx=x.as_str() cy=y.as_str() r=radius.as_str() /> }.into_any()
        }
        Geometry::Text { transform, anchor, text } => {
            view! { <text class=pen.0 transform=transform.as_str() text-anchor={*anchor}>{text.as_str()}</text> }
                .into_any()
        }
        Geometry::Group(shapes) => view! { <g class=pen.0><Shapes shapes /></g> }.into_any(),
    })
}
