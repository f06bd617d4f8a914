//! Reading the files that a problem or a command names.

use std::fs::File;
use std::io::{self, Read};
use std::path::{Component, Path, PathBuf};
use std::sync::Arc;

use super::fault::Fault;
use crate::lang::input;
use crate::math::{Limit, tidy};

/// Where a problem may read the files that it names.
#[derive(Clone, Debug)]
pub(crate) enum Files {
    /// The user typed the name.
    Anywhere,
    /// An exercise file, which may come from anyone, reads only its own folder and below.
    Within(PathBuf),
    Nowhere,
}

/// What a file that holds a message is read as.
pub(crate) enum Contents {
    Bytes(Arc<Vec<u8>>),
    Characters(String),
}

impl Files {
    pub(super) fn read(&self, name: &Path) -> Result<Vec<u8>, Fault> {
        let outside = || Fault::from(input::outside_folder(input::path(name)));
        let path = match self {
            Self::Anywhere => as_on_disk(name),
            Self::Nowhere => return Err(outside()),
            Self::Within(folder) => {
                // Both are resolved first, so that neither `..` nor a link leads out.
                let real = |path: &Path| path.canonicalize().map_err(|error| input::cannot_read(path, &error));
                let path = real(&as_on_disk(&folder.join(name)))?;
                if !path.starts_with(real(folder)?) {
                    return Err(outside());
                }
                path
            }
        };
        read_file(&path, Limit::Message)
    }
}

/// The path itself if it exists, and else the one that differs from it only as `tidy` makes text differ.
///
/// The text of an exercise file is tidied whole, and no keyboard shows whether an accent is composed.
fn as_on_disk(path: &Path) -> PathBuf {
    let mut found = PathBuf::new();
    for component in path.components() {
        let is_missing = found.join(component).symlink_metadata().is_err();
        let twin = match component {
            Component::Normal(name) if is_missing => name.to_str().and_then(|name| only_twin(&found, name)),
            _ => None,
        };
        match twin {
            Some(twin) => found.push(twin),
            None => found.push(component),
        }
    }
    found
}

fn only_twin(folder: &Path, name: &str) -> Option<String> {
    let folder = if folder.as_os_str().is_empty() { Path::new(".") } else { folder };
    let wanted = tidy(name);
    let names = folder.read_dir().ok()?.filter_map(|entry| entry.ok()?.file_name().into_string().ok());
    let mut twins: Vec<String> = names.filter(|name| tidy(name) == wanted).collect();
    if twins.len() == 1 { twins.pop() } else { None }
}

/// Whether it is `-`, for the standard input, or a pipe. Either can be read only once.
pub(crate) fn is_stream(path: &Path) -> bool {
    path.as_os_str() == "-" || is_pipe(path)
}

#[cfg(unix)]
fn is_pipe(path: &Path) -> bool {
    use std::os::unix::fs::FileTypeExt;
    path.metadata().is_ok_and(|file| file.file_type().is_fifo())
}

#[cfg(not(unix))]
fn is_pipe(path: &Path) -> bool {
    path.as_os_str().as_encoded_bytes().starts_with(br"\\.\pipe\")
}

/// A file or a stream that the user named on the command line, and so is ready to wait for.
pub(crate) fn read_argument(path: &Path, limit: Limit) -> Result<Vec<u8>, Fault> {
    if path.as_os_str() == "-" {
        read_bounded(path, Ok(io::stdin().lock()), limit, 0)
    } else if is_pipe(path) {
        read_bounded(path, File::open(path), limit, 0)
    } else {
        read_file(&as_on_disk(path), limit)
    }
}

/// A whole regular file. A device or a pipe could block or never end.
pub(crate) fn read_file(path: &Path, limit: Limit) -> Result<Vec<u8>, Fault> {
    let metadata = path.metadata().map_err(|error| input::cannot_read(path, &error))?;
    if !metadata.is_file() {
        return Err(input::not_a_file(input::path(path)).into());
    }
    let size = limit.admit(metadata.len().try_into().unwrap_or(usize::MAX))?;
    read_bounded(path, File::open(path), limit, size)
}

fn read_bounded(path: &Path, opened: io::Result<impl Read>, limit: Limit, size: usize) -> Result<Vec<u8>, Fault> {
    let mut bytes = Vec::with_capacity(size);
    let read = opened.and_then(|source| source.take(limit.max() as u64 + 1).read_to_end(&mut bytes));
    read.map_err(|error| input::cannot_read(path, &error))?;
    limit.admit(bytes.len())?;
    Ok(bytes)
}
