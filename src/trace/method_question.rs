//! What `explain` is asked: a method with its operands.

use super::operands::*;
use super::topic_table::with_topics;

macro_rules! method_questions {
    ($($group:literal {$(
        $name:ident($operands:ident) in $folder:ident::$file:ident $row:tt
    )*})*) => {
        #[derive(Clone, Debug)]
        pub(crate) enum MethodQuestion {
            $($($name($operands),)*)*
        }
    };
}

with_topics!(method_questions);
