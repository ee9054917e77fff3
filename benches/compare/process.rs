//! Runs one program under a time limit, and measures it.

use std::fs::{self, File};
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::sync::mpsc::{RecvTimeoutError, channel};
use std::time::{Duration, Instant};
use std::{env, io, thread};

/// How often a running program is looked at.
const WATCH_INTERVAL: Duration = Duration::from_millis(20);

pub struct Finished {
    pub seconds: f64,
    pub peak_bytes: f64,
    pub succeeded: bool,
    pub stderr: String,
}

/// `None` if the time ran out.
pub fn run(command: &mut Command, folder: &Path, limit: Duration) -> io::Result<Option<Finished>> {
    run_until(command, folder, move |elapsed| elapsed > limit)
}

/// `None` if the program was still running when `is_late` held of the time since its start.
pub fn run_until(
    command: &mut Command,
    folder: &Path,
    is_late: impl Fn(Duration) -> bool + Send + 'static,
) -> io::Result<Option<Finished>> {
    let log = folder.join("stderr");
    command.current_dir(folder).stdin(Stdio::null()).stderr(File::create(&log)?);
    let started = Instant::now();
    let pid = command.spawn()?.id() as libc::pid_t;
    let (running, ended) = channel::<()>();
    let watchdog = thread::spawn(move || {
        while ended.recv_timeout(WATCH_INTERVAL) == Err(RecvTimeoutError::Timeout) {
            if is_late(started.elapsed()) {
                // The first is the program's group, if it leads one.
                for target in [-pid, pid] {
                    // SAFETY: the call takes no pointer.
                    unsafe { libc::kill(target, libc::SIGKILL) };
                }
                return true;
            }
        }
        false
    });
    // SAFETY: the structure holds integers only, and the call writes within it and the status.
    let (mut status, mut usage) = (0, unsafe { std::mem::zeroed::<libc::rusage>() });
    if unsafe { libc::wait4(pid, &mut status, 0, &mut usage) } < 0 {
        return Err(io::Error::last_os_error());
    }
    let seconds = started.elapsed().as_secs_f64();
    drop(running);
    if watchdog.join().expect("the watchdog does not panic") {
        return Ok(None);
    }
    let unit = if cfg!(target_vendor = "apple") { 1.0 } else { 1024.0 };
    let (peak_bytes, stderr) = (usage.ru_maxrss as f64 * unit, fs::read_to_string(log)?);
    Ok(Some(Finished { seconds, peak_bytes, succeeded: status == 0, stderr }))
}

pub fn on_path(name: &str) -> Option<PathBuf> {
    env::split_paths(&env::var_os("PATH")?).map(|folder| folder.join(name)).find(|p| p.is_file())
}

/// What a program prints, if it succeeds.
pub fn output(command: &mut Command) -> io::Result<String> {
    let done = command.stdin(Stdio::null()).output()?;
    if !done.status.success() {
        let stderr = String::from_utf8_lossy(&done.stderr);
        return Err(io::Error::other(format!("{command:?} failed: {}", stderr.trim())));
    }
    Ok(String::from_utf8_lossy(&done.stdout).trim_end().into())
}
