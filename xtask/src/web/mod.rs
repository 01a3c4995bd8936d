//! `cargo xtask web`: builds the page and the npm package, then serves or tests them.

mod order;

use std::fs;
use std::io::Write;
use std::path::Path;
use std::process::Command;

use anyhow::{Context, Result};
use lzma_rust2::{CheckType, XzOptions, XzWriter};
use wasm_bindgen_cli_support::Bindgen;

use crate::process::{self, root};
use crate::toolchain::Target;

const WASM: Target = Target {
    triple: "wasm32-unknown-unknown",
    linker: "wasm-ld",
    linker_package: "lld",
    build_std: "-Zbuild-std=std,panic_abort",
};

#[derive(clap::Args)]
pub(crate) struct Options {
    /// Then serve it on 127.0.0.1
    #[arg(long)]
    serve: bool,
    /// Then lint it, check its types, and test it in browsers
    #[arg(long, conflicts_with = "serve")]
    test: bool,
    /// Leave the module unoptimized: it is rebuilt in seconds, and is too heavy to publish
    #[arg(long, conflicts_with = "test")]
    quick: bool,
}

pub(crate) fn run(options: &Options) -> Result<()> {
    let web = root().join("web");
    install_packages(&web)?;
    build_module(&web.join("generated"), options.quick)?;
    npm(&web, &["run", "build"])?;
    npm(&web, &["run", "package"])?;
    if options.test {
        npm(&web, &["run", "lint"])?;
        npm(&web, &["test"])?;
    }
    if options.serve {
        npm(&web, &["run", "serve"])?;
    }
    Ok(())
}

/// Compiles `lastx-wasm`, and writes the module with its JavaScript and its types.
fn build_module(destination: &Path, quick: bool) -> Result<()> {
    let profile = if quick { "web-quick" } else { "web" };
    // The compiler may not be the native one, so it gets a folder of its own.
    let target_folder = root().join("target/wasm");
    let light = WASM.cargo_with_std("build").filter(|_| !quick).map(lightened);
    let mut build = light.map_or_else(|| WASM.cargo("build"), Ok)?;
    build.current_dir(root()).args(["--package", "lastx-wasm", "--profile", profile]);
    process::run(build.arg("--target-dir").arg(&target_folder))?;
    Bindgen::new()
        .input_path(target_folder.join(WASM.triple).join(profile).join("lastx_wasm.wasm"))
        .web(true)?
        .typescript(true)
        .omit_default_module_path(true)
        .remove_name_section(true)
        .generate(destination)
        .context("cannot generate the module's bindings")?;
    let file = destination.join("lastx_wasm_bg.wasm");
    let mut module = fs::read(&file)?;
    if !quick {
        module = order::for_compression(&module)?;
        fs::write(&file, &module)?;
    }
    Ok(fs::write(file.with_extension("wasm.xz"), packed(&module, quick)?)?)
}

/// The module as the page downloads it, which is lighter than any server's gzip would make it.
fn packed(module: &[u8], quick: bool) -> Result<Vec<u8>> {
    let mut options = XzOptions::with_preset(if quick { 0 } else { 6 });
    options.set_check_sum_type(CheckType::Crc32);
    // Instructions are not aligned, so a byte's position says nothing about it.
    options.lzma_options.pb = 0;
    let mut writer = XzWriter::new(Vec::new(), options)?;
    writer.write_all(module)?;
    Ok(writer.finish()?)
}

/// With the standard library built here, the module can have its smallest sorting and formatting.
/// It leaves out derived `Debug` and the messages of panics, which the page sees only as traps.
fn lightened(mut build: Command) -> Command {
    build.arg("-Zbuild-std-features=optimize_for_size");
    build.env("RUSTFLAGS", "-Zunstable-options -Cpanic=immediate-abort -Zfmt-debug=shallow");
    build
}

/// Installs the npm packages, unless those of this very lock file are there.
fn install_packages(web: &Path) -> Result<()> {
    let lock = fs::read(web.join("package-lock.json")).context("cannot read the lock file")?;
    let installed = web.join("node_modules/.installed-lock.json");
    if fs::read(&installed).is_ok_and(|copy| copy == lock) {
        return Ok(());
    }
    npm(web, &["ci", "--no-audit", "--no-fund"])
        .context("cannot install the page's packages, which need Node.js 26 or later and npm")?;
    Ok(fs::write(installed, lock)?)
}

fn npm(web: &Path, arguments: &[&str]) -> Result<()> {
    let program = if cfg!(windows) { "npm.cmd" } else { "npm" };
    process::run(Command::new(program).current_dir(web).args(arguments))
}
