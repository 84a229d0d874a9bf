//! Where the bytes of source files come from.

use std::fmt::Debug;
use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

/// The files that a run can read. An editor's unsaved text can stand in a file's place.
pub(crate) trait World: Debug + Send + Sync {
    /// A file's length in bytes, or `None` for a folder, a pipe or a device.
    fn length(&self, path: &Path) -> io::Result<Option<u64>>;

    /// The bytes of a file that has a length.
    fn open(&self, path: &Path) -> io::Result<Box<dyn Read + '_>>;
}

/// The files as they are saved.
#[derive(Debug)]
pub(super) struct Disk;

impl World for Disk {
    fn length(&self, path: &Path) -> io::Result<Option<u64>> {
        let metadata = path.metadata()?;
        Ok(metadata.is_file().then_some(metadata.len()))
    }

    fn open(&self, path: &Path) -> io::Result<Box<dyn Read + '_>> {
        Ok(Box::new(File::open(path)?))
    }
}
