//! Finding a compiler for a target other than this machine.

use std::path::Path;
use std::process::Command;

use anyhow::{Result, bail};

use crate::process::output;

const SYSTEM_CARGO: &str = "/usr/bin/cargo";
const SYSTEM_RUSTC: &str = "/usr/bin/rustc";
const SYSTEM_STD_SOURCE: &str = "/usr/lib/rustlib/src/rust/library";
/// Debian's compiler is some releases older than lastx asks for, and has these only as previews.
const SINCE_STABILIZED: &str = "result_option_map_or_default,uint_bit_width";

/// The arguments that make cargo pass flags to the compiler, beside any others given this way.
pub(crate) fn compiler_flags(flags: &[&str]) -> [String; 2] {
    ["--config".into(), format!("build.rustflags={flags:?}")]
}

/// Something to compile for, and what Debian's compiler needs to do so.
pub(crate) struct Target {
    pub(crate) triple: &'static str,
    pub(crate) linker: &'static str,
    /// The Debian package that has the linker.
    pub(crate) linker_package: &'static str,
    /// The option that builds the standard library from its source.
    pub(crate) build_std: &'static str,
}

impl Target {
    /// The start of a cargo command for this target: the usual cargo's if the target is installed,
    /// or else Debian's.
    pub(crate) fn cargo(&self, subcommand: &str) -> Result<Command> {
        let Self { triple, linker_package, .. } = self;
        let is_installed = self.is_installed();
        if !is_installed && !self.system_is_complete() {
            bail!(
                "no Rust compiler here can build for {triple}. Run\n\n    \
                 rustup target add {triple}\n\n\
                 or, on Debian 12 where rustup cannot add it,\n\n    \
                 apt-get install --no-install-recommends rustc-web cargo-web rust-web-src \
                 {linker_package}"
            );
        }
        let mut command = Command::new(if is_installed { env!("CARGO") } else { SYSTEM_CARGO });
        command.args([subcommand, "--target", triple]);
        if !is_installed {
            command
                .args([self.build_std, "--ignore-rust-version"])
                .args(compiler_flags(&[&format!("-Zcrate-attr=feature({SINCE_STABILIZED})")]))
                .env("RUSTC", SYSTEM_RUSTC)
                .env("RUSTC_BOOTSTRAP", "1")
                .env(self.setting("LINKER"), self.linker);
        }
        Ok(command)
    }

    /// The environment variable that holds one of cargo's settings for this target.
    pub(crate) fn setting(&self, name: &str) -> String {
        format!("CARGO_TARGET_{}_{name}", self.triple.to_uppercase().replace('-', "_"))
    }

    /// Whether the usual compiler has a standard library for it, so that none is built.
    pub(crate) fn is_installed(&self) -> bool {
        output(Command::new("rustc").args(["--print", "target-libdir", "--target", self.triple]))
            .is_some_and(|folder| Path::new(&folder).is_dir())
    }

    fn system_is_complete(&self) -> bool {
        [SYSTEM_CARGO, SYSTEM_RUSTC, SYSTEM_STD_SOURCE].iter().all(|path| Path::new(path).exists())
            && output(Command::new(self.linker).arg("--version")).is_some()
    }
}
