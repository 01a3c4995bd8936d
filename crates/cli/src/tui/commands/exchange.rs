//! The commands that move a whole memory in and out.

use super::{Outcome, programs};
use crate::files::memory::{self, Imported};
use crate::files::{self, Kind};
use crate::tui::app::App;
use crate::tui::saving;

/// The preference that names the firmware for which a model's dumps are written.
fn preference(app: &App) -> String {
    format!("firmware-{}", app.model().name)
}

pub(super) fn import(app: &mut App, file: &str) -> Outcome {
    let path = programs::readable(app, file)?;
    adopt(app, memory::import(app.model(), &path)?)
}

/// Undo lasts only as long as the window, so the memory from before is set aside too.
pub(in crate::tui) fn adopt(app: &mut App, imported: Imported) -> Outcome {
    let Imported { calculator, summary, omissions, firmware } = imported;
    let is_new = calculator != *app.calculator();
    let kept =
        is_new.then(|| memory::set_aside(app.calculator(), app.memory.path())).transpose()?;
    app.adopt("import", calculator);
    if let Some(firmware) = firmware {
        app.data.set_preference(&preference(app), &firmware);
    }
    let kept = kept.flatten().map_or_default(|kept| format!(", and {kept}"));
    let said = format!("{summary} Ctrl+Z undoes it{kept}.");
    if omissions.is_empty() {
        app.tell(said);
    } else {
        app.complain(said);
    }
    Ok(())
}

/// The file's name may be followed by that of a firmware, which is then remembered.
pub(super) fn export(app: &mut App, argument: &str) -> Outcome {
    let named = argument.rsplit_once(' ').filter(|(_, word)| {
        word.to_ascii_uppercase().starts_with("DM1") && !word.contains(['.', '"', '\''])
    });
    let file = named.map_or(argument, |(file, _)| file.trim_end());
    let firmware =
        named.map(|(_, name)| name.into()).or_else(|| app.data.preference(&preference(app)));
    let path = programs::path(file);
    let firmware = firmware.or_else(|| memory::firmware_at(app.model(), &path));
    let dump = memory::dump(app.calculator(), firmware.as_deref())?;
    if let Some((_, name)) = named {
        app.data.set_preference(&preference(app), name);
    }
    let warning = dump.omissions.join("; ");
    saving::save_with_warning(app, path, Kind::Dump(app.model()), warning, move |_, path| {
        files::replace(path, &dump.text)
    })
}
