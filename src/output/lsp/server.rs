//! The server's life: it takes messages, and checks whole books when the editor is quiet.

use std::io;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::process::ExitCode;
use std::sync::Arc;
use std::sync::mpsc::{self, Receiver, RecvTimeoutError, Sender};
use std::time::{Duration, Instant};

use lsp_server::{ErrorCode, Message, Notification, Request, Response};
use lsp_types::notification::{
    DidChangeTextDocument, DidChangeWatchedFiles, DidCloseTextDocument, DidOpenTextDocument,
    DidSaveTextDocument, Exit, Initialized, LogMessage, Notification as _, PublishDiagnostics,
};
use lsp_types::request::{Initialize, RegisterCapability, Request as _, Shutdown};
use lsp_types::{DidCloseTextDocumentParams, DidOpenTextDocumentParams, MessageType};
use serde_json::{Value, json};

use super::book_check::BookCheck;
use super::requests::{self, ClientSupport};
use super::transport::{BadMessage, MessageReader, send};
use super::workspace::Workspace;
use crate::logic::notation::System;

/// How long the typing must stop before whole books are checked.
const PAUSE: Duration = Duration::from_millis(300);

/// What the server waits for.
enum Event {
    Received(Result<Message, BadMessage>),
    InputEnded,
    BooksChecked(Vec<BookCheck>),
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Stage {
    Uninitialized,
    Running,
    ShutDown,
}

struct Server {
    stage: Stage,
    client: ClientSupport,
    workspace: Workspace,
    events: Sender<Event>,
    /// When whole books are to be checked next.
    check_due: Option<Instant>,
    is_checking: bool,
}

/// Serves an editor on standard input and output. The protocol asks for the status 1 if
/// the editor leaves without `shutdown`.
pub(crate) fn run(system: Arc<System>) -> ExitCode {
    let (events, inbox) = mpsc::channel();
    let incoming = events.clone();
    std::thread::spawn(move || {
        let mut reader = MessageReader::new(io::stdin().lock());
        while let Some(message) = reader.read() {
            let _ = incoming.send(Event::Received(message));
        }
        let _ = incoming.send(Event::InputEnded);
    });
    let mut server = Server {
        stage: Stage::Uninitialized,
        client: ClientSupport::default(),
        workspace: Workspace::new(system),
        events,
        check_due: None,
        is_checking: false,
    };
    loop {
        match server.next_event(&inbox) {
            Event::InputEnded => break,
            Event::Received(Ok(Message::Notification(it))) if it.method == Exit::METHOD => break,
            Event::Received(Ok(Message::Notification(notification))) => server.notice(notification),
            Event::Received(Ok(Message::Request(request))) => server.answer(request),
            Event::Received(Ok(Message::Response(_))) => {}
            Event::Received(Err(bad)) => bad.refuse(),
            Event::BooksChecked(checks) => server.finish_check(checks),
        }
    }
    let was_shut_down = server.stage == Stage::ShutDown;
    // The process is about to end, which frees a large book faster than dropping it would.
    std::mem::forget(server);
    if was_shut_down { ExitCode::SUCCESS } else { ExitCode::FAILURE }
}

/// A panic is a fault of ours. It costs the editor one answer, and not the server.
fn guarded<T>(work: impl FnOnce() -> T) -> Option<T> {
    catch_unwind(AssertUnwindSafe(work)).ok()
}

impl Server {
    /// Edits that are already waiting are all taken in before any is checked.
    fn next_event(&mut self, inbox: &Receiver<Event>) -> Event {
        if let Ok(event) = inbox.try_recv() {
            return event;
        }
        self.publish();
        if let Some(due) = self.check_due.filter(|_| !self.is_checking) {
            match inbox.recv_timeout(due.saturating_duration_since(Instant::now())) {
                Ok(event) => return event,
                Err(RecvTimeoutError::Timeout) => self.start_check(),
                Err(RecvTimeoutError::Disconnected) => {}
            }
        }
        inbox.recv().unwrap_or(Event::InputEnded)
    }

    fn publish(&mut self) {
        if self.stage != Stage::Running {
            return;
        }
        for params in guarded(|| self.workspace.news()).unwrap_or_default() {
            send(Notification::new(PublishDiagnostics::METHOD.to_owned(), params));
        }
    }

    fn start_check(&mut self) {
        self.check_due = None;
        self.is_checking = true;
        let books = self.workspace.books();
        let texts = Arc::new(self.workspace.texts());
        let events = self.events.clone();
        std::thread::spawn(move || {
            let mut checks = Vec::new();
            for (root, earlier) in books {
                let check = guarded(|| BookCheck::new(&root, texts.clone(), earlier.as_deref()));
                checks.extend(check.flatten());
            }
            let _ = events.send(Event::BooksChecked(checks));
        });
    }

    fn finish_check(&mut self, checks: Vec<BookCheck>) {
        self.is_checking = false;
        let old = guarded(|| self.workspace.replace_books(checks));
        // Even freeing a book takes time that grows with it.
        std::thread::spawn(move || drop(old));
    }

    fn answer(&mut self, Request { id, method, params }: Request) {
        let result = match (self.stage, method.as_str()) {
            (Stage::Uninitialized, Initialize::METHOD) => {
                self.stage = Stage::Running;
                self.client = ClientSupport::of(&params);
                Ok(requests::initialize_result())
            }
            (Stage::Uninitialized, _) => {
                Err((ErrorCode::ServerNotInitialized, "`initialize` must come first".to_owned()))
            }
            (Stage::ShutDown, _) => {
                Err((ErrorCode::InvalidRequest, "the server has been shut down".to_owned()))
            }
            (Stage::Running, Initialize::METHOD) => {
                Err((ErrorCode::InvalidRequest, "the server is initialized already".to_owned()))
            }
            (Stage::Running, Shutdown::METHOD) => {
                self.stage = Stage::ShutDown;
                Ok(Value::Null)
            }
            (Stage::Running, _) => {
                self.publish();
                guarded(|| requests::answer(&self.workspace, self.client, &method, params))
                    .unwrap_or_else(|| {
                        Err((ErrorCode::InternalError, format!("`{method}` has failed")))
                    })
            }
        };
        send(match result {
            Ok(result) => Response::new_ok(id, result),
            Err((code, message)) => Response::new_err(id, code as i32, message),
        });
    }

    fn notice(&mut self, Notification { method, params }: Notification) {
        if self.stage != Stage::Running {
            return;
        }
        // A notification has no answer, so its fault goes to the editor's log.
        if let Some(Err(error)) = guarded(|| self.apply(&method, params)) {
            let message = format!("`{method}` was ignored: {error}");
            let params = json!({ "type": MessageType::WARNING, "message": message });
            send(Notification::new(LogMessage::METHOD.to_owned(), params));
        }
    }

    fn apply(&mut self, method: &str, params: Value) -> serde_json::Result<()> {
        let mut wait = PAUSE;
        match method {
            DidOpenTextDocument::METHOD => {
                let params: DidOpenTextDocumentParams = serde_json::from_value(params)?;
                self.workspace.open(params.text_document);
            }
            DidChangeTextDocument::METHOD => self.workspace.change(serde_json::from_value(params)?),
            DidCloseTextDocument::METHOD => {
                let params: DidCloseTextDocumentParams = serde_json::from_value(params)?;
                self.workspace.close(&params.text_document.uri);
            }
            DidSaveTextDocument::METHOD => wait = Duration::ZERO,
            DidChangeWatchedFiles::METHOD => {}
            Initialized::METHOD if self.client.watches_files => {
                watch_files();
                return Ok(());
            }
            _ => return Ok(()),
        }
        self.check_due = Some(Instant::now() + wait);
        Ok(())
    }
}

/// Asks the editor to tell of changes that it does not make itself.
fn watch_files() {
    let registration = json!({
        "id": "sources",
        "method": DidChangeWatchedFiles::METHOD,
        "registerOptions": { "watchers": [{ "globPattern": "**/*.{md,markdown,lap,toml,bib,csl}" }] },
    });
    let params = json!({ "registrations": [registration] });
    send(Request::new(1.into(), RegisterCapability::METHOD.to_owned(), params));
}
