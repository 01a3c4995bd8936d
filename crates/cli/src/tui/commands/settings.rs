//! The menu of settings, and what the letters of the keyboard stand for.

use lastx_core::{Edit, Letters};

use crate::files::DataFolder;
use crate::tui::app::App;
use crate::tui::overlay::{Entry, Overlay};
use crate::tui::panel::Panel;

const LETTERS_PREFERENCE: &str = "letters";
pub(in crate::tui) const LETTERS: [(Letters, &str); 2] =
    [(Letters::Shortcuts, "shortcuts"), (Letters::HexDigits, "A-F")];

pub(in crate::tui) fn preferred_letters(data: &DataFolder) -> Letters {
    let preferred = data.preference(LETTERS_PREFERENCE);
    let found = LETTERS.into_iter().find(|(_, label)| preferred.as_deref() == Some(label));
    found.map_or_default(|(letters, _)| letters)
}

pub(in crate::tui) fn choose_letters(app: &mut App, letters: Letters) {
    app.letters = letters;
    if let Some((_, label)) = LETTERS.into_iter().find(|(it, _)| *it == letters) {
        app.data.set_preference(LETTERS_PREFERENCE, label);
    }
    app.tell(match letters {
        Letters::HexDigits => "In HEX, a to f are digits in either case. G is f, T DEC and W BIN",
        _ => "Letters are the keys' shortcuts; ? lists them",
    });
}

pub(in crate::tui) fn offer_settings(app: &mut App) {
    let name = |title: &str, label: &str| format!("{title:<14}{label}");
    let mark = |is_chosen| if is_chosen { "●" } else { "" };
    let mut entries = Vec::new();
    for (letters, label) in LETTERS.into_iter().filter(|_| app.panels.contains(&Panel::Word)) {
        entries.push(Entry::new(
            name("Letters", label),
            mark(letters == app.letters),
            move |app| {
                choose_letters(app, letters);
                Ok(())
            },
        ));
    }
    for selector in app.calculator().selectors() {
        for (at, choice) in selector.choices.iter().enumerate() {
            let (name, edit) =
                (name(selector.title, &choice.label), Edit::Choose(selector.setting, at));
            entries.push(Entry::new(name, mark(choice.chosen), move |app| app.edit(&edit)));
        }
    }
    if entries.is_empty() {
        app.tell(format!("The {} has only its own keys and switches to set", app.model().title));
    } else {
        app.overlay = Some(Overlay::menu("Settings", entries));
    }
}
