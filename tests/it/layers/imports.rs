//! Reads the source of a crate, and finds where the names that each module uses are defined.
//!
//! Only paths are seen. A method is not traced to the file of its `impl`.

use std::collections::BTreeMap;

use syn::buffer::{Cursor, TokenBuffer};
use syn::visit::{self, Visit};
use syn::{Attribute, Item, ItemMod, ItemUse, Macro, Meta, UseTree, Visibility};

/// The segments of a path. The name of a macro that is called ends with `!`.
pub type ItemPath = Vec<String>;

/// Gives the text of a file, by its path from `src`.
type ReadFile<'a> = &'a dyn Fn(&str) -> Option<String>;

/// More renamings than this can only be a name that is defined by itself, as in `use a::a`.
const MAX_RENAMINGS: usize = 16;

#[derive(Default)]
pub struct Module {
    /// It starts with `crate`.
    pub path: ItemPath,
    pub file: String,
    declared: Vec<ItemMod>,
    /// What each name that a `use` brings in stands for.
    imports: BTreeMap<String, ItemPath>,
    /// The paths in the code and in each private `use`, as they are written.
    mentions: Vec<ItemPath>,
    re_exports: Vec<ItemPath>,
}

pub struct Crate(BTreeMap<ItemPath, Module>);

impl Crate {
    pub fn read(read_file: ReadFile) -> Crate {
        let mut source = Crate(BTreeMap::new());
        source.add_file(vec!["crate".to_owned()], read_file);
        source
    }

    fn add_file(&mut self, path: ItemPath, read_file: ReadFile) {
        let stem = if path.len() == 1 { "lib".to_owned() } else { path[1..].join("/") };
        for file in [format!("{stem}.rs"), format!("{stem}/mod.rs")] {
            if let Some(text) = read_file(&file) {
                let syntax = syn::parse_file(&text).unwrap_or_else(|e| panic!("{file}: {e}"));
                return self.add_module(path, &file, &syntax.items, read_file);
            }
        }
        panic!("{stem} has no file");
    }

    fn add_module(&mut self, path: ItemPath, file: &str, items: &[Item], read_file: ReadFile) {
        let mut module = Module { path: path.clone(), file: file.to_owned(), ..Module::default() };
        for item in items {
            module.visit_item(item);
        }
        for child in &module.declared {
            let child_path = extended(&path, &child.ident);
            match &child.content {
                Some((_, items)) => self.add_module(child_path, file, items, read_file),
                None => self.add_file(child_path, read_file),
            }
        }
        self.0.insert(path, module);
    }

    pub fn modules(&self) -> impl Iterator<Item = &Module> {
        self.0.values()
    }

    /// The modules that `parent` declares, in their order.
    pub fn children(&self, parent: &[&str]) -> Vec<ItemPath> {
        let parent: ItemPath = parent.iter().map(|name| name.to_string()).collect();
        self.0[&parent].declared.iter().map(|child| extended(&parent, &child.ident)).collect()
    }

    /// The full path of the definition of everything that a module uses.
    pub fn uses(&self, module: &Module) -> Vec<ItemPath> {
        module.mentions.iter().map(|path| self.resolve(module, path, 0)).collect()
    }

    /// The same for what it hands on with `pub use`.
    pub fn re_exports(&self, module: &Module) -> Vec<ItemPath> {
        module.re_exports.iter().map(|path| self.resolve(module, path, 0)).collect()
    }

    /// The file that defines an item. There is none for a module, or an item of another crate.
    pub fn file_of_item(&self, path: &ItemPath) -> Option<&str> {
        if self.0.contains_key(path) {
            return None;
        }
        let module = (1..path.len()).rev().find_map(|length| self.0.get(&path[..length]))?;
        Some(&module.file)
    }

    /// Follows a path, as it is written in `start`, through modules and imports.
    fn resolve(&self, start: &Module, path: &[String], renamings: usize) -> ItemPath {
        let mut module = start;
        for (index, segment) in path.iter().enumerate() {
            let rest = &path[index + 1..];
            let child = extended(&module.path, segment);
            let import = module.imports.get(segment.trim_end_matches('!'));
            // A function may have the name of a module, and only a module has a path go on.
            let is_module = self.0.contains_key(&child) && (!rest.is_empty() || import.is_none());
            match (segment.as_str(), import) {
                ("self", _) => {}
                ("crate", _) => module = &self.0[&module.path[..1]],
                ("super", _) => module = &self.0[&module.path[..module.path.len() - 1]],
                _ if is_module => module = &self.0[&child],
                (_, Some(target)) if renamings < MAX_RENAMINGS && target[0] != *segment => {
                    return self.resolve(module, &[target, rest].concat(), renamings + 1);
                }
                (_, Some(target)) if rest.is_empty() && renamings < MAX_RENAMINGS => {
                    return self.resolve(module, target, renamings + 1);
                }
                _ if index == 0 => return path.to_vec(),
                _ => return child,
            }
        }
        module.path.clone()
    }
}

fn extended(path: &[String], name: &impl ToString) -> ItemPath {
    [path, &[name.to_string()]].concat()
}

fn is_for_tests(attributes: &[Attribute]) -> bool {
    attributes.iter().any(|attribute| match &attribute.meta {
        Meta::List(list) => list.path.is_ident("cfg") && list.tokens.to_string() == "test",
        _ => false,
    })
}

/// Lists the paths in a `use` tree, each with the name that it is given.
fn flatten(tree: &UseTree, prefix: &[String]) -> Vec<(String, ItemPath)> {
    let (last, rename) = match tree {
        UseTree::Path(path) => return flatten(&path.tree, &extended(prefix, &path.ident)),
        UseTree::Group(group) => {
            return group.items.iter().flat_map(|tree| flatten(tree, prefix)).collect();
        }
        UseTree::Name(name) => (name.ident.to_string(), None),
        UseTree::Rename(name) => (name.ident.to_string(), Some(name.rename.to_string())),
        UseTree::Glob(_) => ("*".to_owned(), None),
    };
    let path = if last == "self" { prefix.to_vec() } else { extended(prefix, &last) };
    let name = rename.unwrap_or_else(|| path[path.len() - 1].clone());
    vec![(name, path)]
}

fn after_double_colon(cursor: Cursor) -> Option<Cursor> {
    let (first, cursor) = cursor.punct()?;
    let (second, cursor) = cursor.punct()?;
    (first.as_char() == ':' && second.as_char() == ':').then_some(cursor)
}

impl Module {
    /// Finds the paths in the arguments of a macro, which `syn` leaves as tokens.
    fn scan_tokens(&mut self, mut cursor: Cursor) {
        let mut path = ItemPath::new();
        while let Some((_, next)) = cursor.token_tree() {
            if let Some((name, _)) = cursor.ident() {
                path.push(name.to_string());
                if let Some(after) = after_double_colon(next) {
                    cursor = after;
                    continue;
                }
            }
            if !path.is_empty() {
                self.mentions.push(std::mem::take(&mut path));
            }
            if let Some((inside, ..)) = cursor.any_group() {
                self.scan_tokens(inside);
            }
            cursor = next;
        }
    }
}

impl Visit<'_> for Module {
    fn visit_item_mod(&mut self, item: &ItemMod) {
        if !is_for_tests(&item.attrs) {
            self.declared.push(item.clone());
        }
    }

    fn visit_item_use(&mut self, item: &ItemUse) {
        if is_for_tests(&item.attrs) {
            return;
        }
        for (name, path) in flatten(&item.tree, &[]) {
            self.imports.insert(name, path.clone());
            match item.vis {
                Visibility::Inherited => self.mentions.push(path),
                _ => self.re_exports.push(path),
            }
        }
    }

    fn visit_path(&mut self, path: &syn::Path) {
        self.mentions.push(path.segments.iter().map(|part| part.ident.to_string()).collect());
        visit::visit_path(self, path);
    }

    fn visit_macro(&mut self, call: &Macro) {
        match call.path.get_ident() {
            Some(name) => self.mentions.push(vec![format!("{name}!")]),
            None => self.visit_path(&call.path),
        }
        self.scan_tokens(TokenBuffer::new2(call.tokens.clone()).begin());
    }

    /// The path in `pub(super)` is no use of that module.
    fn visit_visibility(&mut self, _: &Visibility) {}
}
