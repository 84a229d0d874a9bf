//! An editor, as far as the tests need one. It speaks the protocol to the real program.

use std::collections::BTreeMap;
use std::io::{BufRead, BufReader, Read, Write};
use std::process::{Child, ChildStdout, Stdio};
use std::sync::mpsc::{self, Receiver};
use std::time::Duration;

use serde_json::{Value, json};

use crate::harness::Project;

/// Only a server that hangs takes this long.
const PATIENCE: Duration = Duration::from_secs(60);

pub struct Editor {
    pub project: Project,
    server: Child,
    inbox: Receiver<Value>,
    /// By path, the text of each open file.
    pub texts: BTreeMap<String, String>,
    /// By URI, the last that was published.
    diagnostics: BTreeMap<String, Value>,
    /// Every message so far.
    pub received: Vec<Value>,
    /// Counts requests and versions.
    count: u64,
}

fn read_message(output: &mut BufReader<ChildStdout>) -> Option<Value> {
    let mut header = String::new();
    output.read_line(&mut header).ok()?;
    let length: usize = header.strip_prefix("Content-Length: ")?.trim().parse().unwrap();
    let mut rest = vec![0; "\r\n".len() + length];
    output.read_exact(&mut rest).ok()?;
    Some(serde_json::from_slice(&rest).unwrap())
}

pub fn framed(body: &str) -> String {
    format!("Content-Length: {}\r\n\r\n{body}", body.len())
}

/// The position at which a text ends.
fn end_of(text: &str) -> Value {
    let line = text.rsplit('\n').next().unwrap();
    json!({ "line": text.matches('\n').count(), "character": line.encode_utf16().count() })
}

fn offset(text: &str, position: &Value) -> usize {
    let mut offsets = (0..=text.len()).filter(|&offset| text.is_char_boundary(offset));
    offsets.find(|&offset| end_of(&text[..offset]) == *position).expect("the position exists")
}

/// Such as `2:4-2:9`.
pub fn shown(range: &Value) -> String {
    let start = &range["start"];
    let end = &range["end"];
    format!("{}:{}-{}:{}", start["line"], start["character"], end["line"], end["character"])
}

impl Editor {
    /// A server that has not been told `initialize`.
    pub fn uninitialized(project: Project, options: &[&str]) -> Editor {
        let mut command = project.command(&["lsp"]);
        command.args(options).stdin(Stdio::piped()).stdout(Stdio::piped());
        let mut server = command.spawn().unwrap();
        let mut output = BufReader::new(server.stdout.take().unwrap());
        let (sender, inbox) = mpsc::channel();
        std::thread::spawn(move || {
            while let Some(message) = read_message(&mut output) {
                let _ = sender.send(message);
            }
        });
        Editor {
            project,
            server,
            inbox,
            texts: BTreeMap::new(),
            diagnostics: BTreeMap::new(),
            received: Vec::new(),
            count: 0,
        }
    }

    pub fn new(project: Project) -> Editor {
        Editor::uninitialized(project, &[]).initialized()
    }

    pub fn initialized(mut self) -> Editor {
        let documents = json!({ "codeAction": { "disabledSupport": true } });
        let reply =
            self.request("initialize", json!({ "capabilities": { "textDocument": documents } }));
        assert_eq!(reply["result"]["capabilities"]["positionEncoding"], "utf-16");
        self.notify("initialized", json!({}));
        self
    }

    /// An editor with one unsaved file, which belongs to no book.
    pub fn with(path: &str, text: &str) -> Editor {
        let mut editor = Editor::new(Project::new(&[]));
        editor.open(path, text);
        editor
    }

    pub fn uri(&self, path: &str) -> String {
        if path.starts_with("untitled:") {
            return path.to_owned();
        }
        let folder = self.project.path("").canonicalize().unwrap();
        format!("file://{}/{}", folder.display(), path.replace(' ', "%20").replace('é', "%C3%A9"))
    }

    pub fn send_bytes(&mut self, bytes: impl AsRef<[u8]>) {
        self.server.stdin.as_mut().unwrap().write_all(bytes.as_ref()).unwrap();
    }

    pub fn notify(&mut self, method: &str, params: Value) {
        let message = json!({ "jsonrpc": "2.0", "method": method, "params": params });
        self.send_bytes(framed(&message.to_string()));
    }

    #[track_caller]
    fn receive(&mut self) -> Value {
        let Ok(message) = self.inbox.recv_timeout(PATIENCE) else {
            panic!("the server says no more; its last diagnostics: {:#?}", self.diagnostics);
        };
        if message["method"] == "textDocument/publishDiagnostics" {
            let params = &message["params"];
            let uri = params["uri"].as_str().unwrap().to_owned();
            self.diagnostics.insert(uri, params["diagnostics"].clone());
        }
        self.received.push(message.clone());
        message
    }

    /// The whole response.
    #[track_caller]
    pub fn request(&mut self, method: &str, params: Value) -> Value {
        self.count += 1;
        let id = format!("request {}", self.count);
        let message = json!({ "jsonrpc": "2.0", "id": id, "method": method, "params": params });
        self.send_bytes(framed(&message.to_string()));
        loop {
            let message = self.receive();
            if message["id"] == id {
                return message;
            }
        }
    }

    #[track_caller]
    fn result(&mut self, method: &str, path: &str, mut params: Value) -> Value {
        params["textDocument"] = json!({ "uri": self.uri(path) });
        let reply = self.request(&format!("textDocument/{method}"), params);
        reply.get("result").unwrap_or_else(|| panic!("{reply}")).clone()
    }

    pub fn open(&mut self, path: &str, text: &str) {
        self.texts.insert(path.to_owned(), text.to_owned());
        let language = if path.starts_with("untitled:") { "markdown" } else { "" };
        let item =
            json!({ "uri": self.uri(path), "languageId": language, "version": 0, "text": text });
        self.notify("textDocument/didOpen", json!({ "textDocument": item }));
    }

    pub fn open_saved(&mut self, path: &str) {
        self.open(path, &self.project.read(path));
    }

    pub fn close(&mut self, path: &str) {
        self.notify("textDocument/didClose", json!({ "textDocument": { "uri": self.uri(path) } }));
    }

    pub fn change(&mut self, path: &str, change: Value) {
        self.count += 1;
        let document = json!({ "uri": self.uri(path), "version": self.count });
        let params = json!({ "textDocument": document, "contentChanges": [change] });
        self.notify("textDocument/didChange", params);
    }

    pub fn set_text(&mut self, path: &str, text: &str) {
        self.texts.insert(path.to_owned(), text.to_owned());
        self.change(path, json!({ "text": text }));
    }

    #[track_caller]
    pub fn replace(&mut self, path: &str, old: &str, new: &str) {
        assert!(self.texts[path].contains(old), "{old:?} is not in {path}");
        self.set_text(path, &self.texts[path].replacen(old, new, 1));
    }

    fn brief_diagnostics(&self, path: &str) -> Vec<String> {
        let all = self.diagnostics.get(&self.uri(path)).and_then(Value::as_array);
        let mut brief = Vec::new();
        for found in all.into_iter().flatten() {
            brief.push(format!("{} {}", found["code"].as_str().unwrap(), shown(&found["range"])));
        }
        brief
    }

    /// The code and the range of each diagnostic, as soon as the server has taken in all edits.
    #[track_caller]
    pub fn problems(&mut self, path: &str) -> Vec<String> {
        self.result("hover", path, json!({ "position": end_of("") }));
        self.brief_diagnostics(path)
    }

    /// Waits for what only the check of a whole book can find.
    #[track_caller]
    pub fn await_problems(&mut self, path: &str, expected: &[&str]) {
        while self.brief_diagnostics(path) != expected {
            self.receive();
        }
    }

    pub fn message(&self, path: &str) -> &str {
        self.diagnostics[&self.uri(path)][0]["message"].as_str().unwrap()
    }

    /// The position of `‸` in the first place that reads as `marked` does without it.
    #[track_caller]
    fn cursor(&self, path: &str, marked: &str) -> Value {
        let text = &self.texts[path];
        let start = text.find(&marked.replace('‸', "")).expect("the text has the marked place");
        end_of(&text[..start + marked.find('‸').unwrap()])
    }

    #[track_caller]
    pub fn ask(&mut self, method: &str, path: &str, marked: &str) -> Value {
        self.result(method, path, json!({ "position": self.cursor(path, marked) }))
    }

    /// Empty if there is no hover.
    #[track_caller]
    pub fn hover(&mut self, path: &str, marked: &str) -> String {
        self.ask("hover", path, marked)["contents"]["value"].as_str().unwrap_or("").to_owned()
    }

    /// A path and a range.
    #[track_caller]
    pub fn definition(&mut self, path: &str, marked: &str) -> String {
        let location = self.ask("definition", path, marked);
        let uri = location["uri"].as_str().expect("there is a definition");
        format!("{} {}", uri.strip_prefix(&self.uri("")).unwrap(), shown(&location["range"]))
    }

    #[track_caller]
    pub fn completions(&mut self, path: &str, marked: &str) -> Vec<String> {
        let list = self.ask("completion", path, marked);
        let items = list["items"].as_array().into_iter().flatten();
        items.map(|item| item["label"].as_str().unwrap().to_owned()).collect()
    }

    #[track_caller]
    pub fn actions(&mut self, path: &str, marked: &str) -> Vec<Value> {
        let cursor = self.cursor(path, marked);
        let range = json!({ "start": cursor, "end": cursor });
        let params = json!({ "range": range, "context": { "diagnostics": [] } });
        self.result("codeAction", path, params).as_array().unwrap().clone()
    }

    /// Carries out the action with this title, and gives the new text.
    #[track_caller]
    pub fn act(&mut self, path: &str, marked: &str, title: &str) -> String {
        let actions = self.actions(path, marked);
        let action = actions.iter().find(|action| action["title"] == title);
        let action = action.unwrap_or_else(|| panic!("no `{title}` in {actions:#?}"));
        assert_eq!(action["disabled"], Value::Null);
        self.apply(path, &action["edit"]["changes"][self.uri(path)])
    }

    /// Formats the file, or the line that has `marked`, and gives the new text.
    #[track_caller]
    pub fn format(&mut self, path: &str, marked: Option<&str>) -> String {
        let mut params = json!({ "options": { "tabSize": 4, "insertSpaces": true } });
        if let Some(marked) = marked {
            let cursor = self.cursor(path, marked);
            params["range"] = json!({ "start": cursor, "end": cursor });
        }
        let method = if marked.is_some() { "rangeFormatting" } else { "formatting" };
        let edits = self.result(method, path, params);
        self.apply(path, &edits)
    }

    /// The edits are in the order of the text.
    pub fn apply(&mut self, path: &str, edits: &Value) -> String {
        let mut text = self.texts[path].clone();
        for edit in edits.as_array().unwrap().iter().rev() {
            let span = offset(&text, &edit["range"]["start"])..offset(&text, &edit["range"]["end"]);
            text.replace_range(span, edit["newText"].as_str().unwrap());
        }
        self.set_text(path, &text);
        text
    }

    /// Closes the server's input, and waits for it to end.
    pub fn exit_status(&mut self) -> Option<i32> {
        self.server.wait().unwrap().code()
    }
}

impl Drop for Editor {
    fn drop(&mut self) {
        let _ = self.server.kill();
        let _ = self.server.wait();
    }
}
