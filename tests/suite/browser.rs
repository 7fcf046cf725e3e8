//! Both flows of the page in headless Chromium, driven over WebDriver.

use std::io::{BufRead, BufReader};
use std::process::{Child, Stdio};
use std::time::Duration;

use serde_json::{Value, json};

use crate::server::Server;
use crate::support::*;

const PREVIEW: &str = "document.getElementById('preview').contentDocument.body.innerText";
const TAB: char = '\u{e004}';
const ENTER: char = '\u{e007}';

struct Browser {
    driver: Child,
    session: String,
    desk: Desk,
    server: Server,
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
    fn start() -> Self {
        let desk = Desk::new();
        let server = Server::start(&desk);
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
            server,
        }
    }

    fn post(&self, route: &str, body: Value) -> Value {
        call(&format!("{}/{route}", self.session), body)
    }

    fn open(&self, query: &str) {
        self.post(
            "url",
            json!({"url": format!("http://{}/{query}", self.server.address)}),
        );
    }

    fn value(&self, expression: &str) -> Value {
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

    fn click(&self, selector: &str) {
        self.on(selector, "click", json!({}));
    }

    fn fill(&self, selector: &str, text: &str) {
        self.on(selector, "clear", json!({}));
        self.on(selector, "value", json!({"text": text}));
    }

    #[track_caller]
    fn until<T>(&self, what: &str, found: impl Fn() -> Option<T>) -> T {
        let mut tries = (0..1200).inspect(|_| std::thread::sleep(Duration::from_millis(100)));
        tries.find_map(|_| found()).unwrap_or_else(|| {
            panic!(
                "no {what}; the page says: {}",
                self.value("document.body.innerText")
            )
        })
    }

    #[track_caller]
    fn sees(&self, expression: &str, wanted: &str) -> String {
        self.until(wanted, || {
            self.value(expression)
                .as_str()
                .filter(|text| text.contains(wanted))
                .map(str::to_owned)
        })
    }

    fn download(&self, selector: &str, name: &str) -> String {
        self.click(selector);
        let name = format!("downloads/{name}");
        self.until(&name, || {
            self.desk
                .path(&name)
                .exists()
                .then(|| self.desk.read(&name))
                .filter(|content| !content.is_empty())
        })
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

#[test]
#[ignore = "needs Chromium, TeX and poppler"]
fn solving_with_a_mistake_on_the_way() {
    let browser = Browser::start();
    browser.open("?lang=en");
    browser.sees(PREVIEW, "24 candidates");
    browser.fill("#polynomial", "x^2 + <img src=x>");
    browser.sees("document.getElementById('errors').innerText", "inequality");
    assert_eq!(
        browser
            .value("[document.querySelector('#errors mark').textContent, document.images.length]"),
        json!([">", 0])
    );
    browser.fill("#polynomial", "x^3-7x+6");
    browser.click("#solve option[value=ruffini]");
    browser.click("#lang option[value=pt]");
    browser.sees(PREVIEW, "Dispositivo de Briot-Ruffini para os inteiros");
    assert_eq!(
        browser.value(
            "[document.getElementById('errors').innerText, \
             document.getElementById('view-solve').innerText]"
        ),
        json!(["", "Resolver"])
    );
    let same = |flags: &str| {
        browser.desk.ok(&words(&format!(
            "solve x^3-7x+6 --method ruffini --lang pt --detail full --format latex {flags}"
        )))
    };
    assert_eq!(
        browser.download("[data-file='report.tex']", "report.tex"),
        same("")
    );
    browser.download("[data-file='report.pdf']", "report.pdf");
    assert_has(
        &browser.desk.text_of("downloads/report"),
        "Raízes racionais",
    );
    browser.click("#copy");
    assert_eq!(
        browser.sees("document.getElementById('fragment').value", "begingroup"),
        same("--fragment")
    );
    // By keyboard alone: from the field to the first example.
    browser.fill("#polynomial", &format!("x{TAB}{ENTER}"));
    browser.sees("document.getElementById('polynomial').value", "x³ − 7x + 6");
    assert_eq!(
        browser.value(
            "performance.getEntriesByType('resource').every(entry => \
                 entry.name.startsWith(location.origin))"
        ),
        true
    );
}

#[test]
#[ignore = "needs Chromium, TeX and poppler"]
fn making_a_worksheet_and_coming_back_to_it() {
    let browser = Browser::start();
    browser.open("?lang=en");
    browser.sees(PREVIEW, "24 candidates");
    browser.click("#view-worksheet");
    browser.fill("[name=title]", "<b>Quiz</b>");
    browser.fill("[name=count]", "2");
    browser.fill("[name=versions]", "2");
    browser.click("[name=tasks][value=test]");
    browser.sees(PREVIEW, "to decide whether");
    let first = browser.sees(PREVIEW, "Version 2");
    assert_has(&first, "<b>Quiz</b>");
    let bookmark = browser.sees("location.search", "seed=");
    browser.click("#draw");
    browser.until("new problems", || {
        (browser.value(PREVIEW).as_str()? != first).then_some(())
    });
    browser.open(&bookmark);
    assert_eq!(browser.sees(PREVIEW, "Version 2"), first);
    browser.click("#show-key");
    browser.sees(PREVIEW, "Worked solutions");
    for (name, wanted) in [
        ("worksheet", "Show your working"),
        ("worksheet-key", "Answer key"),
    ] {
        browser.download(&format!("[data-file='{name}.pdf']"), &format!("{name}.pdf"));
        assert_has(&browser.desk.text_of(&format!("downloads/{name}")), wanted);
    }
    browser.on(
        "#upload",
        "value",
        json!({"text": project("examples/en/problems.xlsx")}),
    );
    browser.sees(PREVIEW, "(Challenge)");
    browser.fill("#problems", "x-1\nx^2+");
    browser.sees(
        "document.getElementById('errors').innerText",
        "Line 2: a term is missing",
    );
}

#[test]
#[ignore = "needs Chromium"]
fn nothing_is_wider_than_a_phone() {
    let browser = Browser::start();
    browser.post(
        "goog/cdp/execute",
        json!({
            "cmd": "Emulation.setDeviceMetricsOverride",
            "params": {"width": 360, "height": 720, "deviceScaleFactor": 1, "mobile": true},
        }),
    );
    for (query, wanted) in [
        ("?lang=es&polynomial=(2x-3)^12(x^5-x-1)", "Sturm"),
        ("?lang=pt&view=worksheet&seed=1&key", "Gabarito"),
    ] {
        browser.open(query);
        browser.sees(PREVIEW, wanted);
        let fits = "[document, \
             document.getElementById('preview').contentDocument].map(({documentElement: \
             page}) => page.scrollWidth <= Math.min(360, page.clientWidth))";
        assert_eq!(browser.value(fits), json!([true, true]), "{query}");
    }
}

#[test]
#[ignore = "needs Chromium"]
fn working_space_is_as_wide_as_its_problem_and_holds_its_lines() {
    let browser = Browser::start();
    for space in ["blank", "lined", "grid"] {
        browser.desk.ok(&words(&format!(
            "worksheet --count 2 --seed 7 --space {space} -o {space}.html"
        )));
        let page = browser.desk.path(&format!("{space}.html"));
        browser.post("url", json!({"url": format!("file://{}", page.display())}));
        let fits = "[...document.querySelectorAll('.space')].map(space => space.offsetWidth == \
             space.parentNode.offsetWidth && space.offsetHeight >= 26 * \
             space.children.length)";
        assert_eq!(browser.value(fits), json!([true, true]), "{space}");
    }
}
