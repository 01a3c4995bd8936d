//! The project's own tasks, run as `cargo xtask TASK`. Each is a module.

mod bench;
mod process;
mod python;
mod toolchain;
mod web;
mod windows;

use clap::Parser;

/// The project's own tasks.
#[derive(Parser)]
#[command(bin_name = "cargo xtask")]
enum Task {
    /// Measure the release build, beside a peer if one is given
    Bench(bench::Options),
    /// Build the web page into web/dist
    Web(web::Options),
    /// Build the Python wheel into target/wheels
    Python(python::Options),
    /// Build the command for Windows, and run its tests of files under Wine
    Windows(windows::Options),
}

fn main() -> anyhow::Result<()> {
    match Task::parse() {
        Task::Bench(options) => bench::run(&options),
        Task::Web(options) => web::run(&options),
        Task::Python(options) => python::run(&options),
        Task::Windows(options) => windows::run(&options),
    }
}
