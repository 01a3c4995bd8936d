//! The third stage: passing over the words that people put around keys, and joining what blanks
//! or brackets parted. Only known turns of phrase are passed over, so a slip is still an error.

use super::{Kind, Meaning, Reader, Token, chunks, registers};
use crate::Model;
use crate::notation::number::{is_currency, split_sign};

/// Words that only tell the reader to press a key: English, Portuguese, Spanish, French, German.
const INSTRUCTIONS: &str = "press pressing then type hit input finally next \
    tecle digite pressione aperte clique insira depois seguida fim \
    pulse presione oprima teclee ingrese introduzca luego \
    tapez taper appuyez appuyer saisissez entrez puis ensuite \
    drücke drücken eingeben dann";
/// Words that may stand beside keys and say nothing.
const FILLERS: &str = "key keys keystrokes sequence solution button \
    em na tecla teclas sur touche touches taste tasten sie";
/// These are passed over only before one of the words above, since `2 e 3` may be a number.
const LINKS: &str = "and the e y a as por la et und die";
/// Words that bring in what a key is for, or what a number is: `[FIN] to clear the registers`.
const CLAUSE_WORDS: &str = "to which para que pour um zum";
/// Words that bring in what the calculator then shows.
pub(super) const RESULT_WORDS: &str = "display displays shows gives yields returns result answer see \
    visor exibe resultado resposta pantalla respuesta affiche donne résultat anzeige ergibt ergebnis";
/// No name is parted into more tokens: `[SET COMPL] [1's]`.
const LONGEST_NAME: usize = 3;
/// No clause or description beside a key has more words.
const LONGEST_CLAUSE: usize = 32;

pub(super) fn pass_over(reader: &Reader, mut rest: &[Token]) -> Vec<Token> {
    let mut kept = Vec::with_capacity(rest.len());
    while let [token, after @ ..] = rest {
        let joined = (2..=rest.len().min(LONGEST_NAME)).rev().find_map(|count| {
            let parts = (token.kind == Kind::Unknown).then_some(&rest[..count])?;
            Some((joined_name(reader, parts).or_else(|| debit(reader, parts))?, count))
        });
        if let Some((kinds, count)) = joined {
            let span = token.span.start..rest[count - 1].span.end;
            kept.extend(kinds.into_iter().map(|kind| Token { kind, span: span.clone(), ..*token }));
            rest = &rest[count..];
        } else if let Some(count) = (Place { reader, last: kept.last(), rest }).prose_length() {
            rest = &rest[count..];
        } else {
            kept.push(token.clone());
            rest = after;
        }
    }
    kept
}

/// The last token that was kept, and those that are still to be read.
struct Place<'a> {
    reader: &'a Reader<'a>,
    last: Option<&'a Token>,
    rest: &'a [Token],
}

impl Place<'_> {
    /// How many tokens are prose, if the first is.
    fn prose_length(&self) -> Option<usize> {
        let is_idle = self.is_full_stop() || self.is_link() || self.is_unit();
        (self.instruction().or_else(|| self.clause()).or_else(|| self.description()))
            .or(is_idle.then_some(1))
    }

    fn word(&self) -> &str {
        self.reader.text_of(&self.rest[0])
    }

    fn text_before(&self) -> &str {
        &self.reader.text[..self.rest[0].span.start]
    }

    fn is_one_of(&self, at: usize, words: &str) -> bool {
        self.rest.get(at).is_some_and(|it| self.reader.is_one_of(it, words))
    }

    fn is_instruction(&self, at: usize) -> bool {
        self.is_one_of(at, INSTRUCTIONS) || self.is_one_of(at, FILLERS)
    }

    fn follows_key(&self) -> bool {
        self.last.is_some_and(|it| !it.is_number())
    }

    /// `Press:`, `key in`, `12C:`.
    fn instruction(&self) -> Option<usize> {
        let has_colon = self.rest.get(1).is_some_and(|it| self.reader.text_of(it) == ":");
        let is_known = self.is_instruction(0) || has_colon && Model::named(self.word()).is_some();
        is_known.then(|| 1 + usize::from(has_colon || self.is_one_of(1, "in on the as la die")))
    }

    /// `to clear the registers` or `gives 8`, up to the next instruction.
    fn clause(&self) -> Option<usize> {
        let is_aside = || self.text_before().trim_end().ends_with(',');
        let opens = self.is_one_of(0, CLAUSE_WORDS) && (self.follows_key() || is_aside())
            || self.is_one_of(0, RESULT_WORDS) && self.follows_key();
        // A dash before it may as well be the minus key.
        if !opens || self.last?.is(|it| it.name() == "-") && !self.last?.enclosed {
            return None;
        }
        let ends =
            |&at: &usize| self.rest[at].kind == Kind::Stop || self.is_one_of(at, INSTRUCTIONS);
        let length = (0..self.rest.len().min(LONGEST_CLAUSE)).find(ends)?;
        (length > 1 && !presses(self.reader, &self.rest[..length], false)).then_some(length)
    }

    /// The words that end a statement, after an arrow or in a column of their own.
    fn description(&self) -> Option<usize> {
        let begins_column = self.last?.function().is_some()
            && (self.text_before().ends_with("  ") || self.text_before().ends_with('\t'));
        if self.rest[0].kind == Kind::Arrow && self.follows_key() {
            description_length(self.reader, &self.rest[1..]).map(|length| length + 1)
        } else {
            begins_column.then(|| description_length(self.reader, self.rest)).flatten()
        }
    }

    /// A point that touches `[FV]` ends a sentence.
    fn is_full_stop(&self) -> bool {
        let token = &self.rest[0];
        self.word() == "."
            && !token.enclosed
            && !self.text_before().ends_with(char::is_whitespace)
            && self.last.is_some_and(|it| {
                it.span.end <= token.span.start && (it.enclosed || it.kind == Kind::Parenthesis)
            })
            && self.reader.text[token.span.end..].chars().take(1).all(char::is_whitespace)
    }

    /// After a number, `and` may be another model's key, unless a register follows.
    fn is_link(&self) -> bool {
        let is = |at: usize, kind| self.rest.get(at).is_some_and(|it| it.kind == kind);
        let stores = self.rest.get(1).and_then(Token::function);
        let stores = stores.is_some_and(|it| registers::quantity(self.reader.model, it).is_some());
        let goes_on = self.follows_key() && !is(1, Kind::Stop) || is(2, Kind::Equals) || stores;
        let leads_in = self.is_instruction(1) || self.is_one_of(1, LINKS) && self.is_instruction(2);
        self.is_one_of(0, LINKS) && leads_in || self.is_one_of(0, "and e et und") && goes_on
    }

    fn is_unit(&self) -> bool {
        self.rest[0].kind == Kind::Unknown
            && is_currency(self.word().trim_end_matches('.'))
            && self.word() != "R"
            && self.last.into_iter().chain(self.rest.get(1)).any(Token::is_number)
    }
}

/// The length of the words that end a statement, if they describe what its keys do: `65 actual
/// days`, `the payment`. The first must be no slip for a key, and none may be meant as one.
fn description_length(reader: &Reader, tokens: &[Token]) -> Option<usize> {
    let is_end = |it: &Token| matches!(it.kind, Kind::Stop | Kind::Arrow);
    let length = tokens.iter().take(LONGEST_CLAUSE).position(is_end)?;
    let words = (tokens[length].kind == Kind::Stop).then_some(&tokens[..length])?;
    if let [number, base] = words
        && reader.model.hexadecimal
        && number.is_number()
        && matches!(reader.text_of(base), "h" | "d" | "o" | "b")
    {
        return Some(length);
    }
    let is_figure =
        |it: &&Token| it.is_number() || it.kind == Kind::Percent || is_currency(reader.text_of(it));
    let figures = words.iter().take_while(is_figure).count();
    let first = reader.text_of(words.get(figures).filter(|it| it.kind == Kind::Unknown)?);
    let is_key = || Model::all().iter().any(|model| model.keyboard.find(first).is_some());
    let is_slip = || {
        first.starts_with(char::is_uppercase) && !reader.model.keyboard.suggest(first).is_empty()
    };
    (length > 1 && !presses(reader, words, figures > 0) && !is_key() && !is_slip())
        .then_some(length)
}

/// Whether some prose has a key in it that is meant to be pressed. `PV = 5` states a value, and
/// after what the display shows, `Stores CF0` only mentions a key.
fn presses(reader: &Reader, words: &[Token], follows_display: bool) -> bool {
    (1..words.len()).filter(|&at| words[at].is(|it| !matches!(it.name(), "" | "."))).any(|at| {
        let name = reader.text_of(&words[at]);
        let is_word = name.len() > 3 && !name.contains(char::is_uppercase);
        let is_stated = words.get(at + 1).is_some_and(|it| it.kind == Kind::Equals);
        words[at].enclosed
            || words[at - 1].is_number()
            || !(follows_display || is_word || is_stated)
    })
}

/// The key of `[CLEAR] [REG]`.
fn joined_name(reader: &Reader, parts: &[Token]) -> Option<Vec<Kind>> {
    let word = |part: &Token| {
        let is_word = matches!(part.kind, Kind::Meant(_) | Kind::Unknown | Kind::Parenthesis);
        is_word.then(|| reader.text_of(part).trim_matches(['(', ')']))
    };
    chunks::named(reader.model, &parts.iter().map(word).collect::<Option<Vec<_>>>()?.join(" "))
}

/// The number of `-R$ 100`.
fn debit(reader: &Reader, parts: &[Token]) -> Option<Vec<Kind>> {
    let [currency, amount] = parts else { return None };
    let (negative, unit) = split_sign(reader.text_of(currency));
    let number = amount.meaning()?.number().filter(|_| negative && is_currency(unit))?;
    Some(vec![Kind::Meant(Meaning::Number(format!("-{number}")))])
}
