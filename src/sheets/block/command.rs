//! What the buttons around sessions and lists ask for.

/// Sessions are named by their ids.
#[derive(Clone, Debug, PartialEq)]
pub enum SessionCommand {
    Open(String),
    /// Saves the page on the screen, with the results that it has now.
    Save,
    Duplicate(String),
    Delete(String),
    Restore(String),
    Export(String),
    ExportAll,
    /// Lets the user choose a file.
    Import,
    /// Asks the browser not to clear its storage by itself.
    Protect,
}

/// What a button asks of the browser's side.
#[derive(Clone, Debug, PartialEq)]
pub enum ListCommand {
    ChooseFile,
    Accept,
    Cancel,
    Remove(String),
    Export(Export),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Export {
    Template,
    Search,
    Selection,
}
