//! The words of a language: Fluent catalogues, built in or from a user's folder.

use std::path::Path;
use std::sync::{Arc, LazyLock, OnceLock};

use fluent_bundle::concurrent::FluentBundle;
use fluent_bundle::{FluentArgs, FluentResource};
use unic_langid::LanguageIdentifier;

use super::error::ResourceError;
use super::languages::LANGUAGES;
use super::message::{Message, Words};
use super::user_files::{UserFile, user_file};

/// A language's messages, with the catalogue that fills its gaps.
pub(crate) struct Catalogue {
    /// The bare language, such as `pt`.
    pub(crate) language: String,
    bundle: FluentBundle<FluentResource>,
    /// For a user's file: its messages over the fallback's, so that it can refer to those it lacks.
    combined: Option<FluentBundle<FluentResource>>,
    /// The user's file that it came from, to place its mistakes.
    origin: Option<UserFile>,
    fallback: Option<Arc<Catalogue>>,
}

impl Catalogue {
    pub(crate) fn english() -> Arc<Self> {
        Self::built_in("en").expect("English is built in")
    }

    /// Each is parsed when it is first wanted.
    fn built_in(code: &str) -> Option<Arc<Self>> {
        static PARSED: LazyLock<Vec<OnceLock<Arc<Catalogue>>>> =
            LazyLock::new(|| vec![OnceLock::new(); LANGUAGES.len()]);
        let index = LANGUAGES
            .iter()
            .position(|language| language.code == code)?;
        let identifier = code.parse().ok()?;
        let parse = || {
            Self::parse(identifier, code, LANGUAGES[index].text.to_owned())
                .expect("a test checks the built-in catalogues")
        };
        Some(PARSED[index].get_or_init(|| Arc::new(parse())).clone())
    }

    /// The catalogue for a tag such as `pt-BR` or `pt_BR.UTF-8`. A user's file comes first.
    pub(crate) fn load(tag: &str, folder: Option<&Path>) -> Result<Arc<Self>, ResourceError> {
        let unknown = || ResourceError::UnknownLanguage(tag.to_owned());
        let identifier: LanguageIdentifier = tag
            .split('.')
            .next()
            .unwrap_or(tag)
            .parse()
            .map_err(|_| unknown())?;
        let language = identifier.language.to_string();
        let built_in = Self::built_in(&language);
        for name in [identifier.to_string(), language] {
            if let Some(file) = user_file(folder, &format!("locales/{name}.ftl"))? {
                let mut own = Self::parse(identifier.clone(), &file.name, file.text.clone())?;
                let fallback = built_in.unwrap_or_else(Self::english);
                let beneath = LANGUAGES
                    .iter()
                    .find(|language| language.code == fallback.language);
                let both = format!(
                    "{}\n{}",
                    beneath.map_or("", |language| language.text),
                    file.text
                );
                own.combined = Some(Self::parse(identifier, &file.name, both)?.bundle);
                own.origin = Some(file);
                own.fallback = Some(fallback);
                return Ok(Arc::new(own));
            }
        }
        built_in.ok_or_else(unknown)
    }

    fn parse(
        identifier: LanguageIdentifier,
        name: &str,
        text: String,
    ) -> Result<Self, ResourceError> {
        let resource = FluentResource::try_new(text).map_err(|(resource, errors)| {
            let before = resource.source().bytes().take(errors[0].pos.start);
            ResourceError::Mistake(format!(
                "{name}:{}: {}",
                before.filter(|&byte| byte == b'\n').count() + 1,
                errors[0]
            ))
        })?;
        let language = identifier.language.to_string();
        // Portuguese rules call 0 singular; schools write "0 raízes", as Spanish rules have it.
        let plural_rules = if language == "pt" {
            "es".parse().unwrap_or(identifier)
        } else {
            identifier
        };
        let mut bundle = FluentBundle::new_concurrent(vec![plural_rules]);
        bundle.set_use_isolating(false);
        bundle.add_resource_overriding(resource);
        Ok(Self {
            language,
            bundle,
            combined: None,
            origin: None,
            fallback: None,
        })
    }

    /// The message `id`, or its attribute if the key is `id.attribute`.
    pub(crate) fn format(
        &self,
        key: &str,
        arguments: &FluentArgs<'_>,
    ) -> Result<String, ResourceError> {
        let (id, attribute) = key
            .split_once('.')
            .map_or((key, None), |(id, attribute)| (id, Some(attribute)));
        let pattern = self
            .bundle
            .get_message(id)
            .and_then(|message| match attribute {
                Some(name) => message
                    .get_attribute(name)
                    .map(|attribute| attribute.value()),
                None => message.value(),
            });
        let Some(pattern) = pattern else {
            return match &self.fallback {
                Some(fallback) => fallback.format(key, arguments),
                None => Err(ResourceError::Mistake(format!(
                    "the catalogue {} has no message {key}",
                    self.language
                ))),
            };
        };
        let mut errors = Vec::new();
        let text = self
            .combined
            .as_ref()
            .unwrap_or(&self.bundle)
            .format_pattern(pattern, Some(arguments), &mut errors);
        match errors.first() {
            None => Ok(text.into_owned()),
            Some(error) => Err(ResourceError::Mistake(format!(
                "{}: in {key}: {error}",
                self.place_of(id)
            ))),
        }
    }

    /// Whether the message can be had without turning to another language.
    pub(crate) fn speaks(&self, id: &str) -> bool {
        let is_alike = |fallback: &Arc<Self>| fallback.language == self.language;
        self.bundle.has_message(id) || self.fallback.as_ref().is_some_and(is_alike)
    }

    fn place_of(&self, id: &str) -> String {
        let Some(UserFile { name: path, text }) = &self.origin else {
            return format!("locales/{}.ftl", self.language);
        };
        let line = text.lines().position(|line| {
            line.split('=')
                .next()
                .is_some_and(|name| name.trim_end() == id)
        });
        format!("{path}:{}", line.unwrap_or(0) + 1)
    }

    /// A message that holds no formula.
    pub(crate) fn words(&self, message: Message) -> Result<String, ResourceError> {
        let arguments = message
            .arguments
            .into_iter()
            .map(|(name, Words(value))| (name, value));
        self.format(&message.key, &arguments.collect())
    }
}
