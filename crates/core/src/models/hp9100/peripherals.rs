//! The devices that can be attached. The printer answers PRINT, and the others the key after FMT.
//!
//! Each keeps a bounded amount, and shares it between copies of the calculator until one changes it.

use std::sync::Arc;

use super::Hp9100;
use super::address::Address;
use super::extended_memory::{self, ExtendedMemory};
use super::instruction::Instruction;
use super::plotter::Plotter;
use super::printer::Printer;
use crate::abilities::Sockets;
use crate::{Peripheral, Sheet, Unanswered};

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(super) struct Peripherals {
    pub(super) printer: Option<Printer>,
    pub(super) extended_memory: Option<Arc<ExtendedMemory>>,
    pub(super) plotter: Option<Plotter>,
}

impl Peripherals {
    /// A device that is already attached keeps what it holds.
    pub(super) fn attach(&mut self, peripheral: Peripheral, attached: bool) {
        fn set<Device: Default>(socket: &mut Option<Device>, attached: bool) {
            *socket = attached.then(|| socket.take().unwrap_or_default());
        }
        match peripheral {
            Peripheral::Printer => set(&mut self.printer, attached),
            Peripheral::ExtendedMemory => set(&mut self.extended_memory, attached),
            Peripheral::Plotter => set(&mut self.plotter, attached),
        }
    }

    pub(super) fn is_attached(&self, peripheral: Peripheral) -> bool {
        match peripheral {
            Peripheral::Printer => self.printer.is_some(),
            Peripheral::ExtendedMemory => self.extended_memory.is_some(),
            Peripheral::Plotter => self.plotter.is_some(),
        }
    }

    /// Whether anything listens to FMT.
    pub(super) fn take_format(&self) -> bool {
        self.extended_memory.is_some() || self.plotter.is_some()
    }

    pub(super) fn forget_callers(&mut self) {
        if let Some(memory) = self.extended_memory.as_mut().filter(|it| !it.callers.is_empty()) {
            Arc::make_mut(memory).callers.clear();
        }
    }
}

impl Sockets for Hp9100 {
    fn attach(&mut self, peripheral: Peripheral, attached: bool) {
        self.peripherals.attach(peripheral, attached);
        self.unanswered = self.unanswered.filter(|&step| self.wanted_at(step) != Some(peripheral));
    }

    fn is_attached(&self, peripheral: Peripheral) -> bool {
        self.peripherals.is_attached(peripheral)
    }

    fn paper(&self) -> Vec<String> {
        self.peripherals.printer.as_ref().map_or_default(Printer::paper)
    }

    fn tear_off_paper(&mut self) -> Vec<String> {
        self.peripherals.printer.as_mut().map_or_default(Printer::tear_off)
    }

    fn plot(&self) -> Option<String> {
        self.peripherals.plotter.as_ref().map(Plotter::svg)
    }

    fn sheet(&self) -> Option<Sheet> {
        self.peripherals.plotter.as_ref().map(Plotter::sheet)
    }

    /// A blank line follows each run of steps.
    fn list_on_printer(&mut self) {
        let Some(mut printer) = self.peripherals.printer.take() else { return };
        for run in self.memory.runs() {
            for address in run {
                printer.print(self.step_line(address));
            }
            printer.print(String::new());
        }
        self.peripherals.printer = Some(printer);
    }

    fn unanswered(&self) -> Option<Unanswered> {
        let step = self.unanswered?;
        let name = |address| self.variant.step(self.memory.step(address)).name;
        let keys = match self.memory.step(step).instruction() {
            Instruction::Format => format!("{} {}", name(step), name(step.next(self.variant))),
            _ => name(step),
        };
        Some(Unanswered { keys, line: step.text(self.variant), wanted: self.wanted_at(step) })
    }
}

impl Hp9100 {
    /// Without a printer, PRINT stops the program so that the screen can be copied down.
    pub(super) fn print(&mut self) {
        let Some(printer) = &mut self.peripherals.printer else { return self.stop_unanswered() };
        if self.just_printed {
            return printer.print(String::new());
        }
        for (label, word) in self.stack.labelled() {
            if self.switches.prints(label) {
                printer.print(self.switches.notation().show(word));
            }
        }
    }

    /// Passes on the key after FMT. A key that no device answers stops the program.
    pub(super) fn format(&mut self, key: Instruction) {
        match (key, &mut self.peripherals.plotter) {
            (Instruction::Up, Some(plotter)) => plotter.lift_pen(),
            (Instruction::Down, Some(plotter)) => {
                let outcome = plotter.draw_to(self.stack.x.number(), self.stack.y.number());
                self.report(outcome.err());
            }
            _ => self.command_extended_memory(key),
        }
    }

    /// Stops at the PRINT or FMT that is being executed.
    pub(super) fn stop_unanswered(&mut self) {
        self.halt();
        self.unanswered = self.executing();
    }

    /// Stops at the key after FMT, which none of the attached devices takes.
    pub(super) fn refuse_format(&mut self) {
        self.halt();
        self.unanswered = self.executing().map(|key| key.previous(self.variant));
    }

    /// The device that answers the PRINT or FMT at an address.
    fn wanted_at(&self, step: Address) -> Option<Peripheral> {
        match [step, step.next(self.variant)].map(|at| self.memory.step(at).instruction()) {
            [Instruction::Print, _] => Some(Peripheral::Printer),
            [_, Instruction::Up | Instruction::Down] => Some(Peripheral::Plotter),
            [_, key] => extended_memory::is_command(key).then_some(Peripheral::ExtendedMemory),
        }
    }
}
