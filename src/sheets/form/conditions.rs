//! The operating conditions on the screen, which are the same on every tab.

use raceway::life::can_be_paired;
use raceway::{Bearing, Key, Unit, Working, conditions, key};

use super::values::value_fields;
use crate::block::Layout;
use crate::conditions::{AXIAL_LOAD, LOAD_FACTOR, PAIRED, RADIAL_LOAD, SPEED, TEMPERATURE, life};
use crate::context::gravest_first;
use crate::{Block, Context, Control, Notice, ReadFields, Tone};

impl Context<'_> {
    pub fn paired_control(&self, bearing: &Bearing) -> Option<Control> {
        can_be_paired(bearing).then(|| self.control(PAIRED).when_empty(self.text(key!("life.single"))))
    }

    pub fn load_factor_control(&self) -> Control {
        let [smooth, normal, shock] = conditions::USUAL_LOAD_FACTORS.map(|range| Unit::One.range(range));
        let ranges = [("smooth", smooth), ("normal", normal), ("shock", shock)];
        self.control(LOAD_FACTOR).hint(self.say(key!("life.load_factor_hint"), &ranges))
    }

    /// The findings of a calculation that follows the conditions, with what the Life tab adds to them.
    pub fn notices_under_conditions(&self, working: &Working) -> Vec<Notice> {
        let mut notices = self.notices(working);
        if life::exceeds_conditions(self.inputs) {
            notices.push(Notice {
                tone: Tone::Warning,
                text: self.text(key!("page.conditions_exceeded")),
                button: None,
            });
        }
        if let Some(factor) = self.inputs.number(LOAD_FACTOR).ok().filter(|factor| *factor != 1.0) {
            let text = self.say(key!("page.loads_factored"), &[("factor", factor.into())]);
            notices.push(Notice { tone: Tone::Note, text, button: None });
        }
        gravest_first(&notices)
    }

    /// The inputs after the conditions, which on a phone must not push the answer off the screen.
    pub fn further(&self, title_key: Key, blocks: Vec<Block>) -> Block {
        Block::group(Layout::FoldedIfNarrow, title_key.as_str(), self.text(title_key), blocks)
    }

    /// The form of a tab: the conditions, the tab's own blocks, and the bearing's values to fill in or override.
    pub fn tab_form(&self, bearing: &Bearing, own: Vec<Block>) -> Vec<Block> {
        let shared =
            self.section(key!("page.conditions"), vec![self.fields(&[RADIAL_LOAD, AXIAL_LOAD, SPEED, TEMPERATURE])]);
        [shared].into_iter().chain(own).chain([value_fields(self, bearing)]).collect()
    }
}
