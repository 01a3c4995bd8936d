//! JRPN's state: one JSON object. An HP-16C's is a whole memory; of an HP-15C's, the program is taken.

use serde::Deserialize;

use super::{Import, ImportError, jrpn_steps};
use crate::{Calculator, Model, Notes, StateError, json};

const FORMAT: &str = "JRPN state";
const VERSION: u64 = 1;
/// Keys that no other JSON has. Some come early, so that a file is known although cut short.
const MARKS: [&str; 3] = ["\"menuEnabled\"", "\"displayMode\"", "\"integerSignMode\""];

/// The hexadecimal digits of an HP-16C's memory. JRPN can be given more.
const DIGITS: usize = 406;
/// The digits that a program takes at a time.
const BLOCK: usize = 14;

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
struct State {
    version: u64,
    /// The first files, which are all of the HP-16C, have none.
    model_name: Option<String>,
    settings: Settings,
    display_mode: String,
    integer_sign_mode: String,
    word_size: u8,
    /// From X to T, in hexadecimal. Floating-point numbers have the calculator's own digits.
    stack: [String; 4],
    last_x: String,
    flags: Vec<bool>,
    memory: Memory,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
struct Settings {
    euro_comma: bool,
    window_enabled: Option<bool>,
    hide_complement: Option<bool>,
    integer_mode_commas: Option<bool>,
}

#[derive(Deserialize)]
struct Memory {
    /// The program from the left, and the registers from the right.
    storage: String,
    program: Program,
    #[serde(rename = "I")]
    index: String,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
struct Program {
    lines: usize,
    current_line: usize,
    /// The lines that follow the calls.
    #[serde(default)]
    return_stack: Vec<usize>,
    /// How many of them are pending; -1 between runs.
    #[serde(default)]
    return_stack_pos: i8,
}

/// What authors add by hand. JRPN passes over it, whatever it holds.
#[derive(Deserialize)]
struct Commented {
    comments: Vec<String>,
}

pub(super) fn read(text: &str) -> Option<Result<Import, ImportError>> {
    let is_state = text.trim_start().starts_with('{') && MARKS.iter().any(|it| text.contains(it));
    is_state.then(|| import(text))
}

fn import(text: &str) -> Result<Import, ImportError> {
    let state: State = json::read(text).map_err(|it| damaged(it.to_string()))?;
    if state.version != VERSION {
        return Err(unfit(format!("it is of version {}, not {VERSION}", state.version)));
    }
    let model = Some(state.model_name.as_deref().unwrap_or("16C"));
    let model = model.filter(|name| ["15C", "16C"].contains(name)).and_then(Model::named);
    let model = model.ok_or_else(|| damaged("its `modelName` is neither 15C nor 16C".into()))?;

    let programmed = state.memory.programmed(model)?;
    let comments = json::read(text).map_or_default(|it: Commented| it.comments);
    let (title, instructions) = comments.split_first().unzip();
    let program = programmed.commented_listing(&Notes {
        title: title.cloned().unwrap_or_default(),
        instructions: instructions.unwrap_or_default().join("\n"),
        ..Notes::default()
    });
    let mut omissions = Vec::new();
    let memory = if model.hexadecimal {
        let memory = state.hp16c(&programmed, &mut omissions).map_err(|error| match error {
            ImportError::Unfit { format, cause } => {
                ImportError::OnlyProgramFits { format, cause, model, program: program.clone() }
            }
            error => error,
        });
        Some(memory?)
    } else {
        omissions.push(
            "only the program is taken, not the stack, registers, matrices, flags or modes".into(),
        );
        None
    };
    Ok(Import { format: FORMAT, model, memory, program, omissions })
}

impl Memory {
    /// A fresh calculator with the program.
    fn programmed(&self, model: &'static Model) -> Result<Calculator, ImportError> {
        let (storage, lines) = (self.storage.as_str(), self.program.lines);
        if storage.len() < DIGITS || !is_hexadecimal(storage) {
            return Err(damaged(format!(
                "its `storage` is not {DIGITS} or more hexadecimal digits"
            )));
        } else if lines > model.memory.capacity {
            let (title, capacity) = (model.title, model.memory.capacity);
            return Err(unfit(format!("it has {lines} steps, and the {title} holds {capacity}")));
        }
        let byte = |at: usize| usize::from_str_radix(storage.get(2 * at..2 * at + 2)?, 16).ok();
        let steps = jrpn_steps::codes(!model.hexadecimal, (0..).map_while(byte), lines)
            .map_err(|line| damaged(format!("step {line:03} is none that JRPN has")))?;
        let steps = steps.iter().zip(1..).map(|(codes, line)| format!("{line} {{{codes}}}\n"));
        let listing = steps.collect::<Vec<_>>().concat();
        let mut calculator = Calculator::new(model);
        if lines > 0 {
            let loaded = calculator.load_listing(&listing);
            loaded.map_err(|it| unfit(format!("step {:03}: {}", it.line, it.message)))?;
        }
        Ok(calculator)
    }

    /// The digits of an HP-16C's registers, with R0 last.
    fn registers(&self) -> Result<&str, ImportError> {
        let taken = (2 * self.program.lines).next_multiple_of(BLOCK);
        let digits = self.storage[taken..].trim_start_matches('0');
        if taken + digits.len() > DIGITS {
            return Err(unfit(
                "its enlarged memory has numbers in registers that the HP-16C lacks".into(),
            ));
        }
        Ok(digits)
    }
}

impl Program {
    /// The lines of the calls that have yet to return, unless one was made from the keyboard.
    fn callers(&self, steps: &[String]) -> Option<Vec<usize>> {
        let pending = self.return_stack.get(..self.return_stack_pos.try_into().unwrap_or(0))?;
        let caller = |&next: &usize| {
            let line = next.checked_sub(1).unwrap_or(steps.len());
            steps.get(line.checked_sub(1)?)?.starts_with("GSB").then_some(line)
        };
        pending.iter().map(caller).collect()
    }
}

impl State {
    /// Goes by way of a state file of version 1, whose form is fixed and whose reader checks that
    /// the parts go together.
    fn hp16c(
        &self,
        programmed: &Calculator,
        omissions: &mut Vec<String>,
    ) -> Result<Calculator, ImportError> {
        let Self { stack: [x, y, z, t], last_x, word_size, memory, settings, .. } = self;
        let (index, registers, mode) = (&memory.index, memory.registers()?, self.mode()?);
        if ![x, y, z, t, last_x, index].iter().all(|it| it.len() < 32 && is_hexadecimal(it)) {
            return Err(damaged("its `stack`, `lastX` or `I` is no hexadecimal word".into()));
        }
        let complement = match self.integer_sign_mode.as_str() {
            "u" => "unsigned",
            "1" => "1's",
            "2" => "2's",
            _ => return Err(damaged("its `integerSignMode` is not u, 1 or 2".into())),
        };
        let flags: Vec<_> = (0..self.flags.len()).filter(|&flag| self.flags[flag]).collect();
        let steps: Vec<_> = programmed.program().into_iter().map(|it| it.step.name).collect();
        let position = Some(memory.program.current_line).filter(|&it| it <= steps.len());
        let position = position.unwrap_or(0);
        let callers = memory.program.callers(&steps).unwrap_or_else(|| {
            omissions.push("the pending returns are dropped".into());
            Vec::new()
        });
        let mark = if settings.euro_comma { "comma" } else { "point" };
        let file = format!(
            r#"{{"format":"lastx-state","version":1,"model":"16c","memory":{{"data":{{
"stack":{{"x":"0x{x}","y":"0x{y}","z":"0x{z}","t":"0x{t}","last_x":"0x{last_x}","lift_enabled":true}},
"mode":{mode},"word_size":{word_size},"complement":"{complement}","flags":{flags:?},"scroll":0,
"keying":"nothing","index":"0x{index}","registers":"0x0{registers}"}},
"program":{{"lines":{steps:?},"position":{position},"pending_returns":{callers:?}}},
"decimal_mark":"{mark}","activity":"calculating","screen":"ordinary","pending_keys":[]}}}}"#
        );
        if memory.storage.len() > DIGITS {
            omissions.push("the empty registers of its enlarged memory are left out".into());
        }
        omissions.extend(settings.omissions());
        Calculator::restore(programmed.model(), &file).map_err(|error| match error {
            // A place in that file would mean nothing to the user.
            StateError::Damaged(cause) => damaged(cause.split(" at line ").take(1).collect()),
            error => damaged(error.to_string()),
        })
    }

    fn mode(&self) -> Result<String, ImportError> {
        let (kind, name) = match self.display_mode.as_bytes() {
            b"h" => ("integer", "hexadecimal".into()),
            b"d" => ("integer", "decimal".into()),
            b"o" => ("integer", "octal".into()),
            b"b" => ("integer", "binary".into()),
            b"f10" => ("float", "SCI 9".into()),
            &[b'f', places @ b'0'..=b'9'] => ("float", format!("FIX {}", char::from(places))),
            _ => return Err(damaged("its `displayMode` is none of the HP-16C's".into())),
        };
        Ok(format!(r#"{{"{kind}":"{name}"}}"#))
    }
}

impl Settings {
    /// Those that make JRPN show a number otherwise than the calculator does.
    fn omissions(&self) -> impl Iterator<Item = String> {
        let settings = [
            (self.window_enabled == Some(false), "show long numbers whole"),
            (self.hide_complement == Some(true), "hide the complement"),
            (self.integer_mode_commas == Some(true), "group the digits of integers"),
        ];
        let set = settings.into_iter().filter(|(is_set, _)| *is_set);
        set.map(|(_, effect)| format!("JRPN's setting to {effect} is left out"))
    }
}

fn is_hexadecimal(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_hexdigit())
}

fn damaged(cause: String) -> ImportError {
    ImportError::Damaged { format: FORMAT, cause }
}

fn unfit(cause: String) -> ImportError {
    ImportError::Unfit { format: FORMAT, cause }
}
