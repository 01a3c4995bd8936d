//! Calculators whose listings are given to one of ours, although some of their key codes differ.

use crate::{Model, Step};

/// A model's relative, by the steps in which the two differ.
#[derive(Debug)]
pub(super) struct Relative {
    pub(super) title: &'static str,
    /// The [`Model::name`] of the model that takes its listings.
    host: &'static str,
    /// The words, in lower case, by which a text says that it is for this calculator.
    pub(super) mentions: &'static [&'static str],
    /// Its steps. Those of the host that it does not give other codes, and whose codes it does not
    /// give to another step, may be left out; a model's whole instruction set will do as well.
    pub(super) steps: fn() -> Vec<Step>,
    /// Other names for its steps. A step is the host's if one of its names is.
    pub(super) aliases: &'static [(&'static str, &'static [&'static str])],
    pub(super) caveat: Option<Caveat>,
    /// A key that it has only in a mode which the host lacks, and what to say of a listing with it.
    pub(super) foreign_key: Option<(&'static str, &'static str)>,
}

/// A program that has steps from both lists may not do on the host what it did.
#[derive(Debug)]
pub(super) struct Caveat {
    pub(super) steps: [&'static [&'static str]; 2],
    pub(super) message: &'static str,
}

impl Relative {
    pub(super) fn of(model: &Model) -> Option<&'static Self> {
        [&HP_11C, &HP_15C, &PLATINUM].into_iter().find(|relative| relative.host == model.name)
    }
}

const STATISTICS: Caveat = Caveat {
    steps: [
        &["SUM+", "SUM-"],
        &["RCL 0", "RCL 1", "RCL 2", "RCL 3", "RCL 4", "RCL 5", "RCL 6", "RCL 7"],
    ],
    message: "the HP-15C keeps its statistics in R2 to R7, and the HP-11C in R0 to R5",
};

static HP_11C: Relative = Relative {
    title: "HP-11C",
    host: "15c",
    mentions: &["11c", "dm11", "dm-11"],
    // Under the 15C's names, so that a `DSE` which has lost its register is still a fault.
    steps: || {
        let renamed = |step: Step| {
            let alias = HP_15C.aliases.iter().find(|(_, names)| names[0] == step.name);
            let alias =
                alias.filter(|(name, _)| !name.starts_with("SCI") && !name.starts_with("ENG"));
            Step { name: alias.map_or(step.name, |(name, _)| (*name).into()), ..step }
        };
        instruction_set("11c").into_iter().map(renamed).collect()
    },
    aliases: &[("RCL I", &["f I"]), ("RCL (i)", &["f (i)"])],
    caveat: Some(STATISTICS),
    foreign_key: None,
};

static HP_15C: Relative = Relative {
    title: "HP-15C",
    host: "11c",
    mentions: &["15c", "dm15", "dm-15"],
    steps: || instruction_set("15c"),
    aliases: &[
        ("TEST 0", &["x!=0", "TEST x!=0"]),
        ("TEST 1", &["x>0", "TEST x>0"]),
        ("TEST 2", &["x<0", "TEST x<0"]),
        ("TEST 3", &["x>=0", "TEST x>=0"]),
        ("TEST 4", &["x<=0", "TEST x<=0"]),
        ("TEST 5", &["x=y", "TEST x=y"]),
        ("TEST 6", &["x!=y", "TEST x!=y"]),
        ("TEST 7", &["x>y", "TEST x>y"]),
        ("TEST 8", &["x<y", "TEST x<y"]),
        ("TEST 9", &["x>=y", "TEST x>=y"]),
        ("I", &["f I"]),
        ("DSE I", &["DSE"]),
        ("ISG I", &["ISG"]),
        // The 11C records these keys as the seven places that either display has room for.
        ("SCI 8", &["SCI 7"]),
        ("SCI 9", &["SCI 7"]),
        ("ENG 8", &["ENG 7"]),
        ("ENG 9", &["ENG 7"]),
    ],
    caveat: Some(STATISTICS),
    foreign_key: None,
};

static PLATINUM: Relative = Relative {
    title: "HP-12C Platinum",
    host: "12c",
    mentions: &["platinum"],
    steps: || {
        let jumps = (100..400).map(|line| step(format!("43 33 {line}"), format!("GTO {line}")));
        STEPS_PLATINUM
            .into_iter()
            .map(|(codes, name)| step(codes.into(), name.into()))
            .chain(jumps)
            .collect()
    },
    aliases: &[],
    caveat: None,
    foreign_key: Some((
        "=",
        "the listing is for the Platinum's ALG mode: look for its RPN version",
    )),
};

const STEPS_PLATINUM: [(&str, &str); 4] =
    [("43 40", "LSTx"), ("43 20", "x^2"), ("42 16", "RPN"), ("42 26", "ALG")];

fn instruction_set(model: &str) -> Vec<Step> {
    Model::named(model).map_or_default(|model| (model.memory.instruction_set)())
}

fn step(codes: String, name: String) -> Step {
    Step { codes, name, keys: Vec::new() }
}
