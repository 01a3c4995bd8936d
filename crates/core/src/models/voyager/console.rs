//! What the keys do, as they go down and as they come up.

use std::mem;

use super::screen::Then;
use super::{
    Action, Activity, Command, Decoder, Engine, ErrorNumber, Next, Program, ProgramError,
    Programmable, Screen, Source, Target, Until, Voyager,
};
use crate::{Key, Layer};

impl<E: Engine> Voyager<E> {
    pub(super) fn key_down(&mut self, key: Key) {
        let face = self.engine.action(key, Layer::Face);
        // Most keys are a whole instruction, and find nothing to stop, clear or complete.
        if let Some(action @ Action::Do(_)) = face
            && self.is_idle()
        {
            return self.act(self.engine.interpret(action, false));
        }
        let is_on_key = matches!(face, Some(Action::Command(Command::On)));
        if matches!(self.screen, Screen::Off) {
            if is_on_key {
                self.screen = Screen::Waking;
            }
            return;
        }
        let only_stops = self.screen.swallows_key() || self.is_busy();
        if self.activity != Activity::Programming && self.activity != Activity::Calculating {
            self.halt();
        }
        self.result_withheld = false;
        let shown = mem::take(&mut self.screen);
        if !is_on_key && only_stops {
            return;
        }
        self.decode(key);
        if self.decoder.is_pending()
            && matches!(shown, Screen::Message { until: Until::Redrawn, .. })
        {
            self.screen = shown;
        }
    }

    /// Presses the key of a legend that is a whole instruction and lets it go, as if after its shift
    /// key. False, and nothing is done, unless the calculator is idle and its keys are as printed.
    pub(super) fn tap_whole_instruction(&mut self, key: Key, layer: Layer) -> bool {
        let printed = E::table()[key.index()].action(layer);
        let Some(action @ Action::Do(_)) = printed else { return false };
        let is_direct = self.is_idle() && self.engine.action(key, layer) == printed;
        if is_direct {
            self.act(self.engine.interpret(action, false));
            self.key_up();
        }
        is_direct
    }

    /// Whether it is in run mode with X on show, and no key has left anything unfinished.
    pub(super) fn is_idle(&self) -> bool {
        matches!((self.activity, &self.screen), (Activity::Calculating, Screen::Ordinary))
            && !self.decoder.is_pending()
            && !self.result_withheld
            && self.held.is_none()
    }

    #[inline]
    pub(super) fn key_up(&mut self) {
        self.result_withheld = false;
        if !matches!(self.screen, Screen::Ordinary) || self.held.is_some() {
            self.finish_key();
        }
    }

    /// Does what has waited for the key to come up.
    #[cold]
    fn finish_key(&mut self) {
        match self.screen {
            Screen::Waking => self.turn_on(),
            Screen::Message { until: Until::Release, .. } if !self.is_busy() => {
                self.screen = Screen::Ordinary;
            }
            Screen::Preview(then) => {
                self.screen = Screen::Ordinary;
                match then {
                    Then::Nothing => {}
                    Then::Step => self.single_step(),
                    Then::Run => self.activity = Activity::Running,
                }
            }
            _ => {}
        }
        if let Some(instruction) = self.held.take() {
            self.key_in(instruction);
        }
    }

    /// Turns the calculator off, then on with a key held: `.` exchanges the separators, `-`
    /// resets Continuous Memory, and `*` runs the self-test.
    pub(super) fn turn_on_holding(&mut self, key: Key) {
        self.turn_off();
        match E::model().keyboard.cap(key).name() {
            "." => {
                self.separators = self.separators.exchanged();
                self.turn_on();
            }
            "-" => *self = Self { screen: Screen::MemoryLost, ..Self::default() },
            "*" => {
                self.engine.wake_to_self_test();
                self.screen = Screen::SelfTest;
            }
            _ => self.turn_on(),
        }
    }

    /// Drops a pending prefix, program mode and whatever stands in front of X.
    pub(super) fn return_to_run_mode(&mut self) {
        if self.activity == Activity::Programming {
            self.engine.end_programming();
        }
        self.decoder = Decoder::default();
        self.screen = Screen::Ordinary;
        (self.result_withheld, self.held) = (false, None);
        self.activity = Activity::Calculating;
    }

    fn turn_off(&mut self) {
        self.halt();
        self.decoder = Decoder::default();
        self.screen = Screen::Off;
        (self.result_withheld, self.held) = (false, None);
    }

    fn turn_on(&mut self) {
        self.engine.wake();
        self.screen = Screen::Ordinary;
    }

    fn decode(&mut self, key: Key) {
        let after_prefix = self.decoder.prefix.is_some();
        let Some(decoded) = self.decoder.press(&self.engine, key) else { return };
        self.decoder.reuse(decoded.strokes);
        // After a prefix, the backspace key clears the whole number.
        if after_prefix && matches!(decoded.action, Action::Backspace(_)) {
            self.engine.end_entry();
        }
        self.act(self.engine.interpret(decoded.action, after_prefix));
    }

    fn act(&mut self, action: Action<E::Instruction, E::Prefix>) {
        let programming = self.activity == Activity::Programming;
        match action {
            Action::Do(instruction) if programming => {
                let recorded = self.engine.record(instruction.as_recorded());
                self.engine.reallocate();
                self.report(recorded);
            }
            Action::Backspace(_) if programming => {
                self.engine.program_mut().delete();
                self.engine.reallocate();
            }
            Action::Unrecorded(_) if programming => {}
            Action::Do(instruction) => match self.engine.caption(instruction, self.separators) {
                Some(text) => {
                    self.screen = Screen::Message { text, readout: None, until: Until::Release };
                    self.held = Some(instruction);
                }
                None => self.key_in(instruction),
            },
            Action::Immediate(instruction)
            | Action::Unrecorded(instruction)
            | Action::Backspace(instruction) => self.key_in(instruction),
            Action::Command(command) if programming => self.edit(command),
            Action::Command(command) => self.obey(command),
            Action::Shift(_) | Action::Prefix(_) => {}
        }
    }

    /// Executes an instruction from the keyboard.
    fn key_in(&mut self, instruction: E::Instruction) {
        let outcome = self.engine.execute(instruction, Source::Keyboard);
        self.result_withheld = E::showed_running(instruction, &outcome);
        match outcome {
            Ok(next) => {
                let followed = self.follow_keyed(instruction, next);
                self.report(followed);
            }
            Err(error) => self.fail(&error, None),
        }
    }

    pub(super) fn follow_keyed(
        &mut self,
        instruction: E::Instruction,
        next: Next,
    ) -> Result<(), ProgramError> {
        let program = self.engine.program_mut();
        match next {
            Next::Line | Next::LineAfterSearch | Next::Overflow => {}
            Next::Pause => self.engine.end_entry(),
            Next::Skip => program.advance(),
            Next::GoTo(target) | Next::Call(target) => {
                program.go_to(target)?;
                self.engine.reallocate();
                self.engine.branched();
                if matches!(next, Next::Call(_)) {
                    self.preview(Then::Run);
                }
            }
            Next::Evaluate(target) => self.evaluate_keyed(instruction, target)?,
            Next::Return => {
                program.rewind();
                self.engine.reallocate();
            }
            Next::RunStop => self.preview(Then::Run),
            Next::Show(until) => self.show(instruction, until),
        }
        Ok(())
    }

    /// A command in run mode.
    fn obey(&mut self, command: Command) {
        match command {
            // A single step may add a digit to the number being keyed, and CLEAR PREFIX disturbs
            // it only to show its mantissa.
            Command::SingleStep | Command::ClearPrefix => {}
            Command::BackStep | Command::GoToLine(_) => self.engine.abandon_entry(),
            Command::On | Command::ProgramRun | Command::ClearProgram => self.engine.end_entry(),
        }
        match command {
            Command::ProgramRun => self.activity = Activity::Programming,
            Command::SingleStep => {
                // Where SST runs as a program does, it runs line 0 too, which ends a number.
                if E::SINGLE_STEP == Source::Program && self.engine.program().position() == 0 {
                    self.engine.abandon_entry();
                }
                self.engine.begin_single_step();
                self.preview(Then::Step);
            }
            Command::BackStep => {
                self.engine.program_mut().back();
                self.screen = Screen::Preview(Then::Nothing);
            }
            Command::ClearProgram => self.key_in(E::Instruction::END),
            Command::ClearPrefix => {
                if let Some(text) = self.engine.mantissa() {
                    self.engine.end_entry();
                    self.screen = Screen::Message { text, readout: None, until: Until::Release };
                }
            }
            Command::On | Command::GoToLine(_) => self.edit(command),
        }
    }

    /// A command in program mode.
    fn edit(&mut self, command: Command) {
        let program = self.engine.program_mut();
        match command {
            Command::On => self.turn_off(),
            Command::ProgramRun => self.return_to_run_mode(),
            Command::SingleStep => program.advance(),
            Command::BackStep => program.back(),
            Command::GoToLine(line) => {
                let moved = program.go_to(Target::Line(line));
                self.engine.reallocate();
                self.report(moved);
            }
            Command::ClearProgram => {
                self.replace_program(Program::default());
                self.engine.branched();
            }
            Command::ClearPrefix => {}
        }
    }

    pub(super) fn replace_program(&mut self, program: Program<E::Instruction>) {
        *self.engine.program_mut() = program;
        self.engine.reallocate();
        self.engine.program_replaced();
    }

    /// Shows the line that will run when the key comes up.
    pub(super) fn preview(&mut self, then: Then) {
        self.engine.program_mut().leave_top();
        self.screen = Screen::Preview(then);
    }

    pub(super) fn show(&mut self, instruction: E::Instruction, until: Until) {
        let text = self.engine.message(instruction, self.separators);
        let readout = self.engine.message_readout(instruction);
        self.screen = Screen::Message { text, readout, until };
    }

    fn report(&mut self, outcome: Result<(), ProgramError>) {
        if let Err(error) = outcome {
            self.fail(&error, None);
        }
    }

    #[cold]
    pub(super) fn fail(&mut self, error: &dyn ErrorNumber, line: Option<u16>) {
        self.engine.end_entry();
        self.screen = Screen::Error { number: error.number(), cause: error.to_string(), line };
    }
}
