//! The worked examples and the glossary.

mod comparison;
pub mod example;
mod explore;
mod gallery;
mod glossary;
mod practice;
pub mod problem;

use crate::{Context, Page, Route};

/// Opens the calculator's own pages, on which the examples are worked.
pub type Calculator = fn(&Context, &Route) -> Page;

/// `None` for another subject's route.
pub fn page(cx: &Context, route: &Route, calculator: Calculator) -> Option<Page> {
    match route {
        Route::Examples => Some(gallery::index(cx)),
        Route::Example(id) => Some(match example::all().find(|example| example.id == id) {
            Some(example) => gallery::page(cx, calculator, &example),
            None => calculator(cx, &Route::NotFound),
        }),
        Route::Glossary => Some(glossary::page(cx)),
        _ => None,
    }
}
