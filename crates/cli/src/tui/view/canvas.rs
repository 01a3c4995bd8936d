//! The one way in which text reaches the screen: clipped, and with no control characters.

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use ratatui::style::Style;
use ratatui::text::{Line, Span};
use ratatui::widgets::Widget;

use super::Theme;
use crate::disarm::printable;
use crate::tui::app::Target;

pub(super) struct Canvas<'a> {
    pub(super) buffer: &'a mut Buffer,
    pub(super) theme: Theme,
    pub(super) targets: Vec<(Rect, Target)>,
}

/// A line of text, parts of which may answer to the mouse.
#[derive(Clone, Default)]
pub(super) struct Row(Vec<(Span<'static>, Option<Target>)>);

impl Row {
    pub(super) fn new(text: impl AsRef<str>, style: Style) -> Self {
        Self::default().with(text, style)
    }

    pub(super) fn with(mut self, text: impl AsRef<str>, style: Style) -> Self {
        self.0.push((Span::styled(printable(text.as_ref()), style), None));
        self
    }

    /// Makes the part last added answer to the mouse.
    pub(super) fn target(mut self, target: Target) -> Self {
        if let Some((_, last)) = self.0.last_mut() {
            *last = Some(target);
        }
        self
    }

    pub(super) fn width(&self) -> usize {
        self.0.iter().map(|(span, _)| span.width()).sum()
    }

    /// Short rows one after another, as many to a row as fit.
    pub(super) fn flow(parts: impl IntoIterator<Item = Self>, width: u16) -> Vec<Self> {
        const GAP: &str = "  ";
        let mut rows: Vec<Self> = Vec::new();
        for part in parts {
            let fits = |row: &mut Self| row.width() + GAP.len() + part.width() <= width.into();
            let mut row = rows.pop_if(fits).map_or_default(|row| row.with(GAP, Style::new()));
            row.0.extend(part.0);
            rows.push(row);
        }
        rows
    }

    /// Text broken into rows of at most this width.
    pub(super) fn wrapped(text: &str, width: u16, style: Style) -> Vec<Self> {
        let lines = textwrap::wrap(text, usize::from(width.max(1)));
        lines.iter().map(|line| Self::new(line, style)).collect()
    }
}

impl Canvas<'_> {
    pub(super) fn fill(&mut self, area: Rect, style: Style) {
        self.buffer.set_style(area, style);
    }

    pub(super) fn centre(&mut self, area: Rect, text: &str, style: Style) {
        self.fill(area, style);
        Line::from(printable(text)).centered().render(area, self.buffer);
    }

    /// Writes rows from the top of an area, as many and as much of each as fit.
    pub(super) fn rows(&mut self, area: Rect, rows: &[Row]) {
        for (mut line, row) in area.rows().zip(rows) {
            for (span, target) in &row.0 {
                let width = line.width.min(span.width().try_into().unwrap_or(u16::MAX));
                span.render(Rect { width, ..line }, self.buffer);
                self.targets.extend(target.map(|target| (Rect { width, ..line }, target)));
                (line.x, line.width) = (line.x + width, line.width - width);
            }
        }
    }

    /// Writes the rows that fit around `focus`, moved on by `scroll`, which is kept in range.
    pub(super) fn scrolled(&mut self, area: Rect, rows: &[Row], focus: usize, scroll: &mut isize) {
        let height = usize::from(area.height);
        let last_top = rows.len().saturating_sub(height);
        let resting = focus.saturating_sub(height / 2).min(last_top);
        let top = resting.saturating_add_signed(*scroll).min(last_top);
        *scroll = top as isize - resting as isize;
        self.rows(area, &rows[top..]);
        let edge = area.columns().next_back().unwrap_or_default();
        let marks =
            [(top > 0, edge.rows().next(), "▴"), (top < last_top, edge.rows().next_back(), "▾")];
        for (_, cell, mark) in marks.into_iter().filter(|(more, ..)| *more) {
            self.centre(cell.unwrap_or_default(), mark, self.theme.quiet());
        }
    }
}
