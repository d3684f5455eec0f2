//! How often the engine calculates for one edit, which goes the app's way: change, save, page, events.

use raceway_sheets::calculation::Runs;
use raceway_sheets::embed::events;
use raceway_sheets::library::{Kept, Library};
use raceway_sheets::locale::{Language, UnitSystem};
use raceway_sheets::sessions::{Command, head};
use raceway_sheets::{Address, Context, Locale, Page};
use raceway_store::MemoryHost;

use crate::support::{assert_shows, english, locale, open_in};

const TABS: [&str; 8] = ["summary", "data", "fits", "mounting", "life", "lubrication", "parts", "report"];
const NOTHING: Runs = Runs { subject: 0, conditions: 0, fit: 0, life: 0, lubrication: 0, mounting: 0 };

fn conveyor(tab: &str) -> String {
    format!("#/bearing/22230EMW33/{tab}?maker=Timken&row=22230EM&radial_kn=90&speed_rpm=1200")
}

struct App {
    device: MemoryHost,
    library: Library,
    locale: Locale,
    address: Address,
}

impl App {
    fn open(link: &str) -> Self {
        let (device, mut library, mut address) = (MemoryHost::default(), Library::default(), Address::parse(link));
        library.arrive(&device, &mut address, None);
        let app = Self { device, library, locale: english(), address };
        app.show();
        app
    }

    fn show(&self) -> Page {
        let Self { library, locale, address, .. } = self;
        let cx = Context { locale, inputs: &address.inputs, library, today: "2026-04-10" };
        head(&cx, &address.route);
        events(&cx, &address.route);
        Page::at(&cx, &address.route)
    }

    /// What is calculated for something that the user does, until the screen and the host have followed.
    fn cost(&mut self, act: impl FnOnce(&mut Self)) -> Runs {
        let before = self.library.memos.runs();
        act(self);
        self.show();
        let after = self.library.memos.runs();
        Runs {
            subject: after.subject - before.subject,
            conditions: after.conditions - before.conditions,
            fit: after.fit - before.fit,
            life: after.life - before.life,
            lubrication: after.lubrication - before.lubrication,
            mounting: after.mounting - before.mounting,
        }
    }

    fn enter(&mut self, key: &str, value: &str) -> Runs {
        let changes = vec![(key.into(), Some(value.into()))];
        self.cost(|app| _ = app.library.change(&app.device, &app.locale, &mut app.address, &changes))
    }

    fn go(&mut self, link: &str) -> Runs {
        self.cost(|app| app.library.follow(&app.device, &app.locale, &mut app.address, Address::parse(link)))
    }
}

#[test]
fn a_typed_load_runs_each_calculation_once_on_any_tab() {
    for tab in TABS {
        let mut app = App::open(&conveyor(tab));
        let mounting = usize::from(matches!(tab, "mounting" | "report"));
        let expected = Runs { subject: 0, conditions: 1, fit: 1, life: 1, lubrication: 1, mounting };
        assert_eq!(app.enter("radial_kn", "91"), expected, "{tab}");
        assert!(app.library.sessions.current().unwrap().headlines.get("life.l10").is_some());
    }
}

#[test]
fn an_input_runs_only_the_calculations_that_read_it() {
    let mut app = App::open(&conveyor("report"));
    let read = Runs { conditions: 1, ..NOTHING };
    assert_eq!(app.enter("viscosity_40_mm2s", "220"), Runs { life: 1, lubrication: 1, ..read });
    assert_eq!(app.enter("stroke_g", "2"), Runs { lubrication: 1, ..read });
    assert_eq!(app.enter("reliability_pct", "99"), Runs { life: 1, ..read });
    assert_eq!(app.enter("shaft_class", "n6"), Runs { fit: 1, mounting: 1, ..read });
    assert_eq!(app.enter("shaft_readings_mm.0.0", "150.04"), Runs { mounting: 1, ..read });
    assert_eq!(app.enter("bearing.c_kn", "900").subject, 1);
}

#[test]
fn names_views_tabs_languages_and_saving_calculate_nothing() {
    let mut app = App::open(&conveyor("report"));
    assert_eq!(app.enter("session.name", "Fan"), NOTHING);
    assert_eq!(app.enter("view.printout", "label"), NOTHING);
    assert_eq!(app.cost(|app| app.locale = locale(Language::Polish, UnitSystem::Us)), NOTHING);
    assert_eq!(
        app.cost(|app| _ = app.library.run(&app.device, &app.locale, &mut app.address, &Command::Save)),
        NOTHING
    );
    for tab in TABS {
        assert_eq!(app.go(&conveyor(tab)), NOTHING, "{tab}");
    }
}

#[test]
fn a_tool_is_worked_once_for_its_session_and_the_screen() {
    let mut app = App::open("#/tools/viscosity?viscosity_40_mm2s=220");
    app.enter("temperature_c", "60");
    app.enter("session.name", "Gear oil");
    assert_eq!(app.library.tool.runs(), 2);
    assert!(!app.library.sessions.current().unwrap().headlines.is_empty());
}

#[test]
fn a_page_after_any_edits_is_the_page_that_its_link_opens() {
    let edits = [
        ("radial_kn", "~9O"),
        ("shaft_class", "n6"),
        ("housing_class", "H7"),
        ("radial_kn", ""),
        ("duty.0.share", "1"),
        ("duty.0.radial_kn", "50"),
        ("duty.0.speed_rpm", "600"),
        ("speed_rpm", ""),
        ("viscosity_40_mm2s", "220"),
        ("speed_rpm", "900"),
        ("radial_kn", "20"),
        ("on_sleeve", "true"),
        ("bearing.c_kn", "~x"),
        ("bearing.c_kn", "900"),
        ("temperature_c", "110"),
    ];
    let mut app = App::open(&conveyor("report"));
    for (key, value) in edits {
        app.enter(key, value);
        let Address { route, inputs } = &app.address;
        let fresh = Library { sessions: app.library.sessions.clone(), ..Library::default() };
        let cx = Context { locale: &app.locale, inputs, library: &fresh, today: "2026-04-10" };
        assert!(app.show() == Page::at(&cx, route), "after {key}={value}");
    }
}

#[test]
fn a_name_is_identified_anew_when_a_bearing_is_kept_under_it() {
    let (device, mut library, link) = (MemoryHost::default(), Library::default(), "#/bearing/Pump%203/data");
    assert!(open_in(&english(), &library, link).tabs.is_empty());
    let described = "?bearing.type=deep_groove_ball&bearing.bore_mm=41&bearing.outside_mm=83&bearing.width_mm=18";
    let kept = Kept { shelf: "bearing".into(), name: "Pump 3".into(), inputs: Address::parse(described).inputs };
    library.kept.keep(&device, &kept).unwrap();
    assert_shows(&open_in(&english(), &library, link), "83 mm");
}
