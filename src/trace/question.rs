//! What a student is asked: a task with its operands.
//!
//! A sheet file and the generators both give questions. A question holds all that is asked and
//! nothing of the working, and the paper, the key and the quiz are all made from its trace.

use super::operands::*;
use super::task::TaskKind;
use super::task_table::with_tasks;

macro_rules! questions {
    ($($group:ident {$(
        $(#[$attribute:meta])*
        $name:ident($operands:ident) in $file:ident $(by $topic:ident)? { $($row:tt)* }
    )*})*) => {
        #[derive(Clone, Debug)]
        pub(crate) enum Question {
            $($($name($operands),)*)*
        }

        impl Question {
            pub(crate) fn task(&self) -> TaskKind {
                match self {
                    $($(Self::$name(_) => TaskKind::$name,)*)*
                }
            }
        }
    };
}

with_tasks!(questions);
