//! `TeoCalc`'s cards: sections of `Key = "value"`, and under `[Code]` a step to a line.

use super::hp65_card::{ForeignCard, quoted};
use super::{Import, ImportError};
use crate::card::CAPTION_KEYS;

const MARK: &str = "\"TeoCalc.CardText\"";

/// `TeoCalc`'s names for the steps, by the six bits that the calculator stores.
const NAMES: &str = "\
    NOP,STO 4,3,2,1,STO 6,*,x!=y?,g,RUP,RCL,STO,f-1,RDOWN,f,RCL 8,\
    RCL 7,X<>Y,6,5,4,RCL 6,+,RCL 4,E,x=y?,D,C,B,RCL 5,A,RCL 3,\
    RCL 2,RCL 1,R/S,.,0,STO 7,/,,,x>y?,RTN,LBL,GTO,STO 5,DSP,STO 3,\
    STO 2,STO 1,9,8,7,STO 8,-,x<=y?,CLX,,EEX,CHS,LSTX,PTR,ENTER,START";

/// A line without its comments.
struct Statement {
    line: usize,
    text: String,
    comment: String,
}

pub(super) fn read(text: &str) -> Option<Result<Import, ImportError>> {
    let is_card = text.contains(MARK) && text.trim_start().starts_with(['[', '/']);
    ForeignCard::read("TeoCalc card", is_card.then_some(text)?, fill)
}

fn fill(card: &mut ForeignCard, text: &str) -> Result<(), ImportError> {
    let (mut section, mut steps, mut is_numeric) = (String::new(), Vec::new(), false);
    for statement in
        statements(text).map_err(|line| card.damaged(line, "a comment is not closed"))?
    {
        let Statement { line, text, .. } = &statement;
        if let Some(name) = text.strip_prefix('[').and_then(|it| it.strip_suffix(']')) {
            section = name.trim().to_ascii_lowercase();
            if !["general", "label", "code", "program", "data"].contains(&section.as_str()) {
                card.omissions.push(format!("its section {} is left out", quoted(text)));
            }
        } else if ["code", "program"].contains(&section.as_str()) {
            steps.push(statement);
        } else if ["", "general", "label", "data"].contains(&section.as_str()) {
            let setting = text.split_once('=').filter(|_| !section.is_empty());
            let setting = setting.and_then(|(key, rest)| Some((key.trim(), values(rest)?)));
            let fault = || card.damaged(*line, "this is no `key = value` of a section");
            let (key, [value, hint]) = setting.ok_or_else(fault)?;
            match section.as_str() {
                "general" => read_general(card, &key.to_ascii_lowercase(), value, &mut is_numeric)?,
                "label" => read_label(card, *line, key, value, &hint)?,
                _ => read_register(card, *line, key, &value)?,
            }
        }
    }
    for Statement { line, text, comment } in steps {
        let named = || NAMES.split(',').position(|name| name.eq_ignore_ascii_case(&text));
        let number = if is_numeric { Some(text.as_str()) } else { text.strip_prefix('#') };
        let number = number.map_or_else(named, |number| number.parse().ok());
        if !number.is_some_and(|number| card.add_stored(number, &comment)) {
            return Err(card.damaged(line, &format!("{} is no step of the HP-65", quoted(&text))));
        }
    }
    Ok(())
}

fn read_general(
    card: &mut ForeignCard,
    key: &str,
    value: String,
    is_numeric: &mut bool,
) -> Result<(), ImportError> {
    let is = |word: &str| value.eq_ignore_ascii_case(word);
    let unknown = match key {
        "schemaversion" if !is("1") => "it is of version",
        "targetcpu" if !value.ends_with("65") => "it is not for the HP-65, but for",
        "codeencoding" | "encoding" if !is("machine") && !is("mnemonic") && !is("") => {
            "its steps are encoded as"
        }
        _ => {
            match key {
                "codeencoding" | "encoding" => *is_numeric = is("machine"),
                "title" => card.card.title = value,
                "description" | "usage" | "runhint" => card.instruct(&value),
                "author" => card.instruct(&format!("Author: {value}")),
                _ => {}
            }
            return Ok(());
        }
    };
    Err(card.unfit(format!("{unknown} {}", quoted(&value))))
}

fn read_label(
    card: &mut ForeignCard,
    line: usize,
    key: &str,
    caption: String,
    hint: &str,
) -> Result<(), ImportError> {
    let at = CAPTION_KEYS.iter().position(|it| it.eq_ignore_ascii_case(key));
    let at = at.ok_or_else(|| card.damaged(line, "captions are for the keys A to E"))?;
    card.card.captions[at] = caption;
    if !hint.is_empty() {
        card.instruct(&format!("{}: {hint}", CAPTION_KEYS[at]));
    }
    Ok(())
}

/// A real card holds no numbers, so the user is told the keys that store them.
fn read_register(
    card: &mut ForeignCard,
    line: usize,
    register: &str,
    number: &str,
) -> Result<(), ImportError> {
    let is_figure = |c: char| c.is_ascii_digit() || "+-.eE".contains(c);
    if register.parse::<u8>().is_err() || number.is_empty() || !number.chars().all(is_figure) {
        return Err(card.damaged(line, "this is not a register and its number"));
    }
    let keys = format!("{number} STO {register}");
    card.omissions.push(format!("a card holds no registers, so `{keys}` is left to be keyed"));
    card.instruct(&format!("First key {keys}."));
    Ok(())
}

/// The one or two values after `=`, unless a quote is left open.
fn values(text: &str) -> Option<[String; 2]> {
    let (mut values, mut at, mut in_quotes) = ([String::new(), String::new()], 0, false);
    let mut characters = text.chars().peekable();
    while let Some(c) = characters.next() {
        match c {
            '"' => in_quotes = !in_quotes,
            ',' if !in_quotes && at == 0 => at = 1,
            '\\' => values[at].push(characters.next_if(|it| "\\\"".contains(*it)).unwrap_or(c)),
            _ => values[at].push(c),
        }
    }
    (!in_quotes).then(|| values.map(|value| value.trim().into()))
}

/// The lines that are more than comments, or the line of a comment that never ends.
fn statements(text: &str) -> Result<Vec<Statement>, usize> {
    let (mut statements, mut open_comment) = (Vec::new(), None);
    for (text, line) in text.lines().zip(1..) {
        let (mut kept, mut comment, mut in_quotes) = (String::new(), String::new(), false);
        let mut characters = text.chars().peekable();
        while let Some(c) = characters.next() {
            let mut then = |next: char| characters.next_if_eq(&next).is_some();
            match c {
                '*' if open_comment.is_some() && then('/') => open_comment = None,
                _ if open_comment.is_some() => comment.push(c),
                '/' if !in_quotes && then('*') => open_comment = Some(line),
                '/' if !in_quotes && then('/') => comment.extend(&mut characters),
                '\\' if in_quotes => kept.extend([c].into_iter().chain(characters.next())),
                _ => {
                    in_quotes ^= c == '"';
                    kept.push(c);
                }
            }
        }
        if !kept.trim().is_empty() {
            statements.push(Statement {
                line,
                text: kept.trim().into(),
                comment: comment.trim().into(),
            });
        }
    }
    open_comment.map_or(Ok(statements), Err)
}
