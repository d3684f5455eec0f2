//! All that the store asks of the device.

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Refusal {
    Denied,
    Full,
}

/// The device: its storage, which other tabs write to as well, its clock and its dice.
pub trait Host {
    fn read(&self, key: &str) -> Option<String>;
    fn write(&self, key: &str, text: &str) -> Result<(), Refusal>;
    fn remove(&self, key: &str);
    fn keys(&self) -> Result<Vec<String>, Refusal>;
    /// The local time so many days ago, as `2026-03-31T09:15:00.000+02:00`.
    fn time(&self, days_ago: u32) -> String;
    /// Letters and digits that no other device will come up with.
    fn new_id(&self) -> String;
}
