//! The answer for a left-recursive grammar whose sets are too large: it is "no" all the same.

use std::io;
use std::sync::Arc;

use parsewalk::budget::Stopped;
use parsewalk::grammar::ProductionId;
use parsewalk::llk::K;
use serde_json::json;

use super::sheet::{class_key, variants};
use crate::report::analysis::Analysis;
use crate::report::doc::{Block, Column, Table};
use crate::report::json::Object;
use crate::report::text::Text;
use crate::report::topics::{Answer, Page, Place, Variants, Walk, Worksheet};
use crate::report::why::{Fact, Reason};
use crate::report::words::{msg, sentences};

pub struct RecursiveSheet {
    pub analysis: Arc<Analysis>,
    pub k: K,
    pub production: ProductionId,
    pub stopped: Stopped,
}

impl RecursiveSheet {
    fn why_no_sets(&self) -> Text {
        sentences([msg!("llk-sets-left-out"), self.stopped.into()])
    }
}

impl Worksheet for RecursiveSheet {
    fn answer(&self) -> Answer {
        Answer::No
    }

    fn verdict(&self) -> Text {
        msg!(self.analysis.names(); "llk-left-recursive", production = self.production)
    }

    fn pages(&self) -> Vec<Page<'_>> {
        let rows = vec![vec![self.analysis.names().of(self.production)]];
        let table = Table {
            columns: vec![Column::left(msg!("llk-column-production"))],
            rows: rows.into(),
        };
        vec![Page {
            title: msg!("llk-page-recursion"),
            table,
            walk: Walk::Rows,
        }]
    }

    fn why(&self, _: Place) -> Vec<Reason> {
        let head = self.analysis.grammar[self.production].head;
        let reason = msg!(self.analysis.names(); "llk-why-left-recursive", head);
        vec![
            reason.resting_on(Fact::Production(self.production)),
            self.why_no_sets().into(),
        ]
    }

    fn blocks(&self) -> Vec<Block<'_>> {
        vec![
            Block::Paragraph(self.why_no_sets()),
            Block::Paragraph(self.verdict()),
        ]
    }

    fn json(&self, json: &mut Object) -> io::Result<()> {
        json.field(
            "classes",
            json!({class_key(self.k): {"member": false, "strong": false}}),
        )?;
        json.field("left_recursive", self.production.index())
    }

    fn variants(&self) -> Option<Variants> {
        Some(variants(self.k))
    }
}
