//! Values in rows: facts and tables.

use leptos::prelude::*;
use raceway_sheets::{Action, Cell, Label, Table};

use super::buttons::Actionable;
use super::part;
use super::rows::{Row, Rows, redrawn};
use super::text::{Aside, EstimateMark, Term, Toned, each};
use crate::state::App;

/// Each cell with the name of its column.
type NamedCells = Vec<(String, Cell)>;

#[component]
pub fn Facts(app: App, facts: Vec<(Label, Cell)>) -> AnyView {
    let fact =
        |(label, cell)| view! { <div><dt><Term app label /></dt><dd><CellContent app cell /></dd></div> }.into_any();
    view! { <dl class="facts">{each(facts, fact)}</dl> }.into_any()
}

#[component]
pub fn Grid(app: App, table: Table) -> AnyView {
    let Table { title, head, rows } = table;
    let class = if head.len() > 4 { "table wide" } else { "table" };
    let rows = rows.into_iter().map(|cells| row(&head, cells)).collect();
    // A table that is too wide scrolls by itself, which the keyboard must be able to do too.
    view! {
        <div class=class role="group" tabindex="0" aria-label=title>
            <table>
                <thead><tr>{each(head, |label| part! { <ColumnHead app label /> })}</tr></thead>
                <tbody><Rows app rows /></tbody>
            </table>
        </div>
    }
    .into_any()
}

/// A row is known by the id of its heading, or by the heading's text if that is a link. Others keep their places.
fn row(head: &[Label], cells: Vec<Cell>) -> Row {
    let key = match cells.first() {
        Some(Cell { id, text, action: Some(Action::Go(_)), .. }) if id.is_empty() => text.clone(),
        Some(heading) => heading.id.clone(),
        None => String::new(),
    };
    let name = |column: usize| head.get(column).map(|label| label.text.clone()).unwrap_or_default();
    let cells: NamedCells = cells.into_iter().enumerate().map(|(column, cell)| (name(column), cell)).collect();
    Row::new(&key, cells, |app, cells| redrawn(app, move || part! { <GridRow app cells=cells.get() /> }))
}

#[component]
fn ColumnHead(app: App, label: Label) -> AnyView {
    if label.text.is_empty() { view! { <td></td> }.into_any() } else { heading("col", part! { <Term app label /> }) }
}

fn heading(scope: &'static str, content: AnyView) -> AnyView {
    view! { <th scope=scope>{content}</th> }.into_any()
}

#[component]
fn GridRow(app: App, cells: NamedCells) -> AnyView {
    let cell = |(column, (name, cell)): (usize, (String, Cell))| {
        let content = part! { <CellContent app cell /> };
        match column {
            0 => heading("row", content),
            _ => view! { <td data-name=name><span>{content}</span></td> }.into_any(),
        }
    };
    view! { <tr>{each(cells.into_iter().enumerate(), cell)}</tr> }.into_any()
}

#[component]
fn CellContent(app: App, cell: Cell) -> AnyView {
    let Cell { text, note, tone, estimated, action, .. } = cell;
    let content = match action {
        Some(action) => part! { <Actionable app class="link" text action /> },
        None => text.into_any(),
    };
    [
        part! { <Toned app tone content /> },
        part! { <EstimateMark app estimated /> },
        part! { <Aside class="small" text=note /> },
    ]
    .into_any()
}
