//! The list of sessions, and the latest few on the home page.

use raceway::{Key, Unit, Value, codes, key};
use raceway_store::file::{FileFault, LARGEST_FILE_BYTES, Tally};
use raceway_store::sessions::{DETAILS, Entry, Fault, MACHINE, POSITION, Survey, Unreadable};
use raceway_store::{Refusal, Session};

use crate::block::{Layout, SessionCommand as Command};
use crate::locale::simplified;
use crate::{Action, Block, Button, Cell, Context, Field, Label, Notice, Page, ReadFields, Route, Sheet, Table, Tone};

codes! {
    enum Order in "session_order" {
        Latest = "latest",
        Name = "name",
        Machine = "machine",
        Subject = "subject",
    }
}

const QUERY: Field = Field::text("q").labelled(key!("sessions.search"));
const ORDER: Field = Field::choice::<Order>("order", Some("latest")).labelled(key!("sessions.order"));
const SHOWN: &str = "view.rows";
const ROWS_AT_ONCE: usize = 40;
const ROWS_AT_HOME: usize = 4;
/// What browsers give a site in local storage.
const ROOM_CHARACTERS: f64 = 5e6;
const NEARLY_FULL_PCT: f64 = 80.0;

pub(crate) fn page(cx: &Context) -> Page {
    let sessions = &cx.library.sessions;
    let (total, found) = (sessions.entries().len(), matching(cx));
    let most = cx.inputs.get(SHOWN).and_then(|rows| rows.parse().ok()).unwrap_or(ROWS_AT_ONCE);
    let more = Action::Change(vec![(SHOWN.to_owned(), Some(most.saturating_add(2 * ROWS_AT_ONCE).to_string()))]);
    let has_content = sessions.all().next().is_some() || !cx.library.kept.all().is_empty();
    let export = has_content.then(|| cx.command(key!("sessions.export_all"), Command::ExportAll));
    let mut notices = cx.library.last_import.map(|outcome| import_notices(cx, outcome)).unwrap_or_default();
    notices.extend(refusal_notice(cx, None).into_iter().chain(backup_reminder(cx)));
    let results = vec![
        Block::Buttons(export.into_iter().chain([cx.command(key!("sessions.import"), Command::Import)]).collect()),
        Block::Notices(notices),
        unreadable(cx),
        cx.fields(if total == 0 { &[] } else { &[QUERY, ORDER] }),
        Block::Text(match (total, found.len()) {
            (0, _) => cx.text(key!("sessions.none")),
            (_, 0) => cx.text(key!("sessions.none_found")),
            _ => String::new(),
        }),
        Block::group(
            Layout::Section,
            "sessions",
            String::new(),
            vec![table(cx, &found[..found.len().min(most)], true)],
        ),
        Block::Buttons((found.len() > most).then(|| cx.button(key!("sessions.more"), more)).into_iter().collect()),
        storage(cx),
    ];
    let subtitles = vec![cx.counted(key!("sessions.count"), sessions.all().count())];
    Page { subtitles, ..Page::new(cx.text(key!("page.sessions")), Sheet::without_form(results)) }
}

pub(crate) fn latest(cx: &Context) -> Block {
    let sessions = &cx.library.sessions;
    let mut entries = ordered(cx, sessions.entries().iter().filter(|entry| !entry.is_deleted).collect(), Order::Latest);
    entries.truncate(ROWS_AT_HOME);
    let all = cx.button(key!("sessions.all"), Action::Go(Route::Sessions.into()));
    let unreadable = sessions.unreadable().iter().filter(|one| !one.is_deleted).count();
    let text = cx.counted(key!("sessions.unreadable_count"), unreadable);
    let warning = (unreadable > 0).then_some(Notice { tone: Tone::Warning, text, button: Some(all) });
    let notices = Block::Notices(warning.into_iter().chain(backup_reminder(cx)).collect());
    cx.section(key!("sessions.latest"), vec![notices, table(cx, &entries, false)])
}

pub(crate) fn refusal_notice(cx: &Context, export: Option<Command>) -> Option<Notice> {
    let key = match cx.library.sessions.refusal()? {
        Refusal::Denied => key!("sessions.denied"),
        Refusal::Full => key!("sessions.full"),
    };
    let button = export.map(|command| cx.command(key!("sessions.export_to_file"), command));
    Some(Notice { tone: Tone::Warning, text: cx.text(key), button })
}

/// Offers a file of sessions, named after their title.
pub(crate) fn download(title: &str, content: String) -> Action {
    let words = title.split(|sign: char| !sign.is_alphanumeric()).filter(|word| !word.is_empty());
    let name: String = words.collect::<Vec<_>>().join("-").chars().take(80).collect();
    Action::Download { file_name: ["raceway-", &name, ".json"].concat(), media_type: "application/json", content }
}

/// Puts `Pump 2` before `Pump 10`, by writing its length before each number.
fn natural(text: &str) -> String {
    let mut key = String::new();
    for part in simplified(text).split_inclusive(|sign: char| !sign.is_ascii_digit()) {
        let digits = part.bytes().filter(u8::is_ascii_digit).count();
        key.extend((digits > 0).then(|| char::from(b'0' + digits.min(9) as u8)));
        key += part;
    }
    key
}

fn matching<'a>(cx: &Context<'a>) -> Vec<&'a Entry> {
    let query = simplified(cx.inputs.text(QUERY).unwrap_or_default());
    let matches = |entry: &&Entry| {
        let session = &entry.session;
        let details = DETAILS.map(|key| session.detail(key)).join(" ");
        let text =
            simplified(&[&details, " ", &session.subject(cx.locale).replace(' ', ""), " ", &session.changed].concat());
        query.split_whitespace().all(|word| text.contains(word))
    };
    let found = cx.library.sessions.entries().iter().filter(|entry| query.is_empty() || matches(entry)).collect();
    ordered(cx, found, cx.inputs.choice(ORDER).unwrap_or(Order::Latest))
}

fn ordered<'a>(cx: &Context, entries: Vec<&'a Entry>, order: Order) -> Vec<&'a Entry> {
    let key = |session: &Session| match order {
        Order::Latest => session.changed.clone(),
        Order::Name => natural(&session.title(cx.locale)),
        Order::Machine if session.detail(MACHINE).is_empty() => char::MAX.to_string(),
        Order::Machine => natural(&[session.detail(MACHINE), "\0", session.detail(POSITION)].concat()),
        Order::Subject => natural(&session.subject(cx.locale)),
    };
    // A heap sorts with a fraction of the code that a slice's sort adds to the download.
    let keyed = entries.iter().enumerate().map(|(index, entry)| (key(&entry.session), index));
    let sorted = keyed.collect::<std::collections::BinaryHeap<_>>().into_sorted_vec();
    let mut sorted: Vec<_> = sorted.iter().map(|(_, index)| entries[*index]).collect();
    if order == Order::Latest {
        sorted.reverse();
    }
    sorted
}

fn command_cell(button: Button) -> Cell {
    Cell::from(button.text).action(button.action)
}

fn delete_cell(cx: &Context, id: &str, is_deleted: bool) -> Cell {
    command_cell(match is_deleted {
        true => cx.command(key!("sessions.undo"), Command::Restore(id.to_owned())),
        false => cx.command(key!("sessions.delete"), Command::Delete(id.to_owned())),
    })
}

/// Such as `2026-03-31 09:15`.
fn minute(time: &str) -> String {
    time.get(..16).unwrap_or(time).replace('T', " ")
}

fn table(cx: &Context, entries: &[&Entry], has_commands: bool) -> Block {
    let row = |entry: &&Entry| {
        let (session, id) = (&entry.session, || entry.session.id.clone());
        let title = session.title(cx.locale);
        let name = Cell::from(title.clone()).note(Some(session.place()).filter(|x| *x != title).unwrap_or_default());
        let mut row =
            vec![Cell { id: id(), ..name }, session.subject(cx.locale).into(), minute(&session.changed).into()];
        if entry.is_deleted {
            row[0].note = cx.text(key!("sessions.deleted"));
        } else {
            row[0].action = Some(Action::Session(Command::Open(id())));
            if entry.unsaved.is_some() {
                row[2] = Cell::from(cx.text(key!("sessions.not_saved"))).tone(Tone::Warning);
            }
        }
        if has_commands {
            let commands = [
                (key!("sessions.duplicate"), Command::Duplicate(id())),
                (key!("sessions.export"), Command::Export(id())),
            ];
            let cell = |(key, command)| command_cell(cx.command(key, command));
            row.extend(commands.map(|command| if entry.is_deleted { Cell::default() } else { cell(command) }));
            row.push(delete_cell(cx, &session.id, entry.is_deleted));
        }
        row
    };
    let mut head: Vec<_> = [Key::unchecked(DETAILS[0]), key!("sessions.subject"), key!("sessions.changed")]
        .map(|key| cx.label(key))
        .into();
    head.resize(if has_commands { 6 } else { 3 }, Label::default());
    Block::Table(Table { title: cx.text(key!("page.sessions")), head, rows: entries.iter().map(row).collect() })
}

fn unreadable(cx: &Context) -> Block {
    let row = |one: &Unreadable| {
        let cause = cx.text(if one.fault == Fault::Newer { key!("sessions.newer") } else { key!("sessions.corrupt") });
        let note = if one.is_deleted { cx.text(key!("sessions.deleted")) } else { one.id.clone() };
        let download = cx.button(key!("sessions.download"), download(&one.id, one.text.clone()));
        vec![
            Cell::from(cause).tone(Tone::Warning).note(note),
            command_cell(download),
            delete_cell(cx, &one.id, one.is_deleted),
        ]
    };
    let title = cx.text(key!("sessions.unreadable"));
    let head = vec![title.clone().into(), Label::default(), Label::default()];
    Block::Table(Table { title, head, rows: cx.library.sessions.unreadable().iter().map(row).collect() })
}

fn backup_reminder(cx: &Context) -> Option<Notice> {
    cx.library.sessions.due_for_backup().map(|count| Notice {
        tone: Tone::Note,
        text: cx.counted(key!("sessions.reminder"), count),
        button: Some(cx.command(key!("sessions.back_up"), Command::ExportAll)),
    })
}

fn storage(cx: &Context) -> Block {
    let sessions = &cx.library.sessions;
    if sessions.refusal() == Some(Refusal::Denied) {
        return Block::Facts(Vec::new());
    }
    let Survey { used_characters, backup, .. } = sessions.survey();
    let share = (100.0 * *used_characters as f64 / ROOM_CHARACTERS).ceil().min(100.0);
    let used = Cell::from(cx.say(key!("sessions.share_of_room"), &[("share", Unit::Percent.of(share))]));
    let protection = match sessions.is_persistent {
        true => Cell::from(cx.text(key!("sessions.is_protected"))).tone(Tone::Good),
        false => command_cell(cx.command(key!("sessions.protect"), Command::Protect)),
    };
    let backup = if backup.is_empty() { cx.text(key!("sessions.never")) } else { minute(backup) };
    let facts = vec![
        (cx.label(key!("sessions.used")), used.tone(if share < NEARLY_FULL_PCT { Tone::Plain } else { Tone::Warning })),
        (cx.label(key!("sessions.protected")), protection),
        (cx.label(key!("sessions.last_backup")), backup.into()),
    ];
    cx.section(
        key!("sessions.storage"),
        vec![Block::Facts(facts), Block::Note(cx.text(key!("sessions.storage_about")))],
    )
}

fn import_notices(cx: &Context, outcome: Result<Tally, FileFault>) -> Vec<Notice> {
    let notice = |tone, text| Notice { tone, text, button: None };
    let (key, number) = match outcome {
        Ok(tally) => {
            let lines = [
                (key!("sessions.import_added"), tally.added, Tone::Good),
                (key!("sessions.import_known"), tally.known, Tone::Note),
                (key!("sessions.import_beside"), tally.beside, Tone::Note),
                (key!("sessions.import_corrupt"), tally.corrupt, Tone::Warning),
                (key!("sessions.import_newer"), tally.newer, Tone::Warning),
                (key!("sessions.import_no_room"), tally.no_room, Tone::Problem),
            ];
            let lines = lines.iter().filter(|line| line.1 > 0);
            let notices: Vec<_> = lines.map(|&(key, count, tone)| notice(tone, cx.counted(key, count))).collect();
            if !notices.is_empty() {
                return notices;
            }
            (key!("sessions.file_empty"), 0)
        }
        Err(FileFault::TooLarge) => (key!("sessions.file_too_large"), LARGEST_FILE_BYTES / 1_000_000),
        Err(FileFault::Unread) => (key!("sessions.file_unread"), 0),
        Err(FileFault::Empty) => (key!("sessions.file_empty"), 0),
        Err(FileFault::Encoding) => (key!("sessions.file_encoding"), 0),
        Err(FileFault::Truncated) => (key!("sessions.file_truncated"), 0),
        Err(FileFault::Damaged { line }) => (key!("sessions.file_damaged"), line),
        Err(FileFault::Foreign) => (key!("sessions.file_foreign"), 0),
        Err(FileFault::Newer) => (key!("sessions.file_newer"), 0),
    };
    vec![notice(Tone::Problem, cx.say(key, &[("number", Value::from(number as f64))]))]
}
