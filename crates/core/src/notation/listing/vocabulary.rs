//! The steps of a model and of its relative, by their codes, keys and names.

use std::collections::HashMap;
use std::sync::{LazyLock, OnceLock};

use super::dialect::Dialect;
use super::entry::Term;
use super::html::plain_text;
use super::lexicon::Lexicon;
use super::relatives::Relative;
use super::tex::with_symbols;
use crate::notation::spellings::fold;
use crate::{Key, Layer, Model, Step};

/// The place of a step in [`Vocabulary::steps`].
pub(super) type StepId = usize;

/// The most key codes of one step: `44 40 48 1`.
pub(super) const LONGEST_CODES: usize = 4;

/// What the display adds to a step that was keyed in USER mode.
pub(super) const USER_MARK: &str = "U";

/// How a name comes to stand for its steps.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Sense {
    /// It is their name.
    Plain,
    /// The first step is a prefix key that the name leaves unsaid.
    PrefixImplied,
    /// It is a prefix and the face of a key that has another legend for that prefix.
    KeyFace,
    /// It tells the reader what to press, and is not recorded.
    Direction,
}

/// What a name stands for.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Meaning {
    pub(super) steps: Vec<StepId>,
    pub(super) sense: Sense,
}

pub(super) struct Vocabulary {
    pub(super) model: &'static Model,
    pub(super) relative: Option<&'static Relative>,
    /// The model's steps, and then those of its relative that it [lacks](Self::lacks).
    pub(super) steps: Vec<Step>,
    /// Whether a whole instruction is one step. If not, its prefix and argument are steps too.
    pub(super) merges: bool,
    /// The indices of the lines by address, where memory is addressed.
    pub(super) addresses: HashMap<String, usize>,
    /// Each name that the relative has for a step.
    pub(super) relative_names: Vec<(String, StepId)>,
    /// Each step that is another in USER mode, and that other.
    pub(super) user_steps: Vec<(StepId, StepId)>,
    own_count: usize,
    prefix_keys: Vec<Key>,
    by_codes: HashMap<Vec<String>, StepId>,
    by_relative_codes: HashMap<Vec<String>, StepId>,
    by_keys: HashMap<Vec<Key>, StepId>,
    /// Costly to gather, and not needed for lastx's own listings.
    by_name: OnceLock<HashMap<String, Meaning>>,
}

impl Vocabulary {
    /// A model's vocabulary, gathered on first use.
    pub(super) fn of(model: &'static Model) -> &'static Self {
        static SLOTS: LazyLock<HashMap<&str, OnceLock<Vocabulary>>> =
            LazyLock::new(|| Model::all().iter().map(|it| (it.name, OnceLock::new())).collect());
        SLOTS[model.name].get_or_init(|| Self::gather(model))
    }

    pub(super) fn own_steps(&self) -> &[Step] {
        &self.steps[..self.own_count]
    }

    /// Whether only the relative has a step.
    pub(super) fn lacks(&self, step: StepId) -> bool {
        step >= self.own_count
    }

    /// The step that has these codes on one keyboard.
    pub(super) fn coded(&self, codes: &[String], dialect: Dialect) -> Option<StepId> {
        match dialect {
            Dialect::Own => self.by_codes.get(codes).copied(),
            Dialect::Relative => self.by_relative_codes.get(codes).copied(),
        }
    }

    /// Whether these are the codes of one step on either keyboard.
    pub(super) fn is_step(&self, codes: &[String]) -> bool {
        Dialect::BOTH.iter().any(|&dialect| self.coded(codes, dialect).is_some())
    }

    /// The steps of some codes on one keyboard, taking as many codes for each as will go.
    pub(super) fn decode(&self, mut codes: &[String], dialect: Dialect) -> Option<Vec<StepId>> {
        let mut steps = Vec::new();
        while !codes.is_empty() {
            let mut lengths = (1..=codes.len().min(LONGEST_CODES)).rev();
            let (length, step) =
                lengths.find_map(|it| Some((it, self.coded(&codes[..it], dialect)?)))?;
            steps.push(step);
            codes = &codes[length..];
        }
        Some(steps)
    }

    /// Codes as a display shows them, each as [`plain_code`] gives it. The point of a register's
    /// name is the code of its key, and the mark of USER mode comes last.
    pub(super) fn plain_codes(&self, shown: &str) -> Vec<String> {
        let shown = shown.replace('.', &format!(" {} ", self.point_code()));
        let codes = shown.split([' ', '\t', ',']).filter(|code| !code.is_empty());
        let mut codes: Vec<_> = codes.map(plain_code).collect();
        codes.sort_by_key(|code| code == USER_MARK);
        codes
    }

    /// What the keys of a step record in USER mode, if that is another step.
    pub(super) fn in_user_mode(&self, step: StepId) -> Option<StepId> {
        self.user_steps.iter().find(|&&(plain, _)| plain == step).map(|&(_, user)| user)
    }

    /// Whether some words switch USER mode, on a model where that changes what is recorded.
    pub(super) fn switches_user_mode(&self, words: &str) -> bool {
        self.user_steps.iter().any(|&(_, user)| !self.lacks(user))
            && matches!(squeeze(words).as_str(), "user" | "fuser")
    }

    /// The code of the point, which a register's name shows as the point itself.
    pub(super) fn point_code(&self) -> String {
        let keyboard = self.model.keyboard;
        keyboard.key(".").map_or_default(|key| plain_code(keyboard.cap(key).code))
    }

    /// The step that these keys record.
    pub(super) fn keyed(&self, keys: &[Key]) -> Option<StepId> {
        self.by_keys.get(keys).copied()
    }

    /// What some text names, however it is spaced and spelled.
    pub(super) fn named(&self, text: &str) -> Option<&Meaning> {
        let (by_name, name) = (self.by_name.get_or_init(|| Lexicon::gather(self)), squeeze(text));
        let comparison = name.strip_suffix('?').filter(|it| it.contains(['=', '<', '>', '#']));
        by_name.get(&name).or_else(|| by_name.get(comparison?))
    }

    /// Whether a step is a prefix key and no more.
    pub(super) fn is_prefix(&self, step: StepId) -> bool {
        matches!(self.steps[step].keys[..], [key] if self.prefix_keys.contains(&key))
    }

    /// The layer that a key shifts to, if it is a prefix.
    pub(super) fn shifts_to(&self, key: Key) -> Option<Layer> {
        let keyboard = self.model.keyboard;
        let layer = Layer::ALL.into_iter().find(|&layer| keyboard.prefix(layer) == Some(key))?;
        keyboard.functions().any(|function| function.layer == layer).then_some(layer)
    }

    /// The steps that some names record after another step. Names merge as their keys do.
    pub(super) fn recorded(&self, terms: &[Term], previous: Option<StepId>) -> Vec<StepId> {
        let mut steps: Vec<StepId> = Vec::new();
        for Term { meaning, .. } in terms {
            let prefixed = steps.last().copied().or(previous).is_some_and(|it| self.is_prefix(it));
            let said = usize::from(prefixed && meaning.sense == Sense::PrefixImplied);
            for &step in &meaning.steps[said..] {
                let merged = steps.last().and_then(|&last| self.merged(last, step));
                steps.truncate(steps.len() - usize::from(merged.is_some()));
                steps.push(merged.unwrap_or(step));
            }
        }
        steps
    }

    /// Adds a step as keying it would: `STO` and then `1` may become one step, and `g` before a
    /// step that has its own `g` is part of it.
    pub(super) fn merged(&self, previous: StepId, step: StepId) -> Option<StepId> {
        let (first, second) = (&self.steps[previous].keys, &self.steps[step].keys);
        if self.is_prefix(previous) && second.len() > 1 && second.starts_with(first) {
            return Some(step);
        }
        let keys = [&first[..], second].concat();
        self.keyed(&keys).filter(|_| !self.merges && !first.is_empty() && !second.is_empty())
    }

    /// Whether names and codes say the same. A name may imply a prefix that has its own line, and
    /// either may be alone in having the mark of USER mode.
    pub(super) fn agree(&self, terms: &[Term], coded: &[StepId]) -> bool {
        let keys = |steps: &[StepId]| -> Vec<_> {
            steps.iter().flat_map(|&step| &self.steps[step].keys).collect()
        };
        let named = self.recorded(terms, None);
        let (named_keys, coded_keys) = (keys(&named), keys(coded));
        let implied = terms.first().is_some_and(|term| term.meaning.sense == Sense::PrefixImplied);
        let differ_by_mode = matches!((&named[..], coded), (&[a], &[b])
            if self.in_user_mode(a) == Some(b) || self.in_user_mode(b) == Some(a));
        named == coded
            || differ_by_mode
            || !self.merges
                && !named.is_empty()
                && (named_keys == coded_keys || implied && named_keys[1..] == coded_keys[..])
    }

    fn gather(model: &'static Model) -> Self {
        let memory = model.memory;
        let steps = (memory.instruction_set)();
        let addressed = if memory.addressed { memory.capacity } else { 0 };
        let mut vocabulary = Self {
            model,
            relative: Relative::of(model),
            merges: steps.iter().any(|step| step.keys.len() > 2),
            addresses: (0..addressed)
                .map(|at| (plain_address(&(memory.line_number)(at)), at))
                .collect(),
            relative_names: Vec::new(),
            user_steps: Vec::new(),
            own_count: steps.len(),
            prefix_keys: Vec::new(),
            by_codes: HashMap::new(),
            by_relative_codes: HashMap::new(),
            by_keys: steps.iter().zip(0..).map(|(step, id)| (step.keys.clone(), id)).collect(),
            by_name: OnceLock::new(),
            steps,
        };
        let prefixes = Layer::ALL.into_iter().filter_map(|layer| model.keyboard.prefix(layer));
        vocabulary.prefix_keys =
            prefixes.filter(|&key| vocabulary.shifts_to(key).is_some()).collect();
        let codes = vocabulary.steps.iter().map(|step| vocabulary.plain_codes(&step.codes));
        vocabulary.by_codes = codes.zip(0..).collect();
        if let Some(relative) = vocabulary.relative {
            vocabulary.add(relative);
        }
        for (codes, &user) in vocabulary.by_codes.iter().chain(&vocabulary.by_relative_codes) {
            if let Some((mark, plain)) = codes.split_last()
                && mark == USER_MARK
                && let Some(plain) =
                    Dialect::BOTH.iter().find_map(|&it| vocabulary.coded(plain, it))
            {
                vocabulary.user_steps.push((plain, user));
            }
        }
        vocabulary
    }

    /// Joins each of a relative's steps to the model's of the same name, if there is one.
    fn add(&mut self, relative: &Relative) {
        let own: HashMap<_, _> = self.steps.iter().map(|it| squeeze(&it.name)).zip(0..).collect();
        let mut moved = vec![false; self.own_count];
        for step in (relative.steps)() {
            let aliases = relative.aliases.iter().filter(|(name, _)| *name == step.name);
            let aliases = aliases.flat_map(|(_, others)| *others).map(|&name| name.to_owned());
            let names: Vec<_> = aliases.chain([step.name.clone()]).collect();
            let same = names.iter().find_map(|name| own.get(&squeeze(name)).copied());
            let id = same.unwrap_or(self.steps.len());
            self.by_relative_codes.insert(self.plain_codes(&step.codes), id);
            let new_names = names.into_iter().filter(|name| !own.contains_key(&squeeze(name)));
            self.relative_names.extend(new_names.map(|name| (name, id)));
            match same {
                Some(id) => moved[id] = true,
                None => self.steps.push(Step { keys: Vec::new(), ..step }),
            }
        }
        for (codes, &id) in self.by_codes.iter().filter(|(_, id)| !moved[**id]) {
            self.by_relative_codes.entry(codes.clone()).or_insert(id);
        }
    }
}

/// A key code in one spelling: `01` is `1`, and `b` is `B`.
pub(super) fn plain_code(code: &str) -> String {
    code.parse::<u16>().map_or_else(|_| code.to_ascii_uppercase(), |number| number.to_string())
}

/// An address in one spelling: `+0.A` is `0a`.
pub(super) fn plain_address(address: &str) -> String {
    fold(address).replace(['+', '.'], "")
}

/// A name folded, without markup, and without the blanks that some keys show for an address.
pub(super) fn squeeze(text: &str) -> String {
    if text.contains(['&', '\\', '(', '_']) {
        fold(&with_symbols(&plain_text(text))).replace("()", "").replace('_', "")
    } else {
        fold(text)
    }
}
