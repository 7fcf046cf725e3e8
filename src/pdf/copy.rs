//! Copies objects out of one PDF, under new numbers, with all that they refer to.

use std::collections::HashMap;

use hayro_syntax::object::{Dict, MaybeRef, ObjRef, Object};
use hayro_syntax::xref::XRef;
use pdf_writer::{Chunk, Name, Null, Obj, Ref, Settings, Str};

pub(super) const COMPACT: Settings = Settings { pretty: false };

pub(super) struct Copier<'a> {
    source: &'a XRef,
    /// What is added to the numbers of objects, to keep them apart from those of other pieces. It
    /// also serves for the keys of the tags' tree, as there are fewer keys than objects.
    offset: i32,
    /// The new number of each object that has been met, or that is replaced by a shared one.
    met: HashMap<ObjRef, Ref>,
    waiting: Vec<ObjRef>,
    /// Entries to add while copying: the dictionary, the key, and the object that it refers to.
    additions: Vec<(ObjRef, &'static [u8], Ref)>,
    /// The header cells of tables, which other cells refer to by name.
    pub(super) named: Vec<(Vec<u8>, Ref)>,
}

impl<'a> Copier<'a> {
    pub(super) fn new(source: &'a XRef, offset: i32) -> Self {
        Self {
            source,
            offset,
            met: HashMap::new(),
            waiting: Vec::new(),
            additions: Vec::new(),
            named: Vec::new(),
        }
    }

    /// Puts a shared object in the place of `own`, which is then not copied. Whatever refers to it
    /// gets the shared one.
    pub(super) fn replace(&mut self, own: ObjRef, shared: Ref) {
        self.met.insert(own, shared);
    }

    pub(super) fn add_entry(&mut self, dictionary: ObjRef, key: &'static [u8], target: Ref) {
        self.additions.push((dictionary, key, target));
    }

    /// Queues an object for `copy`, unless it has been met, and gives its new number.
    pub(super) fn include(&mut self, own: ObjRef) -> Ref {
        *self.met.entry(own).or_insert_with(|| {
            self.waiting.push(own);
            Ref::new(self.offset + own.obj_number)
        })
    }

    /// Copies the included objects, and all that they refer to. `None` if an object is missing.
    pub(super) fn copy(&mut self) -> Option<Chunk> {
        let mut chunk = Chunk::with_settings(COMPACT);
        while let Some(own) = self.waiting.pop() {
            let new = self.met[&own];
            match self.source.get::<Object<'_>>(own.into())? {
                Object::Stream(stream) => {
                    self.entries(stream.dict(), &mut chunk.stream(new, &stream.raw_data()))
                }
                Object::Dict(dictionary) => {
                    let mut written = chunk.indirect(new).dict();
                    self.entries(&dictionary, &mut written);
                    for (_, key, target) in
                        self.additions.iter().filter(|(place, ..)| *place == own)
                    {
                        written.pair(Name(key), *target);
                    }
                    if let Some(Object::String(name)) = dictionary.get(b"ID") {
                        self.named.push((self.cell_name(name.as_bytes()), new));
                    }
                }
                other => self.value(MaybeRef::NotRef(other), b"", chunk.indirect(new)),
            }
        }
        Some(chunk)
    }

    /// A header cell's name with a suffix for its piece, since every piece counts its tables from
    /// 1.
    fn cell_name(&self, own: &[u8]) -> Vec<u8> {
        [own, format!("p{}", self.offset).as_bytes()].concat()
    }

    fn entries(&mut self, dictionary: &Dict<'_>, written: &mut pdf_writer::Dict<'_>) {
        // The writer gives a stream its length.
        for (key, value) in dictionary.entries().filter(|(key, _)| &**key != b"Length") {
            self.value(value, &key, written.insert(Name(&key)));
        }
    }

    /// Copies one value, renumbering its references, its keys into the tags' tree and its names of
    /// cells. `key` is that of the dictionary's entry that the value stands in.
    fn value(&mut self, value: MaybeRef<Object<'_>>, key: &[u8], written: Obj<'_>) {
        let object = match value {
            MaybeRef::Ref(own) => return written.primitive(self.include(own)),
            MaybeRef::NotRef(object) => object,
        };
        match object {
            Object::Number(number) if key.starts_with(b"StructParent") => {
                written.primitive(self.offset + number.as_i64() as i32)
            }
            Object::Number(number) if number.as_f64().fract() == 0.0 => {
                written.primitive(number.as_i64() as i32)
            }
            Object::Number(number) => written.primitive(number.as_f32()),
            Object::String(name) if matches!(key, b"ID" | b"Headers") => {
                written.primitive(Str(&self.cell_name(name.as_bytes())))
            }
            Object::String(text) => written.primitive(Str(text.as_bytes())),
            Object::Name(name) => written.primitive(Name(&name)),
            Object::Boolean(truth) => written.primitive(truth),
            Object::Dict(dictionary) => self.entries(&dictionary, &mut written.dict()),
            Object::Array(items) => {
                let mut array = written.array();
                items
                    .raw_iter()
                    .for_each(|item| self.value(item, key, array.push()));
            }
            Object::Null(_) | Object::Stream(_) => written.primitive(Null),
        }
    }
}
