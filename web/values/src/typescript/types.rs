//! The declarations of the values, by ts-rs.

use std::any::TypeId;
use std::collections::BTreeMap;

use allomark_core::select::Ranking;
use allomark_core::{Figure, Progress, Strictness};
use allomark_formats::lesson::Matches;
use ts_rs::{Config, TS, TypeVisitor};

use crate::Refusal;
use crate::engine::{JsTake, Judgement, PackContents, PhoneEntry, WordDescription};
use crate::files::{Clip, List, LookUp, Marking, OpenedWord, PackData, Shown, Subject, UnderstoodList};

/// Each type that was visited and all that it is made of, by name.
#[derive(Default)]
struct Declarations(BTreeMap<String, (TypeId, String)>);

impl TypeVisitor for Declarations {
    fn visit<T: TS + ?Sized + 'static>(&mut self) {
        // Only named types have a path; numbers, lists and the like are written in place.
        if T::output_path().is_none() {
            return;
        }
        let config = Config::new();
        let (name, id) = (T::ident(&config), TypeId::of::<T>());
        let declaration = format!("{}export {}\n", T::docs().unwrap_or_default(), T::decl(&config));
        match self.0.insert(name.clone(), (id, declaration)) {
            Some((earlier, _)) => assert_eq!(earlier, id, "two types are named {name}"),
            None => T::visit_dependencies(self),
        }
    }
}

pub fn declarations() -> String {
    let mut all = Declarations::default();
    macro_rules! visit {
        ($($value:ty),*) => { $(all.visit::<$value>();)* };
    }
    visit!(Refusal, PackContents, WordDescription, JsTake, Judgement, Progress, Strictness, Figure, PhoneEntry);
    visit!(List, LookUp, Matches, Subject, Clip, Marking, Ranking, Shown, PackData<OpenedWord>, OpenedWord);
    visit!(UnderstoodList);
    let text: Vec<String> = all.0.into_values().map(|(_, declaration)| declaration).collect();
    let lines: String = text.join("\n").lines().map(|line| format!("{}\n", line.trim_end())).collect();
    format!("import type {{ TipKey }} from \"./tips.ts\";\n\n{lines}")
}
