//! The keys, with their gold and blue legends.

use lastx_core::{Calculator, Key, KeyCap, Layer};
use ratatui::layout::{Offset, Rect};
use unicode_width::UnicodeWidthStr;

use super::canvas::Canvas;
use super::grid::{Grid, bracket_ends, printed};
use crate::tui::app::Target;

pub(super) fn draw(
    canvas: &mut Canvas,
    area: Rect,
    grid: &Grid,
    calculator: &Calculator,
    lit: Option<Key>,
) {
    canvas.fill(area, canvas.theme.plate());
    let margin = area.width.saturating_sub(grid.size().width).div_ceil(2);
    let origin = Offset::new((area.x + margin).into(), area.y.into());
    let mut keys = Keys { canvas, grid, origin, pending: calculator.layer(), lit };
    let keyboard = calculator.model().keyboard;
    for (key, cap) in keyboard.keys() {
        keys.key(key, cap);
    }
    for bracket in keyboard.brackets {
        if let Some([first, last]) = bracket_ends(keyboard, bracket) {
            keys.bracket(bracket.label, first, last);
        }
    }
    let captions = calculator.card().map_or_default(|card| &card.captions[..]);
    for (name, caption) in ["A", "B", "C", "D", "E"].into_iter().zip(captions) {
        if let Some(key) = keyboard.key(name) {
            keys.caption(&keyboard.caps[key.index()], caption);
        }
    }
}

struct Keys<'a, 'b> {
    canvas: &'a mut Canvas<'b>,
    grid: &'a Grid,
    origin: Offset,
    pending: Layer,
    lit: Option<Key>,
}

impl Keys<'_, '_> {
    /// One line of the grid, as wide as a key.
    fn line(&self, cap: &KeyCap, y: u16) -> Rect {
        Rect { y, height: 1, ..self.grid.cap(cap) }.offset(self.origin)
    }

    fn key(&mut self, key: Key, cap: &KeyCap) {
        let (theme, band, body) = (self.canvas.theme, self.grid.band(cap), self.grid.cap(cap));
        let has_slope = band.blue.is_some();
        let face = Rect { height: body.height - u16::from(has_slope), ..body }.offset(self.origin);
        let lines = self.grid.face_lines(cap);
        let style = if self.lit == Some(key) { theme.lit_key() } else { theme.key(cap.colour) };
        self.canvas.fill(face, style);
        let first = usize::from(face.height).saturating_sub(lines.len()) / 2;
        for (row, text) in face.rows().skip(first).zip(lines) {
            self.canvas.centre(row, text, style);
        }
        if !has_slope && self.grid.touches_next(cap) {
            self.canvas.fill(self.line(cap, body.bottom() - 1), style.underlined());
        }
        if has_slope {
            self.legend(cap, Layer::Blue, body.bottom() - 1);
        }
        if let Some(y) = band.gold {
            // The inverse functions are not printed, so they appear when their prefix is pressed.
            let inverse = self.pending == Layer::Inverse && cap.legend(Layer::Inverse).is_some();
            self.legend(cap, if inverse { Layer::Inverse } else { Layer::Gold }, y);
        }
        let whole = band.gold.map_or(body, |y| body.union(Rect { y, height: 1, ..body }));
        self.canvas.targets.push((whole.offset(self.origin), Target::Key(key)));
    }

    fn legend(&mut self, cap: &KeyCap, layer: Layer, y: u16) {
        let text = printed(cap, layer);
        let pending = if text.is_empty() { Layer::Face } else { self.pending };
        self.canvas.centre(self.line(cap, y), text, self.canvas.theme.legend(layer, pending));
    }

    fn bracket(&mut self, label: &str, first: &KeyCap, last: &KeyCap) {
        let Some(y) = self.grid.band(first).heading else { return };
        let area = self.line(first, y).union(self.line(last, y));
        let inner = usize::from(area.width).saturating_sub(2);
        let label = if label.width() + 2 <= inner { format!(" {label} ") } else { label.into() };
        let style = self.canvas.theme.legend(Layer::Gold, Layer::Face);
        self.canvas.centre(area, &format!("┌{label:─^inner$}┐"), style);
    }

    fn caption(&mut self, cap: &KeyCap, caption: &str) {
        let Some(y) = self.grid.band(cap).heading else { return };
        let area = self.line(cap, y);
        let caption: String = caption.chars().take(area.width.into()).collect();
        self.canvas.centre(area, &caption, self.canvas.theme.plate());
    }
}
