//! Finding a compiler for a target other than this machine.

use std::path::Path;
use std::process::Command;

use anyhow::{Context, Result};

use crate::process::output;

const SYSTEM_CARGO: &str = "/usr/bin/cargo";
const SYSTEM_RUSTC: &str = "/usr/bin/rustc";
/// Where in a compiler's folder the source of its standard library is.
const STD_SOURCE: &str = "lib/rustlib/src/rust/library";
/// Debian's compiler is some releases older than lastx asks for, and has these only as previews.
const SINCE_STABILIZED: &str = "result_option_map_or_default,uint_bit_width";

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
        if self.is_installed() {
            return Ok(self.command(env!("CARGO"), subcommand));
        }
        self.system_cargo(subcommand).with_context(|| {
            format!(
                "no Rust compiler here can build for {triple}. Run\n\n    \
                 rustup target add {triple}\n\n\
                 or, on Debian 12 where rustup cannot add it,\n\n    \
                 apt-get install --no-install-recommends rustc-web cargo-web rust-web-src \
                 {linker_package}"
            )
        })
    }

    /// The same for a compiler that builds the standard library too, if one here has its source.
    pub(crate) fn cargo_with_std(&self, subcommand: &str) -> Option<Command> {
        let sysroot = output(Command::new("rustc").args(["--print", "sysroot"]));
        if sysroot.is_some_and(|folder| Path::new(&folder).join(STD_SOURCE).is_dir()) {
            Some(self.building_std(env!("CARGO"), subcommand))
        } else {
            self.system_cargo(subcommand)
        }
    }

    fn system_cargo(&self, subcommand: &str) -> Option<Command> {
        let mut command = self.building_std(SYSTEM_CARGO, subcommand);
        command.env("RUSTC", SYSTEM_RUSTC).env(self.setting("LINKER"), self.linker);
        command.args(["--ignore-rust-version", "-Zprofile-rustflags"]);
        // The previews are for lastx's own crates: parts of the standard library do not know them.
        let previews = format!("['-Zcrate-attr=feature({SINCE_STABILIZED})', '-Aunused_features']");
        for profile in ["dev", "release"] {
            command.arg(format!("--config=profile.{profile}.rustflags={previews}"));
            command.arg(format!("--config=profile.{profile}.package.'*'.rustflags=[]"));
        }
        self.system_is_complete().then_some(command)
    }

    fn building_std(&self, cargo: &str, subcommand: &str) -> Command {
        let mut command = self.command(cargo, subcommand);
        command.arg(self.build_std).env("RUSTC_BOOTSTRAP", "1");
        command
    }

    fn command(&self, cargo: &str, subcommand: &str) -> Command {
        let mut command = Command::new(cargo);
        command.args([subcommand, "--target", self.triple]);
        command
    }

    /// The environment variable that holds one of cargo's settings for this target.
    pub(crate) fn setting(&self, name: &str) -> String {
        format!("CARGO_TARGET_{}_{name}", self.triple.to_uppercase().replace('-', "_"))
    }

    /// Whether the usual compiler has a standard library for it, so that none is built.
    fn is_installed(&self) -> bool {
        output(Command::new("rustc").args(["--print", "target-libdir", "--target", self.triple]))
            .is_some_and(|folder| Path::new(&folder).is_dir())
    }

    fn system_is_complete(&self) -> bool {
        [SYSTEM_CARGO, SYSTEM_RUSTC].iter().all(|path| Path::new(path).exists())
            && Path::new("/usr").join(STD_SOURCE).is_dir()
            && output(Command::new(self.linker).arg("--version")).is_some()
    }
}
