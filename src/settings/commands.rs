//! Every command, with its keys and its name, grouped by purpose as help shows them.

use serde::Deserialize;

use crate::report::words::Phrase;

macro_rules! commands {
    ($($group:ident: $title:expr => { $($command:ident: $keys:literal, $name:expr;)* })*) => {
        /// Settings files name these, so none may be renamed.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Deserialize)]
        pub enum Command { $($($command,)*)* }

        /// What a command is for.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Group { $($group),* }

        impl Group {
            pub const ALL: &[(Group, Phrase)] = &[$((Group::$group, $title)),*];
        }

        impl Command {
            pub const ALL: &[Command] = &[$($(Command::$command,)*)*];

            pub fn default_keys(self) -> &'static str {
                match self { $($(Command::$command => $keys,)*)* }
            }

            /// What it does, for help and the palette.
            pub fn name(self) -> Phrase {
                match self { $($(Command::$command => $name,)*)* }
            }

            pub fn group(self) -> Group {
                match self { $($(Command::$command => Group::$group,)*)* }
            }
        }
    };
}

// Each command has a key that a VT100 can send.
commands! {
    Exploring: Phrase("command-group-exploring") => {
        Follow: "Enter", Phrase("command-follow");
        Back: "Backspace", Phrase("command-back");
        Search: "/", Phrase("command-search");
        NextConflict: "n", Phrase("command-next-conflict");
        PreviousConflict: "N", Phrase("command-previous-conflict");
        Classes: "c", Phrase("command-classes");
        Compare: "=", Phrase("command-compare");
        NextEdge: "o", Phrase("command-next-edge");
        Build: "b", Phrase("command-build");
    }
    Viewing: Phrase("command-group-viewing") => {
        Grammar: "g", Phrase("command-grammar");
        Method: "m", Phrase("command-method");
        View: "v", Phrase("command-view");
        Topics: "M Alt-m", Phrase("command-topics");
        Pane: "w", Phrase("command-pane");
        HideEmpty: "z", Phrase("command-hide-empty");
        Zoom: "z", Phrase("command-zoom");
    }
    Stepping: Phrase("command-group-stepping") => {
        Play: "Space", Phrase("command-play");
        Faster: "+", Phrase("command-faster");
        Slower: "-", Phrase("command-slower");
    }
    Parsing: Phrase("command-group-parsing") => {
        Samples: "s", Phrase("command-samples");
        Recover: "r", Phrase("command-recover");
        OtherAction: "o", Phrase("command-other-action");
        NextTree: "t", Phrase("command-next-tree");
        PreviousTree: "T", Phrase("command-previous-tree");
    }
    Transforming: Phrase("command-group-transforming") => {
        AddStep: "a", Phrase("command-add-step");
        RemoveStep: "d", Phrase("command-remove-step");
        RaiseStep: "K", Phrase("command-raise-step");
        LowerStep: "J", Phrase("command-lower-step");
        Order: "o", Phrase("command-order");
        ToEditor: "e", Phrase("command-to-editor");
    }
    Editing: Phrase("command-group-editing") => {
        Input: "i", Phrase("command-input");
        Undo: "Ctrl-Z Ctrl-U u", Phrase("command-undo");
        Redo: "Ctrl-Y Ctrl-R", Phrase("command-redo");
        SelectAll: "Ctrl-A", Phrase("command-select-all");
        AnswerYes: "t Ctrl-T", Phrase("command-answer-yes");
        AnswerNo: "f Ctrl-F", Phrase("command-answer-no");
        NewLine: "Ctrl-J Alt-Enter", Phrase("command-new-line");
    }
    Practising: Phrase("command-group-practising") => {
        Practise: "p", Phrase("command-practise");
        Hint: "Ctrl-T", Phrase("command-hint");
        Skip: "Ctrl-N", Phrase("command-skip");
    }
    Files: Phrase("command-group-files") => {
        New: "Ctrl-N", Phrase("command-new");
        Open: "Ctrl-O", Phrase("command-open");
        Save: "Ctrl-S", Phrase("command-save");
        SaveAs: "S Alt-s", Phrase("command-save-as");
        Export: "x", Phrase("command-export");
    }
    Tabs: Phrase("command-group-tabs") => {
        EditorTab: "1 F1 Alt-1", Phrase("command-editor-tab");
        TransformsTab: "2 F2 Alt-2", Phrase("command-transforms-tab");
        SetsTab: "3 F3 Alt-3", Phrase("command-sets-tab");
        TableTab: "4 F4 Alt-4", Phrase("command-table-tab");
        ItemsTab: "5 F5 Alt-5", Phrase("command-items-tab");
        ParseTab: "6 F6 Alt-6", Phrase("command-parse-tab");
        NextTab: "Tab", Phrase("command-next-tab");
        PreviousTab: "Shift-Tab", Phrase("command-previous-tab");
    }
    Moving: Phrase("command-group-moving") => {
        Up: "Up k", Phrase("command-up");
        Down: "Down j", Phrase("command-down");
        Left: "Left h", Phrase("command-left");
        Right: "Right l", Phrase("command-right");
        PageUp: "PgUp [", Phrase("command-page-up");
        PageDown: "PgDn ]", Phrase("command-page-down");
        First: "Home <", Phrase("command-first");
        Last: "End >", Phrase("command-last");
    }
    App: Phrase("command-group-app") => {
        Palette: ": Ctrl-P", Phrase("command-palette");
        Help: "? Ctrl-G", Phrase("command-help");
        Language: "L Alt-l", Phrase("command-language");
        Style: "B Alt-b", Phrase("command-style");
        Cancel: "Esc", Phrase("command-cancel");
        Redraw: "Ctrl-L", Phrase("command-redraw");
        Suspend: "Ctrl-Z", Phrase("command-suspend");
        Quit: "q Ctrl-Q Ctrl-C", Phrase("command-quit");
    }
}
