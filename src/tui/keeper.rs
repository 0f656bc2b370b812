//! Keeps unsaved text in the state folder, on a thread of its own so that a slow disk delays no key.

use std::sync::Arc;
use std::sync::mpsc::{self, Receiver, Sender};
use std::thread::JoinHandle;
use std::time::Duration;

use crate::report::text::Text;
use crate::report::words::msg;
use crate::store::recovery::{Orphan, Recovery, Unsaved};

enum Order {
    Keep(Box<Unsaved>),
    /// Keeps the text of a copy that has ended, and only then removes that copy's file.
    Adopt(Box<Unsaved>, Arc<Orphan>),
    /// Keeps a text among the discarded ones, and only then removes the file that it came from, if any.
    GiveUp(Box<Unsaved>, Option<Arc<Orphan>>),
    Discard,
    /// Answers once the orders before it are carried out.
    Confirm(Sender<()>),
}

/// Why a text was not kept. The drawing thread words it, since the language may have changed since the start.
pub enum Fault {
    NoFolder,
    Disk(std::io::Error),
}

impl Fault {
    pub fn message(&self) -> Text {
        match self {
            Fault::NoFolder => msg!("restore-no-folder"),
            Fault::Disk(error) => msg!("restore-cannot-keep", reason = Text::quoted(&error.to_string())),
        }
    }
}

pub struct Keeper {
    /// For listing the texts that other copies left.
    pub viewer: Option<Recovery>,
    orders: Option<Sender<Order>>,
    faults: Receiver<Fault>,
    thread: Option<JoinHandle<()>>,
}

impl Keeper {
    pub fn new(mut recovery: Option<Recovery>) -> Self {
        let ((orders, inbox), (report, faults)) = (mpsc::channel(), mpsc::channel());
        let viewer = recovery.as_ref().map(Recovery::viewer);
        let thread = std::thread::spawn(move || {
            recovery.iter().for_each(Recovery::remove_expired);
            let mut told = false;
            for order in inbox {
                let is_discard = matches!(order, Order::Discard);
                let kept = match (order, &mut recovery) {
                    (Order::Confirm(done), _) => {
                        _ = done.send(());
                        continue;
                    }
                    (Order::Discard, None) => Ok(()),
                    (_, None) => Err(Fault::NoFolder),
                    (Order::Keep(text), Some(recovery)) => recovery.keep(&text).map_err(Fault::Disk),
                    (Order::GiveUp(text, orphan), Some(recovery)) => recovery
                        .keep_discarded(&text)
                        .map_err(Fault::Disk)
                        .map(|()| orphan.iter().for_each(|orphan| orphan.remove())),
                    (Order::Adopt(text, orphan), Some(recovery)) => {
                        recovery.keep(&text).map_err(Fault::Disk).map(|()| orphan.remove())
                    }
                    (Order::Discard, Some(recovery)) => {
                        recovery.discard();
                        Ok(())
                    }
                };
                // A lasting fault is told once, not after every edit.
                match kept {
                    Ok(()) => told &= is_discard,
                    Err(fault) if !told => told = report.send(fault).is_ok(),
                    Err(_) => {}
                }
            }
        });
        Self { viewer, orders: Some(orders), faults, thread: Some(thread) }
    }

    fn order(&self, order: Order) {
        _ = self.orders.as_ref().map(|orders| orders.send(order));
    }

    pub fn keep(&self, text: Unsaved) {
        self.order(Order::Keep(Box::new(text)));
    }

    pub fn adopt(&self, text: Unsaved, orphan: Arc<Orphan>) {
        self.order(Order::Adopt(Box::new(text), orphan));
    }

    pub fn give_up(&self, text: Unsaved, orphan: Option<Arc<Orphan>>) {
        self.order(Order::GiveUp(Box::new(text), orphan));
    }

    pub fn discard(&self) {
        self.order(Order::Discard);
    }

    /// Waits for the disk, but not for one that hangs.
    pub fn catch_up(&self) {
        let (done, answer) = mpsc::channel();
        self.order(Order::Confirm(done));
        _ = answer.recv_timeout(Duration::from_secs(10));
    }

    pub fn fault(&self) -> Option<Fault> {
        self.faults.try_iter().last()
    }
}

/// The last order is carried out before the process ends.
impl Drop for Keeper {
    fn drop(&mut self) {
        self.orders = None;
        _ = self.thread.take().map(JoinHandle::join);
    }
}
