//! The theories of a book, and what each block takes from other blocks.

use indexmap::IndexMap;

use super::blocks::SourceBlock;
use super::references::IdTable;
use crate::block::{BlockImports, Located, Theory};
use crate::diagnostic::{Code, Problem};

/// The chapter of a block, and its position among the blocks there.
type BlockPlace = (usize, usize);

/// The first block that gives each name to a theory, in reading order.
pub(crate) struct BookTheories<'a> {
    ids: &'a IdTable<'a>,
    places: IndexMap<&'a str, BlockPlace>,
}

impl<'a> BookTheories<'a> {
    pub(crate) fn new(ids: &'a IdTable<'a>) -> BookTheories<'a> {
        let mut places = IndexMap::new();
        for (chapter, parsed) in ids.chapters.iter().enumerate() {
            for (index, block) in parsed.blocks.iter().enumerate() {
                if let Some(name) = &block.attributes.theory {
                    places.entry(name.value.as_str()).or_insert((chapter, index));
                }
            }
        }
        BookTheories { ids, places }
    }

    /// What the block's `using=` and `in=` name. The span of an error is in its info string.
    pub(crate) fn imports(&self, place: BlockPlace) -> Result<BlockImports, Problem> {
        let attributes = &self.ids.block(place).attributes;
        let mut imports = BlockImports::default();
        if let Some(name) = &attributes.theory {
            self.require_new_name(name, place)?;
        }
        if let Some(name) = &attributes.using {
            imports.theory = Some(self.theory(name, place)?);
        }
        if let Some(id) = &attributes.structure {
            imports.structure = Some(self.ids.structure(id)?);
        }
        Ok(imports)
    }

    fn require_new_name(&self, name: &Located<String>, place: BlockPlace) -> Result<(), Problem> {
        let first = self.places.get(name.value.as_str()).copied().unwrap_or(place);
        if first == place {
            return Ok(());
        }
        let message = format!("there is a theory named `{}` already", name.value);
        Err(Problem::error(Code::DUPLICATE_ID, name.span.clone(), message)
            .note(self.location(first)))
    }

    /// The theory that the block at `user` names.
    fn theory(&self, name: &Located<String>, user: BlockPlace) -> Result<Theory, Problem> {
        let Some(&place) = self.places.get(name.value.as_str()) else {
            let message = format!("there is no theory named `{}`", name.value);
            let problem = Problem::error(Code::ATTRIBUTE, name.span.clone(), message);
            return Err(problem.suggest(&name.value, self.places.keys().copied()));
        };
        if place >= user {
            let message = format!("the theory `{}` is used before it is stated", name.value);
            let problem = Problem::error(Code::ATTRIBUTE, name.span.clone(), message);
            return Err(problem.note(self.location(place)));
        }
        let system = &self.ids.block(place).system;
        if system.notation.syntax != self.ids.block(user).system.notation.syntax {
            let message = format!(
                "the theory `{}` is written in the system `{}`, whose formulas differ from this \
                 block's",
                name.value, system.name
            );
            return Err(Problem::error(Code::ATTRIBUTE, name.span.clone(), message));
        }
        Ok(Theory {
            name: name.value.clone(),
            sources: self.sources(place),
            link: self.ids.link(place),
        })
    }

    /// The bodies of the theories that the one at `place` extends, and then its own.
    fn sources(&self, place: BlockPlace) -> Vec<String> {
        let mut sources = Vec::new();
        let mut next = Some(place);
        while let Some(place) = next {
            let block = self.ids.block(place);
            sources.extend(block.content.as_ref().map(|content| content.as_str().to_owned()));
            next = self.extended_by(block).filter(|&extended| extended < place);
        }
        sources.reverse();
        sources
    }

    fn extended_by(&self, block: &SourceBlock) -> Option<BlockPlace> {
        self.places.get(block.attributes.using.as_ref()?.value.as_str()).copied()
    }

    fn location(&self, place: BlockPlace) -> String {
        let start = self.ids.block(place).info.locate(Problem::error(Code::ATTRIBUTE, 0..0, ""));
        format!("it is stated at {}:{}", start.file.name, start.position().line)
    }
}
