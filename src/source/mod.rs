//! Reading files: encodings, includes, and the position of every byte.

pub(crate) mod decode;
mod file;
mod findings;
pub(crate) mod include;
pub(crate) mod paths;
mod reader;
mod text;
pub(crate) mod update;
mod walk;

pub(crate) use self::decode::EncodedText;
pub(crate) use self::file::SourceFile;
pub(crate) use self::findings::{FileProblem, Findings};
pub(crate) use self::include::{IncludeMap, MissingInclude};
pub(crate) use self::reader::{FileReader, ReadError, encoding_warning};
pub(crate) use self::text::MappedText;
pub(crate) use self::update::OutputUpdate;
pub(crate) use self::walk::{FileListing, MANIFEST};
