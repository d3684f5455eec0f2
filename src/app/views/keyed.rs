//! Puts the rows of a list in their order.
//!
//! Leptos's own keyed list (tachys 0.2) takes out and puts back rows that need not move, which costs them the focus, as
//! from `AB` to `XYAB`. And it leaves some orders wrong, as from `ABC` to `XYCBA`.

use std::any::Any;
use std::collections::VecDeque;

use leptos::attr::Attribute;
use leptos::attr::any_attribute::AnyAttribute;
use leptos::prelude::*;
use leptos::tachys::hydration::Cursor;
use leptos::tachys::renderer::Rndr;
use leptos::tachys::view::any_view::AnyViewState;
use leptos::tachys::view::{Position, PositionState};
use web_sys::{Comment, Element, Node};

use super::rows::Row;
use crate::state::App;

pub struct KeyedRows {
    pub app: App,
    pub rows: Vec<Row>,
}

pub struct ShownRows {
    rows: Vec<ShownRow>,
    end: Comment,
}

struct ShownRow {
    key: String,
    signal: Box<dyn Any>,
    view: AnyViewState,
    /// Where it stands in the document. `None` until it has been put there.
    place: Option<usize>,
    _owner: Owner,
}

impl ShownRow {
    fn new(app: App, Row { key, item }: Row) -> Self {
        // A parent would clean it up whenever the list is drawn again.
        let owner = Owner::default();
        let (view, signal) = owner.with(|| {
            let (view, signal) = untrack(|| item.start(app));
            (view.build(), signal)
        });
        Self { key, signal, view, place: None, _owner: owner }
    }
}

impl ShownRows {
    /// The row that holds the focus: its index now, and its place in the document.
    fn focused(&self) -> Option<(usize, usize)> {
        if self.rows.iter().filter_map(|row| row.place).is_sorted() {
            // No row has to move, so the browser need not be asked.
            return None;
        }
        let focused = document().active_element()?;
        let has_focus = |row: &ShownRow| row.view.elements().iter().any(|element| element.contains(Some(&focused)));
        let index = self.rows.iter().position(has_focus)?;
        Some((index, self.rows[index].place?))
    }

    /// From the last row to the first. Those that are in order stay, and the one with the focus is always among them.
    fn arrange(&mut self) {
        let Some(parent) = self.end.parent_element() else { return };
        let (focused, mut next_staying) = (self.focused(), usize::MAX);
        for index in (0..self.rows.len()).rev() {
            let Some((row, later)) = self.rows[index..].split_first_mut() else { continue };
            let passes_focus = |place| focused.is_some_and(|focused| index > focused.0 && place < focused.1);
            match row.place.replace(index) {
                Some(place) if place < next_staying && !passes_focus(place) => next_staying = place,
                _ if later.iter().any(|next| next.view.insert_before_this(&mut row.view)) => {}
                _ => row.view.mount(&parent, Some(&self.end)),
            }
        }
    }
}

impl Render for KeyedRows {
    type State = ShownRows;

    fn build(self) -> ShownRows {
        let mut shown = ShownRows { rows: Vec::new(), end: Rndr::create_placeholder() };
        self.rebuild(&mut shown);
        shown
    }

    fn rebuild(self, shown: &mut ShownRows) {
        let mut old = VecDeque::from(std::mem::take(&mut shown.rows));
        for row in self.rows {
            let index = old.iter().position(|old| old.key == row.key && row.item.suits(&*old.signal));
            shown.rows.push(match index.and_then(|index| old.remove(index)) {
                Some(kept) => {
                    row.item.update(&*kept.signal);
                    kept
                }
                None => ShownRow::new(self.app, row),
            });
        }
        old.iter_mut().for_each(|gone| gone.view.unmount());
        shown.arrange();
    }
}

impl Mountable for ShownRows {
    fn mount(&mut self, parent: &Element, marker: Option<&Node>) {
        for (index, row) in self.rows.iter_mut().enumerate() {
            row.view.mount(parent, marker);
            row.place = Some(index);
        }
        self.end.mount(parent, marker);
    }

    fn unmount(&mut self) {
        self.rows.iter_mut().for_each(|row| row.view.unmount());
        self.end.unmount();
    }

    fn insert_before_this(&self, child: &mut dyn Mountable) -> bool {
        self.rows.iter().any(|row| row.view.insert_before_this(child)) || self.end.insert_before_this(child)
    }

    fn elements(&self) -> Vec<Element> {
        self.rows.iter().flat_map(|row| row.view.elements()).collect()
    }
}

// Leptos asks these two of every view. A list has no element to take an attribute, and no server renders it.

impl AddAnyAttr for KeyedRows {
    type Output<A: Attribute> = Self;

    fn add_any_attr<A: Attribute>(self, _: A) -> Self {
        self
    }
}

impl RenderHtml for KeyedRows {
    type AsyncOutput = Self;
    type Owned = Self;
    const MIN_LENGTH: usize = 0;

    fn dry_resolve(&mut self) {}

    async fn resolve(self) -> Self {
        self
    }

    fn to_html_with_buf(self, _: &mut String, _: &mut Position, _: bool, _: bool, _: Vec<AnyAttribute>) {}

    fn hydrate<const FROM_SERVER: bool>(self, _: &Cursor, _: &PositionState) -> ShownRows {
        self.build()
    }

    fn into_owned(self) -> Self {
        self
    }
}
