//! Reading grammars as people write them, and printing them so that they read back.
