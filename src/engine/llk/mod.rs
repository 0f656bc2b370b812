//! LL(k) and strong LL(k).
