//! The firmware images that the user supplies.

use std::fs::File;
use std::io::Read;
use std::path::{Path, PathBuf};
use std::sync::OnceLock;

use anyhow::{Context, Result, anyhow, bail};
use sha2::{Digest, Sha256};

use super::Firmware;
use crate::model::Model;

/// Several times the largest image. No more of a file is read.
const MAX_BYTES: u64 = 1 << 20;

/// The SHA-256 of the one image that is accepted for a model.
fn expected_hash(model: Model) -> &'static str {
    match model {
        Model::Hp11c => "41842cffacfcf3c40af175a9644da89fc2167e5f10903410f927297b0edacd56",
        Model::Hp12c => "8eadafc13ebaa893a0ac9a1b4422beb1301ff61b430879fbd548ea88acbe58b9",
        Model::Hp15c => "dea4e861ad2aaa2bba49b5ea4e313a04f4fac9a4abf2516284ecc0f6f394568a",
        Model::Hp16c => "3ddf241f8ae678de48be0ebe4c136646868e0f43f6c4a13e54138b7789f81096",
        Model::Hp65 => "d8016f4e97b8b995b57d365c3db751686ad412b41237adf8fbe691eb6d7b6ef2",
    }
}

/// A folder of images, each of which is read when it is first needed.
pub(crate) struct Images {
    folder: Option<PathBuf>,
    fresh: [OnceLock<Firmware>; Model::ALL.len()],
}

impl Images {
    pub(crate) fn new(folder: Option<PathBuf>) -> Self {
        Self { folder, fresh: Default::default() }
    }

    /// Stands a program in for a model's image.
    #[cfg(test)]
    pub(crate) fn standing_in(model: Model, words: &[u16]) -> Self {
        let images = Self::new(None);
        images.fresh[model as usize].get_or_init(|| Firmware::new(model, words));
        images
    }

    /// A factory-fresh calculator.
    pub(crate) fn firmware(&self, model: Model) -> Result<Firmware> {
        let cell = &self.fresh[model as usize];
        if let Some(fresh) = cell.get() {
            return Ok(fresh.clone());
        }
        let words = self.read(model).map_err(|error| {
            anyhow!(
                "{error:#}\nThe {model} needs your own copy of its firmware as DIR/{}.rom, with \
                 the SHA-256\n{}\ndocs/referee.md says which file that is.",
                model.name(),
                expected_hash(model)
            )
        })?;
        Ok(cell.get_or_init(|| Firmware::new(model, &words)).clone())
    }

    fn read(&self, model: Model) -> Result<Vec<u16>> {
        let folder = self.folder.as_ref().context("name a folder of images with --firmware DIR")?;
        let path = folder.join(model.name()).with_extension("rom");
        let mut bytes = Vec::new();
        File::open(&path)
            .and_then(|file| file.take(MAX_BYTES).read_to_end(&mut bytes))
            .with_context(|| format!("cannot read {}", path.display()))?;
        words(model, bytes, &path)
    }
}

fn words(model: Model, mut bytes: Vec<u8>, path: &Path) -> Result<Vec<u16>> {
    let is_text = model != Model::Hp65;
    if is_text {
        // Git on Windows may have changed the ends of the lines.
        bytes.retain(|&byte| byte != b'\r');
    }
    let hash = hex::encode(Sha256::digest(&bytes));
    match Model::ALL.into_iter().find(|&model| expected_hash(model) == hash) {
        Some(found) if found != model => bail!("{} is the firmware of the {found}", path.display()),
        None => bail!("{} is not the right image: its SHA-256 is {hash}", path.display()),
        Some(_) if is_text => Ok(listed_words(&String::from_utf8_lossy(&bytes))),
        Some(_) => Ok(bytes
            .as_chunks::<2>()
            .0
            .iter()
            .map(|it| u16::from_le_bytes([it[0], it[1]]))
            .collect()),
    }
}

/// Reads lines of `address:word` in hexadecimal. Addresses that are left out hold zero.
fn listed_words(text: &str) -> Vec<u16> {
    let hexadecimal = |text: &str| u16::from_str_radix(text.trim(), 16).ok();
    let mut words = Vec::new();
    for (address, word) in text.lines().filter_map(|line| line.split_once(':')) {
        if let (Some(address), Some(word)) =
            (hexadecimal(address).map(usize::from), hexadecimal(word))
        {
            words.resize(words.len().max(address + 1), 0);
            words[address] = word;
        }
    }
    words
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_missing_image_is_described() {
        let images = Images::new(Some("nowhere".into()));
        let message = images.firmware(Model::Hp15c).err().unwrap().to_string();
        for part in ["cannot read", "15c.rom", expected_hash(Model::Hp15c), "docs/referee.md"] {
            assert!(message.contains(part), "{message}");
        }
    }

    #[test]
    fn another_file_is_refused_with_its_hash() {
        let error = words(Model::Hp11c, b"abc".into(), Path::new("11c.rom")).unwrap_err();
        let start = "11c.rom is not the right image: its SHA-256 is ba7816bf8f01cfea";
        assert!(error.to_string().starts_with(start), "{error}");
    }

    #[test]
    fn a_list_of_words_may_have_comments_and_gaps() {
        assert_eq!(listed_words("# note: mine\n0000:001\n0003:3ff\n"), [1, 0, 0, 0x3ff]);
    }
}
