//! Beside a page's title: the session's name, whether it is saved, and its details in a fold.

use raceway::{Key, key};
use raceway_store::VERSION;
use raceway_store::sessions::{DETAILS, NOTES, holds_work};

use super::{Command, headlines};
use crate::block::Layout;
use crate::form::Widget;
use crate::session_list::refusal_notice;
use crate::{Block, Context, Field, Notice, Route, Tone};

impl Context<'_> {
    /// The fields for a session's name, machine, position and notes.
    fn detail_fields(&self) -> Block {
        let cx = Context { inputs: self.details(), ..*self };
        let control = |key: &'static str| {
            let control = cx.control(Field::text(key).labelled(Key::unchecked(key)));
            if key == NOTES { control.shown_as(Widget::Lines) } else { control }
        };
        Block::Fields(DETAILS.map(control).into())
    }
}

pub fn head(cx: &Context, route: &Route) -> Vec<Block> {
    if !holds_work(route) {
        return Vec::new();
    }
    let sessions = &cx.library.sessions;
    let entry = sessions.find(sessions.open_id());
    let state = match entry {
        Some(entry) if entry.unsaved.is_none() => key!("sessions.saved"),
        _ if sessions.refusal().is_some() => key!("sessions.not_saving"),
        _ => key!("sessions.not_saved_yet"),
    };
    let mut name = cx.text(key!("sessions.this_session"));
    let mut button = cx.command(key!("sessions.save"), Command::Save);
    let mut notices = Vec::new();
    if let Some(entry) = entry {
        let session = &entry.session;
        name = Some(session.title(cx.locale)).filter(|title| *title != session.subject(cx.locale)).unwrap_or(name);
        let export = Command::Export(session.id.clone());
        match entry.unsaved {
            Some(_) => notices.extend(refusal_notice(cx, Some(export))),
            None => button = cx.command(key!("sessions.export_to_file"), export),
        }
        let disagreements = headlines::disagreements(cx, session);
        if !disagreements.is_empty() {
            let results = disagreements.join(" ").into();
            let values = [("old", session.version.as_str().into()), ("new", VERSION.into()), ("results", results)];
            let button = Some(cx.command(key!("sessions.accept"), Command::Save));
            notices.push(Notice { tone: Tone::Warning, text: cx.say(key!("sessions.other_results"), &values), button });
        }
    }
    if sessions.is_unreadable(sessions.open_id()) {
        notices.push(Notice { tone: Tone::Warning, text: cx.text(key!("sessions.open_unreadable")), button: None });
    }
    let title = [&name, " · ", &cx.text(state)].concat();
    let details = vec![cx.detail_fields(), Block::Buttons(vec![button])];
    vec![Block::group(Layout::Folded, "session", title, details), Block::Notices(notices)]
}
