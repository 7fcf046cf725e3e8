use std::io::{BufRead, BufReader, Read, Write};
use std::net::TcpStream;
use std::process::Child;

use serde_json::{Value, json};

use crate::support::*;

pub struct Server {
    child: Child,
    /// Such as `127.0.0.1:40123`.
    pub address: String,
}

impl Server {
    pub fn start(desk: &Desk) -> Self {
        Self::from_command(&mut desk.command(BINARY, &words("serve --port 0")))
    }

    pub fn from_command(command: &mut std::process::Command) -> Self {
        let mut child = command.spawn().unwrap();
        let mut line = String::new();
        BufReader::new(child.stdout.take().unwrap())
            .read_line(&mut line)
            .unwrap();
        Self {
            child,
            address: line
                .trim()
                .trim_start_matches("http://")
                .trim_end_matches('/')
                .to_owned(),
        }
    }

    fn open(&self, start: &str, headers: &str, length: usize) -> TcpStream {
        let mut stream = TcpStream::connect(&self.address).unwrap();
        write!(
            stream,
            "{start} HTTP/1.1\r\n{headers}\r\nContent-Length: {length}\r\nConnection: close\r\n\r\n"
        )
        .unwrap();
        stream
    }

    pub fn send(&self, route: &str, body: &[u8]) -> TcpStream {
        let mut stream = self.open(
            &format!("POST {route}"),
            &format!("Host: {}", self.address),
            body.len(),
        );
        stream.write_all(body).unwrap();
        stream
    }

    pub fn post(&self, route: &str, body: Value) -> (u16, String) {
        reply(self.send(route, body.to_string().as_bytes()))
    }
}

impl Drop for Server {
    fn drop(&mut self) {
        self.child.kill().unwrap();
        self.child.wait().unwrap();
    }
}

fn reply(mut stream: TcpStream) -> (u16, String) {
    let mut bytes = Vec::new();
    // A refused request's connection may be reset once the answer has been sent.
    stream.read_to_end(&mut bytes).ok();
    let text = String::from_utf8_lossy(&bytes);
    (
        text[9..12].parse().unwrap(),
        text.split_once("\r\n\r\n").unwrap().1.to_owned(),
    )
}

#[test]
fn downloads_are_the_documents_of_the_command_line() {
    let desk = Desk::new();
    let server = Server::start(&desk);
    assert!(server.address.starts_with("127.0.0.1:"));
    let report = json!({
        "polynomial": "x^3-2x+1",
        "method": "ruffini",
        "detail": "brief",
        "lang": "pt",
        "format": "latex",
    });
    assert_eq!(
        server.post("/api/solve", report),
        (
            200,
            desk.ok(&words(
                "solve x^3-2x+1 --method ruffini --detail brief --lang pt --format latex"
            ))
        )
    );
    let key = json!({"seed": 7, "count": 2, "versions": 2, "tasks": ["test"], "key": true});
    // Only a key that a command made can name that command.
    let printed = desk.ok(&words(
        "worksheet --seed 7 --count 2 --versions 2 --task test --key --format html",
    ));
    let lines = printed
        .lines()
        .filter(|line| !line.starts_with("<p><code>"));
    let without_command: String = lines
        .map(|line| line.replace(" To make it again:", "") + "\n")
        .collect();
    assert_eq!(server.post("/api/worksheet", key), (200, without_command));
    let workbook = std::fs::read(project("examples/pt/problemas.xlsx")).unwrap();
    assert_has(
        &reply(server.send("/api/problems/xlsx", &workbook)).1,
        "c: x³ − (1/2)x² − 2x + 1",
    );
}

#[test]
fn a_foreign_host_or_origin_is_refused() {
    let server = Server::start(&Desk::new());
    let status = |headers: &str| reply(server.open("GET /", headers, 0)).0;
    let own = format!("Host: {}", server.address);
    assert_eq!(
        [
            status(&own),
            status("Host: localhost:1"),
            status("Host: [::1]:1")
        ],
        [200; 3]
    );
    assert_eq!(
        [
            status("Host: school.example"),
            status("Host: 127.0.0.1.school.example:1"),
            status(&format!("{own}\r\nOrigin: http://school.example"))
        ],
        [403; 3]
    );
}

#[test]
fn no_request_names_a_file_a_template_or_an_engine() {
    let desk = Desk::new();
    desk.write("mine/locales/fr.ftl", "answer = private");
    let server = Server::start(&desk);
    for (field, value) in [
        ("templates", "mine"),
        ("engine", "lualatex"),
        ("input", "a.txt"),
        ("lang", "mine/locales/fr"),
    ] {
        assert_eq!(
            server
                .post("/api/solve", json!({"polynomial": "x-1", field: value}))
                .0,
            400,
            "{field}"
        );
    }
    desk.write("own.toml", "base = 'us'");
    desk.write("own.txt", "x-1");
    let course = json!({"polynomial": "x-1", "course": "own.toml"});
    for (status, text) in [
        server.post("/api/solve", course),
        server.post("/api/sheet", json!({"sheet": {"course": "own.toml"}})),
        server.post("/api/sheet", json!({"sheet": {"names": "own.txt"}})),
        server.post(
            "/api/sheet",
            json!({"sheet": {"section": [{"files": ["own.txt"]}]}}),
        ),
    ] {
        assert_eq!(status, 400);
        assert_has(&text, "a request cannot name a file");
    }
    assert_eq!(
        reply(server.open("GET /mine/locales/fr.ftl", "Host: localhost", 0)).0,
        404
    );
}

#[test]
fn each_limit_has_a_clear_answer() {
    let server = Server::start(&Desk::new());
    let sheet = |sheet: Value| server.post("/api/sheet", json!({"sheet": sheet}));
    for ((status, text), wanted) in [
        (
            reply(server.send("/api/solve", &vec![b' '; (256 << 10) + 1])),
            "limit of 256 KiB",
        ),
        (
            server.post("/api/solve", json!({"polynomial": "x^61-1"})),
            "degree is over the limit of 60",
        ),
        (
            server.post("/api/solve", json!({"polynomial": "x-10^61"})),
            "limit of 60 digits",
        ),
        (
            server.post("/api/worksheet", json!({"count": 40, "versions": 60})),
            "limit of 600 problems",
        ),
        (
            server.post(
                "/api/worksheet",
                json!({"count": u64::MAX, "versions": u64::MAX}),
            ),
            "limit of 40 problems",
        ),
        (sheet(json!({"versions": 61})), "limit of 60 versions"),
        (
            sheet(json!({"versions": 60, "section": [{"task": "roots+factor"}]})),
            "limit of 600 problems",
        ),
        (
            sheet(json!({"section": [{"replace": {"1": "x^13-1"}}]})),
            "limit of 12",
        ),
        (
            sheet(json!({"section": [{"problem": [{"polynomial": "x^13-1"}]}]})),
            "limit of 12",
        ),
        (
            sheet(json!({"instructions": "a".repeat(20_000)})),
            "limit of 20000 bytes",
        ),
        (
            reply(server.send("/api/read/problems?lang=pt&file=a+b.txt", b"x-1\nx^13-1")),
            r#""file":"a b.txt""#,
        ),
        (
            reply(server.send("/api/read/problems?lang=pt", b"x^13-1")),
            "o grau passa do limite de 12",
        ),
    ] {
        assert_has(&text, wanted);
        assert_eq!((status, text.matches("limit").count()), (413, 1), "{text}");
    }
    let (status, text) = server.post("/api/solve?lang=es", json!({"polynomial": "x^2+"}));
    assert_eq!(
        (status, &json_lines(&text)[0]["errors"][0]["column"]),
        (422, &json!(5))
    );
    assert_has(&text, "aquí falta un término");
}

#[test]
fn heavy_requests_are_capped_and_do_not_block_a_light_one() {
    let server = Server::start(&Desk::new());
    let heavy =
        json!({"level": "hard", "count": 10, "versions": 60, "key": true, "format": "moodle"})
            .to_string();
    let (sender, replies) = std::sync::mpsc::channel();
    for stream in (0..5).map(|_| server.send("/api/worksheet", heavy.as_bytes())) {
        let sender = sender.clone();
        std::thread::spawn(move || {
            let mut start = [0; 12];
            (&stream)
                .read_exact(&mut start)
                .map(|()| sender.send(start).ok())
        });
    }
    // Three take the places for heavy work, so the first two answers are refusals.
    assert_eq!(
        [replies.recv().unwrap(), replies.recv().unwrap()],
        [*b"HTTP/1.1 503"; 2]
    );
    assert_eq!(
        server.post("/api/solve", json!({"polynomial": QUARTIC})).0,
        200
    );
    assert!(
        replies.try_recv().is_err(),
        "the light answer waited for a heavy one"
    );
}

#[test]
fn a_port_in_use_gets_a_clear_message() {
    let desk = Desk::new();
    let server = Server::start(&desk);
    desk.fails(
        &["serve", "--port", server.address.split(':').nth(1).unwrap()],
        1,
        "is already in use hint: stop the other program",
    );
}

#[test]
fn an_impossible_worksheet_is_refused_in_the_page_s_own_terms() {
    let desk = Desk::new();
    let server = Server::start(&desk);
    let (status, text) = server.post(
        "/api/worksheet?lang=pt",
        json!({"problems": "x^2+1", "tasks": ["finish"]}),
    );
    assert_eq!(status, 400);
    assert_has(&text, "Estas escolhas não formam uma lista.");
    assert_has(&text, "problem 1: the task `finish` does not suit");
    assert!(!text.contains("--"), "{text}");
}

#[test]
fn an_address_that_cannot_be_read_is_refused_in_json() {
    let server = Server::start(&Desk::new());
    let (status, body) = server.post("/api/solve?lang=en&lang=pt", json!({"polynomial": "x-1"}));
    let refusal: Value = serde_json::from_str(&body).unwrap();
    assert_eq!(status, 400);
    assert_has(refusal["errors"][0]["message"].as_str().unwrap(), "lang");
}

#[test]
fn a_download_brings_its_notes() {
    let server = Server::start(&Desk::new());
    let sheet = json!({"seed": 1, "section": [{"count": 2, "tasks": ["sketch", "value"]}]});
    let request = json!({"sheet": sheet, "format": "moodle"}).to_string();
    let mut response = String::new();
    server
        .send("/api/sheet", request.as_bytes())
        .read_to_string(&mut response)
        .unwrap();
    let notes = response
        .lines()
        .find_map(|line| line.strip_prefix("rootsheet-notes: "));
    let notes: Vec<String> = serde_json::from_str(notes.unwrap()).unwrap();
    assert_has(&notes.concat(), "`sketch`");
}
