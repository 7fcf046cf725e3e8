//! Drives headless Chromium over WebDriver.

use std::io::{BufRead, BufReader};
use std::process::{Child, Stdio};
use std::time::Duration;

use base64::prelude::{BASE64_STANDARD, Engine};
use serde_json::{Value, json};

use crate::server::Server;
use crate::support::*;

pub const PREVIEW: &str = "document.getElementById('preview').contentDocument.body.innerText";

#[derive(Clone, Copy, PartialEq)]
pub enum Form {
    Server,
    /// rootsheet.html, opened from the disk.
    File,
}

pub struct Browser {
    driver: Child,
    session: String,
    pub desk: Desk,
    pub form: Form,
    /// That of the page.
    pub address: String,
    _server: Option<Server>,
}

fn call(url: &str, body: Value) -> Value {
    let agent = ureq::Agent::config_builder()
        .http_status_as_error(false)
        .proxy(None)
        .build()
        .new_agent();
    let answer: Value = agent
        .post(url)
        .send_json(body)
        .unwrap()
        .body_mut()
        .read_json()
        .unwrap();
    assert!(answer["value"].get("error").is_none(), "{url}: {answer}");
    answer["value"].clone()
}

impl Browser {
    pub fn start(form: Form) -> Self {
        let desk = Desk::new();
        let server = (form == Form::Server).then(|| Server::start(&desk));
        let address = match &server {
            Some(server) => format!("http://{}/", server.address),
            None => {
                // Alone in its folder, as it would come in a mail.
                std::fs::copy(project("dist/rootsheet.html"), desk.path("rootsheet.html"))
                    .expect("`scripts/release page` builds it");
                format!("file://{}", desk.path("rootsheet.html").display())
            }
        };
        let mut driver = desk
            .command("chromedriver", &["--port=0"])
            .stderr(Stdio::null())
            .spawn()
            .expect("scripts/test installs chromedriver");
        let mut lines = BufReader::new(driver.stdout.as_mut().unwrap()).lines();
        let port = lines
            .find_map(|line| {
                Some(
                    line.unwrap()
                        .split_once("successfully on port ")?
                        .1
                        .trim_end_matches('.')
                        .to_owned(),
                )
            })
            .unwrap();
        let mut flags = words(
            "--headless --disable-gpu --disable-quic --no-first-run \
             --disable-background-networking --disable-component-update --disable-sync \
             --disable-dev-shm-usage --window-size=1280,900",
        );
        // Chromium does not start as root with its sandbox.
        flags.extend(
            (cfg!(unix) && desk.tool("id", &["-u"]).trim() == "0").then_some("--no-sandbox"),
        );
        let preferences = json!({
            "download.default_directory": desk.path("downloads"),
            "profile.default_content_setting_values.automatic_downloads": 1,
        });
        let base = format!("http://127.0.0.1:{port}/session");
        let created = call(
            &base,
            json!({
                "capabilities": {"alwaysMatch": {
                    "goog:chromeOptions": {"args": flags, "prefs": preferences},
                }}
            }),
        );
        Self {
            driver,
            session: format!("{base}/{}", bare(&created["sessionId"])),
            desk,
            form,
            address,
            _server: server,
        }
    }

    fn post(&self, route: &str, body: Value) -> Value {
        call(&format!("{}/{route}", self.session), body)
    }

    pub fn devtools(&self, command: &str, parameters: Value) -> Value {
        self.post(
            "goog/cdp/execute",
            json!({"cmd": command, "params": parameters}),
        )
    }

    pub fn go_to(&self, url: &str) {
        self.post("url", json!({"url": url}));
    }

    /// Loads the page afresh, with this query or fragment.
    pub fn open(&self, ending: &str) {
        self.go_to("about:blank");
        self.go_to(&format!("{}{ending}", self.address));
        self.settle();
    }

    pub fn back(&self) {
        self.post("back", json!({}));
    }

    /// Waits until the preview shows what was chosen, or an error does.
    pub fn settle(&self) {
        let is_settled = "document.getElementById('stop').hidden && \
            (!document.querySelector('[name=print]').disabled || !!document.querySelector('#errors .error'))";
        self.until("rest", || (self.value(is_settled) == true).then_some(()));
    }

    /// Opens the fold that hides the element, and brings it out from under the bar.
    fn unfold(&self, selector: &str) {
        let own = format!("document.querySelector({})", json!(selector));
        self.value(&format!(
            "{own}.closest('details')?.toggleAttribute('open', true), {own}.scrollIntoView({{block: 'center'}})"
        ));
    }

    pub fn choose(&self, name: &str, value: &str) {
        self.click(&format!("[name={name}] option[value='{value}']"));
    }

    pub fn click_in_preview(&self, selector: &str) {
        self.settle();
        self.value(&format!(
            "document.getElementById('preview').contentDocument.querySelector('{selector}').scrollIntoView({{block: 'center'}})"
        ));
        self.post("frame", json!({"id": 0}));
        self.on(selector, "click", json!({}));
        self.post("frame/parent", json!({}));
    }

    /// The files are on the desk.
    pub fn upload(&self, selector: &str, names: &[&str]) {
        let paths: Vec<String> = names
            .iter()
            .map(|name| self.desk.path(name).display().to_string())
            .collect();
        self.on(selector, "value", json!({"text": paths.join("\n")}));
    }

    /// As the browser's own Print would, to a file on the desk.
    pub fn print(&self, name: &str) {
        self.until("fonts", || {
            (self.value("document.fonts.size") == 3).then_some(())
        });
        let printed = self.devtools("Page.printToPDF", json!({"preferCSSPageSize": true}));
        self.desk.write(
            name,
            BASE64_STANDARD.decode(bare(&printed["data"])).unwrap(),
        );
    }

    /// Starts the library that rootsheet.html carries, as the page does, and gives its answer.
    pub fn ask_embedded_library(&self, route: &str, request: &Value) -> String {
        let script = r#"
            const [route, request, done] = arguments;
            const unpacked = (name) => {
                const text = atob(document.querySelector(`[data-file="${name}"]`).textContent);
                const packed = new Blob([Uint8Array.from(text, (letter) => letter.charCodeAt(0))]);
                return new Response(packed.stream().pipeThrough(new DecompressionStream("gzip")));
            };
            window.library ??= (async () => [
                new Worker(URL.createObjectURL(await unpacked("worker.js").blob())),
                await WebAssembly.compile(await unpacked("library.wasm").arrayBuffer()),
            ])();
            library.then(([worker, module]) => {
                worker.onmessage = ({ data }) => done(data.failure ?? new TextDecoder().decode(data.body));
                const body = new TextEncoder().encode(request);
                worker.postMessage({ module, call: { route, language: "en", file: "", body } });
            });"#;
        self.post("timeouts", json!({"script": 120_000}));
        let arguments = json!([route, request.to_string()]);
        let answer = self.post(
            "execute/async",
            json!({"script": script, "args": arguments}),
        );
        answer.as_str().unwrap().to_owned()
    }

    pub fn value(&self, expression: &str) -> Value {
        self.post(
            "execute/sync",
            json!({
                "script": format!("try {{ return {expression} }} catch {{ return null }}"),
                "args": [],
            }),
        )
    }

    fn on(&self, selector: &str, action: &str, body: Value) {
        let found = self.post(
            "element",
            json!({"using": "css selector", "value": selector}),
        );
        self.post(
            &format!(
                "element/{}/{action}",
                bare(found.as_object().unwrap().values().next().unwrap())
            ),
            body,
        );
    }

    pub fn click(&self, selector: &str) {
        self.unfold(selector);
        self.on(selector, "click", json!({}));
    }

    pub fn fill(&self, selector: &str, text: &str) {
        self.unfold(selector);
        self.on(selector, "clear", json!({}));
        self.on(selector, "value", json!({"text": text}));
    }

    #[track_caller]
    fn until<T>(&self, what: &str, found: impl Fn() -> Option<T>) -> T {
        let mut tries = (0..2400).inspect(|_| std::thread::sleep(Duration::from_millis(50)));
        tries.find_map(|_| found()).unwrap_or_else(|| {
            panic!(
                "no {what}; the page says: {}",
                self.value("document.body.innerText")
            )
        })
    }

    #[track_caller]
    pub fn sees(&self, expression: &str, wanted: &str) -> String {
        self.until(wanted, || {
            self.value(expression)
                .as_str()
                .filter(|text| text.contains(wanted))
                .map(str::to_owned)
        })
    }

    /// Presses the button that gives this file.
    pub fn download(&self, name: &str) -> Vec<u8> {
        self.settle();
        self.click(&format!("[name='{name}']"));
        let path = self.desk.path(&format!("downloads/{name}"));
        let content = self.until(name, || {
            std::fs::read(&path)
                .ok()
                .filter(|content| !content.is_empty())
        });
        std::fs::remove_file(path).unwrap();
        content
    }
}

impl Drop for Browser {
    fn drop(&mut self) {
        ureq::Agent::config_builder()
            .proxy(None)
            .build()
            .new_agent()
            .delete(&self.session)
            .call()
            .ok();
        self.driver.kill().unwrap();
        self.driver.wait().unwrap();
    }
}
