//! Files: decoding, workbooks, settings, recovery and safe saving.
