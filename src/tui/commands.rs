//! Every command, with its keys and its name, grouped by purpose as help shows them.

use serde::Deserialize;

macro_rules! commands {
    ($($group:ident $title:literal { $($command:ident: $keys:literal, $name:literal;)* })*) => {
        /// Settings files name these, so none may be renamed.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Deserialize)]
        pub enum Command { $($($command,)*)* }

        /// What a command is for.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Group { $($group),* }

        impl Group {
            pub const ALL: &[(Group, &str)] = &[$((Group::$group, $title)),*];
        }

        impl Command {
            pub const ALL: &[Command] = &[$($(Command::$command,)*)*];

            pub(super) fn default_keys(self) -> &'static str {
                match self { $($(Command::$command => $keys,)*)* }
            }

            /// What it does, for help and the palette.
            pub fn name(self) -> &'static str {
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
    Exploring "Exploring" {
        Follow: "Enter", "Follow what is under the cursor; in the Editor, type";
        Back: "Backspace", "Come back";
        Search: "/", "Search, or go to a state, line or step by number";
        NextConflict: "n", "Next conflict or error";
        PreviousConflict: "N", "Previous conflict or error";
        Classes: "c", "Why the grammar is or is not in each class";
        Compare: "=", "Compare the language with another grammar's";
        NextEdge: "o", "On the map, pick another edge of this state";
        Build: "b", "Build this up step by step";
    }
    Viewing "What is shown" {
        Grammar: "g", "Show the grammar as written, or as transformed";
        Method: "m", "Next method";
        View: "v", "Next view";
        Pane: "w", "Next pane; in Why, the arrows pick a reason";
        HideEmpty: "z", "Hide or show the empty columns";
        Zoom: "z", "Zoom the map: show or hide the items";
    }
    Stepping "Playing the steps" {
        Play: "Space", "Play or pause";
        Faster: "+", "Play faster";
        Slower: "-", "Play slower";
    }
    Parsing "Parsing" {
        Samples: "s", "Pick an input: a sentence, or a file";
        Recover: "r", "Recover from errors, or stop at the first";
        OtherAction: "o", "Take another action of this conflict";
        NextTree: "t", "Next tree of an ambiguous input";
        PreviousTree: "T", "Previous tree of an ambiguous input";
    }
    Transforming "Transforming" {
        AddStep: "a", "Add a transform step";
        RemoveStep: "d", "Remove this transform step";
        RaiseStep: "K", "Move this transform step up";
        LowerStep: "J", "Move this transform step down";
        Order: "o", "Choose the order of the nonterminals";
        ToEditor: "e", "Put the transformed grammar into the Editor";
    }
    Editing "Typing" {
        Input: "i", "Type the grammar, or the input";
        Undo: "Ctrl-Z Ctrl-U u", "Undo an edit";
        Redo: "Ctrl-Y Ctrl-R", "Redo an edit";
        SelectAll: "Ctrl-A", "Select all the text";
        AnswerYes: "t Ctrl-T", "Answer the question about the text with yes";
        AnswerNo: "f Ctrl-F", "Answer the question about the text with no";
        NewLine: "Ctrl-J Alt-Enter", "Start a new line in the input";
    }
    Practising "Practice" {
        Practise: "p", "Practise this";
        Hint: "Ctrl-T", "In practice, show a hint and then the answer";
        Skip: "Ctrl-N", "In practice, skip the question";
    }
    Files "Files" {
        New: "Ctrl-N", "New, empty grammar";
        Open: "Ctrl-O", "Open a file, an example or an exercise";
        Save: "Ctrl-S", "Save";
        SaveAs: "S Alt-s", "Save under another name";
        Export: "x", "Export this, or a whole report";
    }
    Tabs "Tabs" {
        EditorTab: "1 F1 Alt-1", "Editor";
        TransformsTab: "2 F2 Alt-2", "Transforms";
        SetsTab: "3 F3 Alt-3", "Sets: FIRST, FOLLOW and SELECT";
        TableTab: "4 F4 Alt-4", "LL(1) Table";
        ItemsTab: "5 F5 Alt-5", "LR Items";
        ParseTab: "6 F6 Alt-6", "Parse";
        NextTab: "Tab", "Next tab";
        PreviousTab: "Shift-Tab", "Previous tab";
    }
    Moving "Moving" {
        Up: "Up k", "Up";
        Down: "Down j", "Down";
        Left: "Left h", "Left, or a step back";
        Right: "Right l", "Right, or a step forward";
        PageUp: "PgUp [", "Page up";
        PageDown: "PgDn ]", "Page down";
        First: "Home <", "First row or step";
        Last: "End >", "Last row or step";
    }
    App "The app" {
        Palette: ": Ctrl-P", "Find a command or a view by name";
        Help: "? Ctrl-G", "Help";
        Language: "L Alt-l", "Next language (中文)";
        Style: "B Alt-b", "Next textbook style: Dragon Book or Chinese";
        Cancel: "Esc", "Close, stop typing, or cancel long work";
        Redraw: "Ctrl-L", "Draw the screen again";
        Suspend: "Ctrl-Z", "Suspend, when not typing; fg comes back";
        Quit: "q Ctrl-Q Ctrl-C", "Quit";
    }
}
