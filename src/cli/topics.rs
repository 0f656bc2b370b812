//! The commands that print the worksheet of a topic.

use std::num::NonZeroUsize;
use std::sync::Arc;

use parsewalk::lr;

use super::args::ItemsArguments;
use super::{Failure, Session, Status};
use crate::report::analysis::Analysis;
use crate::report::methods::Method;
use crate::report::subject::Subject;
use crate::report::topics::{
    Answer, Refusal, Selection, Worksheet, merge, nfa, phrases, prefix, propagation,
};
use crate::report::transforms::step_name;
use crate::report::words::{msg, sentences};

impl From<Answer> for Status {
    fn from(answer: Answer) -> Self {
        match answer {
            Answer::Yes => Status::Done,
            Answer::No => Status::No,
        }
    }
}

impl From<Refusal> for Failure {
    fn from(refusal: Refusal) -> Self {
        match refusal {
            Refusal::Stopped(stopped) => stopped.into(),
            Refusal::Unreadable(reason) => Self(Status::No, Some(reason)),
            Refusal::Unsuited { reason, step } => {
                let way = step.map(|step| msg!("topic-run-transform", step = step_name(step)));
                Self(Status::No, Some(sentences([reason].into_iter().chain(way))))
            }
        }
    }
}

impl Session {
    pub(super) fn worksheet(
        &self,
        selection: Selection,
        analysis: Arc<Analysis>,
        text: Option<&str>,
    ) -> Result<Box<dyn Worksheet>, Refusal> {
        let work = || selection.work_out(analysis, text.map(Arc::from), self.budget());
        self.console.counting(|| msg!("tab-working"), work)
    }

    /// Prints the worksheet, and ends with its answer.
    pub(super) fn answer(&self, sheet: &dyn Worksheet) -> Result<Status, Failure> {
        self.print(&Subject::Worksheet(sheet))?;
        Ok(sheet.answer().into())
    }

    /// A grammar that the method does not even suit is not in its class.
    pub(super) fn check_topic(
        &self,
        key: &str,
        selection: Selection,
        analysis: Arc<Analysis>,
    ) -> Result<Status, Failure> {
        match self.worksheet(selection, analysis, None) {
            Err(Refusal::Unsuited { reason, .. }) => self
                .print(&Subject::Unsuited(key, &reason))
                .map(|_| Status::No),
            sheet => self.answer(&*sheet?),
        }
    }

    pub(super) fn items(
        &self,
        ItemsArguments {
            file,
            method,
            map,
            prefix,
            nfa,
            merge,
            propagate,
        }: ItemsArguments,
    ) -> Result<Status, Failure> {
        let (analysis, method) = (
            self.load(&file)?.analysis,
            method.unwrap_or(lr::Method::Lr0),
        );
        let flagged = [
            (nfa, &nfa::TOPIC),
            (merge, &merge::TOPIC),
            (propagate, &propagation::TOPIC),
        ];
        if let Some((_, topic)) = flagged.into_iter().find(|&(is_given, _)| is_given) {
            return self.answer(&*self.worksheet(Selection::of(topic), analysis, None)?);
        }
        if let Some(prefix) = prefix {
            let variant = prefix::METHODS.iter().position(|&own| own == method);
            return self.answer(&*self.worksheet(
                Selection {
                    topic: &prefix::TOPIC,
                    variant,
                },
                analysis,
                Some(&prefix),
            )?);
        }
        self.table(&analysis, Method::Lr(method))?;
        let table = analysis.lr(method, self.budget())?;
        self.print(&if map {
            Subject::Map(&analysis, table)
        } else {
            Subject::Items(&analysis, table)
        })
    }

    pub(super) fn derive(
        &self,
        analysis: Arc<Analysis>,
        form: &str,
        tree: NonZeroUsize,
    ) -> Result<Status, Failure> {
        let wanted = tree.get() - 1;
        let sheet = self.worksheet(
            Selection::of(&phrases::TOPIC).with_variant(wanted),
            analysis,
            Some(form),
        )?;
        let count = sheet.variants().map_or(1, |trees| trees.all.len());
        if sheet.answer() == Answer::Yes && wanted >= count {
            return Err(Failure::usage(msg!("usage-too-few-trees", count)));
        }
        self.answer(&*sheet)
    }
}
