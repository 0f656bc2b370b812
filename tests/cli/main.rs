//! The command line, as a script sees it. The expected values are the Dragon Book's, or worked out
//! by hand.
#![cfg(all(unix, feature = "app"))]

mod chinese;
mod classic_topics;
mod drawing;
mod faults;
mod forms;
mod ielr;
mod lr_topics;
mod reading;
mod results;
#[path = "../sandbox/mod.rs"]
mod sandbox;

use std::process::Command;

use sandbox::{PROGRAM, Sandbox};

#[derive(Debug)]
struct Ran {
    status: i32,
    out: String,
    err: String,
}

impl Sandbox {
    fn command(&self, arguments: &[&str]) -> Command {
        let mut command = Command::new(PROGRAM);
        command
            .args(arguments)
            .env_clear()
            .envs(self.variables())
            .current_dir(self.home());
        command
    }

    fn run(&self, arguments: &[&str], input: &str) -> Ran {
        let output = assert_cmd::Command::from_std(self.command(arguments))
            .write_stdin(input)
            .output()
            .unwrap();
        let [out, err] =
            [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
        Ran {
            status: output.status.code().unwrap(),
            out,
            err,
        }
    }
}

/// Runs a line of arguments that hold no spaces.
fn run(line: &str, input: &str) -> Ran {
    Sandbox::new().run(&Vec::from_iter(line.split_whitespace()), input)
}
