//! Keeps unsaved text in the state folder, on a thread of its own so that a slow disk delays no key.

use std::sync::mpsc::{self, Receiver, Sender};
use std::thread::JoinHandle;

use crate::store::Document;
use crate::store::recovery::{Orphan, Recovery};

enum Order {
    Keep(Box<Document>),
    /// Keeps the text of a copy that has ended, and only then removes that copy's file.
    Adopt(Box<Document>, Box<Orphan>),
    Discard,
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
            for order in inbox {
                let kept = match (order, &mut recovery) {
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
                _ = kept.map_err(|fault| report.send(fault));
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
