//! Keeps unsaved text in the state folder, on a thread of its own so that a slow disk delays no key.

use std::sync::mpsc::{self, Receiver, Sender};
use std::thread::JoinHandle;
use std::time::Duration;

use crate::store::Document;
use crate::store::recovery::{Orphan, Recovery};

enum Order {
    Keep(Box<Document>),
    /// Keeps the text of a copy that has ended, and only then removes that copy's file.
    Adopt(Box<Document>, Box<Orphan>),
    Discard,
    /// Answers once the orders before it are carried out.
    Confirm(Sender<()>),
}

pub struct Keeper {
    orders: Option<Sender<Order>>,
    faults: Receiver<std::io::Error>,
    thread: Option<JoinHandle<()>>,
}

impl Keeper {
    pub fn new(mut recovery: Option<Recovery>) -> Self {
        let ((orders, inbox), (report, faults)) = (mpsc::channel(), mpsc::channel());
        let thread = std::thread::spawn(move || {
            let mut told = false;
            for order in inbox {
                let is_discard = matches!(order, Order::Discard);
                let kept = match (order, &mut recovery) {
                    (Order::Confirm(done), _) => {
                        _ = done.send(());
                        continue;
                    }
                    (Order::Discard, None) => Ok(()),
                    (_, None) => Err(std::io::Error::other("there is no state folder")),
                    (Order::Keep(document), Some(recovery)) => recovery.keep(&document),
                    (Order::Adopt(document, orphan), Some(recovery)) => {
                        recovery.keep(&document).map(|()| orphan.remove())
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
        Self { orders: Some(orders), faults, thread: Some(thread) }
    }

    fn order(&self, order: Order) {
        _ = self.orders.as_ref().map(|orders| orders.send(order));
    }

    pub fn keep(&self, document: &Document) {
        self.order(Order::Keep(Box::new(document.clone())));
    }

    pub fn adopt(&self, document: &Document, orphan: Orphan) {
        self.order(Order::Adopt(Box::new(document.clone()), Box::new(orphan)));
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

    pub fn fault(&self) -> Option<std::io::Error> {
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
