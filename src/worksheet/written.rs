//! A problem that the teacher has written out in a sheet file, with its task and its operands.

use super::frozen::draw::Draw;
use super::frozen::questions::Setting;
use super::level::Level;
use super::tasks;
use crate::Error;
use crate::algebra::Surd;
use crate::input::{ExplainOptions, Problem};
use crate::methods::explain;
use crate::trace::{Field, SolveOptions, Task, TaskKind, Trace};

#[derive(Clone, Debug)]
pub(crate) struct Written {
    pub(super) kind: TaskKind,
    pub(super) operands: Operands,
    pub(super) over: Option<Field>,
    pub(super) wording: Option<String>,
    pub(super) label: Option<String>,
}

#[derive(Clone, Debug)]
pub(super) enum Operands {
    /// The task draws whatever else it needs, unless `numbers` has the roots or the number to test.
    Polynomial {
        problem: Problem,
        numbers: Vec<Surd>,
    },
    /// All that the task's method of `explain` takes.
    OfMethod {
        texts: Vec<String>,
        options: Box<ExplainOptions>,
    },
}

impl Written {
    /// 0 for the operands of a method, which has limits of its own.
    #[cfg(any(feature = "serve", feature = "browser"))]
    pub(crate) fn degree(&self) -> usize {
        match &self.operands {
            Operands::Polynomial { problem, .. } => problem.polynomial.degree(),
            Operands::OfMethod { .. } => 0,
        }
    }

    pub(super) fn work(
        &self,
        key_options: &SolveOptions,
        level: Level,
        number: usize,
        draw: Draw,
    ) -> Result<Trace, Error> {
        let working = SolveOptions {
            over: self.over.or(key_options.over),
            ..key_options.clone()
        };
        let mut trace = match &self.operands {
            Operands::Polynomial { problem, numbers } => tasks::set(Setting {
                kind: self.kind,
                problem,
                chosen: numbers,
                is_fixed: true,
                number,
                level,
                key_options: &working,
                generator: 2,
                draw,
            })?,
            Operands::OfMethod { texts, options } => {
                let topic = self
                    .kind
                    .topic()
                    .expect("only a method's task has such operands");
                let texts: Vec<&str> = texts.iter().map(String::as_str).collect();
                explain(
                    topic,
                    &texts,
                    &ExplainOptions {
                        working,
                        ..*options.clone()
                    },
                )?
                .with_task(Task::plain(self.kind))
            }
        };
        if let Some(task) = &mut trace.task {
            task.wording.clone_from(&self.wording);
        }
        Ok(Trace {
            label: self.label.clone(),
            ..trace
        })
    }
}
